using AttachmentController.Link;

namespace AttachmentController.Panel.Work;

internal sealed class HayRakeScreen(Session session) : WorkScreen(session)
{
    private const double DialPx = 250;

    private readonly Spinner _left = new(session);
    private readonly Spinner _right = new(session);

    public override IReadOnlyList<Trace> Traces { get; } =
        [new("torque_nm", "torque_limit_nm"), new("pto_rpm", "overspeed_rpm"), new("power_kw", "power_limit_kw")];

    public override void Paint(Painter p, Rect area, Report report)
    {
        Picture(p, Upper(area).Inset(right: DialPx + Boxes.Gap), report);
        Reading limit = report["torque_limit_nm"].Rounded(0);
        p.Dial(Upper(area).RightPart(DialPx), Limited("rake.torque", report.Measured("torque_nm", "pto_torque").Rounded(0), limit) with
        {
            Marks = [report["torque_warning_nm"], limit],
            Severity = report.SeverityOf("torque_high", "over_torque", "clutch_slip", "torque_implausible"),
        });

        Rect gauges = Lower(area).Inset(right: DialPx + Boxes.Gap);
        p.Bar(gauges.Column(0, 2), Limited("rake.pto", report["pto_rpm"], report["overspeed_rpm"]));
        p.Bar(gauges.Column(1, 2), Limited("rake.power", report.Measured("power_kw", "pto_torque"), report["power_limit_kw"]));
        PaintRating(p, Lower(area).RightPart(DialPx), report);
    }

    public override string Hint(Report report) => report.Phase is "idle" or "raking" ? Words[$"rake.hint.{report.Phase}"] : "";

    /// <summary>From above, with the tractor at the top.</summary>
    public override void Picture(Painter p, Rect box, Report report)
    {
        Palette c = p.Colours;
        var gearbox = new Point(box.Center.X, box.Y + 131);
        bool isFolded = report.Is("in_transport");
        p.Card(box);
        using (p.Clip(box))
        using (p.At(gearbox, isFolded ? 62 : 0, isFolded ? 0.56 : 0.92))
        {
            PaintRotor(p, new Point(-78, 0), _left.Turn(report["left_rpm"].Value), report, "left_rpm");
            PaintRotor(p, new Point(78, 0), 22 - _right.Turn(report["right_rpm"].Value), report, "right_rpm");
            p.Line(new Point(-78, 0), new Point(78, 0), c.Steel, 11);
            p.Pin(new Point(-78, 0), 7);
            p.Pin(new Point(78, 0), 7);
        }

        using (p.Clip(box))
        using (p.At(gearbox))
        {
            p.Shape("M0,-4 V-84", null, report["pto_rpm"].Value > 0 ? c.Ink : c.Steel, 6);
            p.Shape("M-13,-11 H13 V11 H-13 Z M-9,-62 H9 V-48 H-9 Z", c.Muted);
            p.Shape("M-30,-84 H30", null, c.Steel, 6);
        }

        bool isPermitted = report.Is("pto_permitted");
        Rect top = box.Padded().TopPart(32);
        p.Badge(top, Words[isPermitted ? "rake.pto_free" : "rake.pto_held"], isPermitted ? Icons.Unlocked : Icons.Locked,
            isPermitted ? Severity.Normal : Severity.Prompt);
        if (isFolded) p.Badge(top, Words["rake.transport"], Icons.Info, Severity.Prompt, isAtRight: true);

        Rect bottom = box.Padded().BottomPart(26);
        p.Value(report["left_rpm"], bottom.Column(0, 2), Font.SmallNumber);
        p.Value(report["right_rpm"], bottom.Column(1, 2), Font.SmallNumber, align: Avalonia.Media.TextAlignment.Right);
    }

    private static void PaintRotor(Painter p, Point hub, double angleDeg, Report report, string speed)
    {
        Palette c = p.Colours;
        bool areTinesDown = report[speed].Value > report["tine_rpm"].Value;
        Severity severity = report.SeverityOf("rotor_lag", "tines_up");
        var colour = severity != Severity.Normal || areTinesDown ? c.BarOf(severity) : c.Rule;
        p.Circle(hub, 74, areTinesDown ? c.Key : null, c.Rule, 1.5, true);
        for (int arm = 0; arm < 8; arm++)
        {
            using (p.At(hub, angleDeg + 45 * arm))
            {
                p.Shape(areTinesDown ? "M0,0 H69" : "M0,0 H56", null, colour, 4);
                p.Shape(areTinesDown ? "M50,-8 V8 M56,-8 V8 M62,-8 V8 M68,-8 V8" : "M44,-3 V3 M50,-3 V3 M56,-3 V3", null, colour, 2);
            }
        }

        p.Circle(hub, 20, colour);
    }

    /// <summary>Says why the rake works below its nominal power.</summary>
    private void PaintRating(Painter p, Rect card, Report report)
    {
        p.Card(card);
        if (report.Check?.Limit("pto_torque") is not LimitReport limit) return;
        string why = limit.Reason == null ? Words["check.as_designed"] : Words["check.set_by", Words.Of(report.Definition, limit.Reason)];
        p.Paragraphs(Words[limit.Reason == null ? "rake.rated" : "rake.derated", report["power_limit_kw"]], why, card.Padded(), Font.Strong,
            p.Colours.Ink, p.Colours.Muted);
    }
}
