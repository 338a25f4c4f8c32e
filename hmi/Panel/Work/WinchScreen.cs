namespace AttachmentController.Panel.Work;

internal sealed class WinchScreen(Session session) : WorkScreen(session)
{
    private const double DialPx = 250;

    private readonly Spinner _drum = new(session);

    public override IReadOnlyList<Trace> Traces { get; } = [new("pull", "pull_limit"), new("speed", "speed_cap"), new("rope_out")];

    public override IReadOnlyList<string> Totals { get; } = ["hauled_m", "snags"];

    public override void Paint(Painter p, Rect area, Report report)
    {
        Picture(p, Upper(area).Inset(right: DialPx + Boxes.Gap), report);
        p.Dial(Upper(area).RightPart(DialPx),
            Limited("winch.pull", report.Measured("pull", "pull_pressure", "pay_out_pressure"), report["pull_limit"]));

        Rect row = Lower(area);
        bool isKnown = report.Is("rope_known");
        p.Key(EntryKey(report, "rope_out_m", Words["winch.rope_out"], row.LeftPart(132)) with
        {
            Value = report["rope_out"].Rounded(1) with { Value = isKnown ? report["rope_out"].Value : double.NaN },
            Note = !isKnown ? Words["winch.rope_unknown"]
                : report.Is("rope_assumed") ? Words["winch.rope_assumed"]
                : Words["winch.rope_of", report["rope_length"].Rounded(0)],
            Severity = isKnown ? Severity.Normal : Severity.Warning,
        });
        row = row.Inset(left: 132 + Boxes.Gap);
        p.Bar(row.Column(0, 3), Limited("winch.speed", report["speed"].Rounded(2), report["speed_cap"].Rounded(2))
            with
        { Severity = report.SeverityOf("runaway") });
        p.Bar(row.Column(1, 3), Tilt(report, "pitch"));
        p.Bar(row.Column(2, 3), Tilt(report, "roll"));
    }

    public override string Hint(Report report) => report.Phase switch
    {
        "parked" => Words["winch.hint.parked"],
        "pulling" or "paying_out" => Words["winch.hint.moving"],
        _ => "",
    };

    public override void Picture(Painter p, Rect box, Report report)
    {
        Palette c = p.Colours;
        var axle = new Point(box.X + 132, box.Bottom - 40);
        p.Card(box);
        using (p.Clip(box))
        {
            // The tractor faces left, so its nose rises as the picture turns clockwise. At the full angle it would leave the card.
            double pitchDeg = Math.Clamp(report["pitch"].Value / 2, -12, 12);
            p.Ground(box, axle + new Point(60, 0), pitchDeg);
            using (p.At(axle + new Point(60, 0), pitchDeg))
            using (p.At(new Point(-60, 0)))
            {
                p.Tractor();
                PaintRope(p, box.Width - 200, report);
                PaintDrum(p, report);
            }
        }

        bool isFree = report.Is("brake_free");
        Severity brake = report.SeverityOf("brake_not_released", "brake_not_applied", "brake_slip");
        p.Badge(box.Padded().TopPart(32), Words[isFree ? "winch.brake_free" : "winch.brake_on"], isFree ? Icons.Unlocked : Icons.Locked,
            brake == Severity.Normal && isFree ? Severity.Prompt : brake);
        PaintLayers(p, box.Padded().TopPart(70).RightPart(128), report);
    }

    private Gauge Tilt(Report report, string axis)
    {
        Reading angle = report.Measured(axis, axis);
        Reading warn = report["tilt_warn"];
        Reading stop = report["tilt_stop"];
        return Limited($"winch.{axis}", angle, stop) with { Marks = [warn, stop], Severity = Above(angle, warn.Value, stop.Value) };
    }

    /// <summary>The controller knows the rope and its pull, not what hangs on it: so the rope ends in its hook.</summary>
    private static void PaintRope(Painter p, double reachPx, Report report)
    {
        Palette c = p.Colours;
        double share = report.Is("rope_known") ? Math.Clamp(report["rope_out"].Value / Math.Max(1, report["rope_length"].Value), 0, 1) : 0.5;
        var sheave = new Point(80, -84);
        var hook = new Point(104 + (reachPx - 70) * Math.Sqrt(share), -12);
        double sagPx = 22 * Math.Max(0, 1 - report["pull"].Value / 4) * Math.Sqrt(share);
        p.Polyline(Enumerable.Range(0, 13).Select(i => sheave + (hook - sheave) * (i / 12.0) + new Point(0, sagPx * i * (12 - i) / 36)),
            c.Ink, 2.2, !report.Is("rope_known"));
        using (p.At(hook, 20)) p.Shape("M0,0 H10 C14,-9 25,-7 25,1 C25,7 19,9 15,6", null, c.Ink, 3.5);

        double speedMps = report["speed"].Value;
        double headingDeg = double.RadiansToDegrees(Math.Atan2(hook.Y - sheave.Y, hook.X - sheave.X));
        if (Math.Abs(speedMps) > 0.02) p.Arrow((sheave + hook) / 2 + new Point(16, -18), speedMps > 0 ? headingDeg + 180 : headingDeg);
    }

    private void PaintDrum(Painter p, Report report)
    {
        Palette c = p.Colours;
        var hub = new Point(58, -46);
        p.Shape("M18,-28 L42,-22 M18,-60 L44,-72", null, c.Steel, 4);
        p.Shape("M40,-74 L70,-92 H80 V-26 L92,3 H76 L66,-16 H40 Z", c.Steel);
        p.Circle(hub, 25, c.Card, c.Muted, 2.5);
        using (p.At(hub, _drum.Turn(-400 * report["speed"].Value)))
        {
            p.Circle(default, 12 + 3 * Math.Min(report["layer"].Value, 3), report.Is("brake_free") ? c.Strong : c.Muted);
            p.Shape("M-9,0 H9 M0,-9 V9", null, c.Card, 2.5);
        }

        p.Pin(new Point(78, -83), 6);
    }

    /// <summary>The rope's layers in section, filled up to the one that the limits assume.</summary>
    private void PaintLayers(Painter p, Rect box, Report report)
    {
        Palette c = p.Colours;
        int layer = (int)report["layer"].Value;
        int layers = Math.Max(layer, (int)report.Setting("drum.layers", "").OrZero);
        double pitchPx = Math.Min(12, 36.0 / layers);
        Rect drum = box.BottomPart(44).RightPart(104);
        bool isSure = report.Is("rope_known") && !report.Is("rope_assumed");
        p.RightAligned(isSure ? Words["winch.layer", layer, layers] : Words["winch.layer_assumed", layer], box.TopPart(22), Font.Strong);
        p.Polyline([drum.TopLeft, drum.BottomLeft, drum.BottomRight, drum.TopRight], c.Steel, 3.5);
        for (int row = 0; row < layers; row++)
        {
            for (double x = drum.X + 10; x < drum.Right - 8; x += 12)
            {
                p.Circle(new Point(x, drum.Bottom - 3 - pitchPx * (row + 0.5)), pitchPx / 2 - 1,
                    row == layer - 1 ? c.Strong : row < layer ? c.Rule : null, row < layer ? null : c.Track, 1.2);
            }
        }
    }
}
