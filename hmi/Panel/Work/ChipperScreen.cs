namespace AttachmentController.Panel.Work;

internal sealed class ChipperScreen(Session session) : WorkScreen(session)
{
    private const double DialPx = 250;

    // In the order of the retained value "wood".
    private static readonly (string Name, string Icon)[] Presets =
        [("softwood", Icons.Conifer), ("hardwood", Icons.Broadleaf), ("brush", Icons.Brush)];

    private readonly Spinner _disc = new(session);
    private readonly Spinner _roller = new(session);

    public override IReadOnlyList<Trace> Traces { get; } =
        [new("disc_rpm", "back_off_rpm"), new("roller_torque_nm", "roller_limit_nm"), new("feed_percent")];

    public override void Paint(Painter p, Rect area, Report report)
    {
        Picture(p, Upper(area).Inset(right: DialPx + Boxes.Gap), report);
        p.Dial(Upper(area).RightPart(DialPx), Disc(report));

        Rect keys = Lower(area).LeftPart(4 * 110 + 3 * Boxes.Gap);
        int wood = Report.Find(report.Definition.Retained, "wood").Index;
        foreach ((int preset, (string name, string icon)) in Presets.Index())
        {
            p.Key(new Key(name, keys.Column(preset, 4), Words[$"chipper.{name}"], icon, () =>
                Session.Ask(Session.Link.SetRetained(wood, preset)))
            {
                IsSelected = report.Retained("wood").Value == preset,
                Refusal = Session.WhyNoStore,
            });
        }

        p.Key(ZeroKey(report, "knife_s", Words["chipper.knives"], keys.Column(3, 4)) with
        {
            Value = report["knife_hours"],
            Note = Words["chipper.knives_of", DueAt(report, "knife_s")],
            Severity = report.SeverityOf("knives_due"),
        });
        p.Bar(Lower(area).Inset(left: keys.Width + Boxes.Gap),
            Limited("chipper.roller", report.Measured("roller_torque_nm", "feed_pressure").Rounded(0), report["roller_limit_nm"]));
    }

    public override string Hint(Report report) => report.Phase switch
    {
        "idle" => Words["chipper.hint.feed"],
        "feeding" => Words["chipper.hint.feeding"],
        _ => "",
    };

    public override Reading DueAt(Report report, string retained) => report.Setting("disc.knife_hours", "h");

    public override void Picture(Painter p, Rect box, Report report)
    {
        p.Card(box);
        var origin = new Point(box.Center.X, box.Bottom - 16);
        using (p.Clip(box))
        {
            p.Ground(box, origin);
            using (p.At(origin))
            {
                PaintHousing(p, report);
                PaintInfeed(p, report);
            }
        }

        (string text, string icon, Severity severity) = Hood(report);
        p.Badge(box.Padded().TopPart(32), text, icon, severity, isAtRight: true);
        Rect feed = new(box.Right - 172, box.Y + 46, 160, 26);
        Rect value = p.Value(report["feed_percent"], feed, Font.SmallNumber, align: Avalonia.Media.TextAlignment.Right);
        p.RightAligned(Words["chipper.feed"], feed.Inset(top: 4, right: value.Width + 8), Font.Label, p.Colours.Muted);
    }

    private Gauge Disc(Report report)
    {
        Reading backOff = report["back_off_rpm"];
        Reading resume = report["resume_rpm"];
        Severity severity = report.SeverityOf("overspeed", "belt_slip", "disc_signal_lost");

        // Without its pulses the disc reads 0, though it may be at full speed.
        Reading speed = report.SeverityOf("disc_signal_lost") == Severity.Normal ? report["disc_rpm"] : report["disc_rpm"]
            with
        { Value = double.NaN };
        return new Gauge(Words["chipper.disc"], speed, 1.25 * resume.Value, backOff, resume)
        {
            Caption = Words["chipper.thresholds", backOff.Digits, resume.Digits],
            Severity = severity == Severity.Normal && report.Phase is "backing_off" or "waiting" ? Severity.Warning : severity,
        };
    }

    private (string Text, string Icon, Severity Severity) Hood(Report report)
    {
        // Old news must never say that the hood may be opened.
        if (!Session.IsLive) return (Words["chipper.hood_keep_shut"], Icons.Locked, Severity.Normal);
        if (report.Is("safe_to_open")) return (Words["chipper.hood_free"], Icons.Unlocked, Severity.Prompt);
        if (report.SeverityOf("hood_open") != Severity.Normal && !report.IsClosed("hood_a"))
        {
            return (Words["chipper.hood_open"], Icons.Alarm, Severity.Alarm);
        }

        Reading wait = report["hood_wait_s"];
        return wait.Value > 0 && report["disc_rpm"].Value == 0
            ? (Words["chipper.hood_wait", wait], Icons.Clock, Severity.Normal)
            : (Words["chipper.hood_keep_shut"], Icons.Locked, Severity.Normal);
    }

    private void PaintHousing(Painter p, Report report)
    {
        Palette c = p.Colours;
        var hub = new Point(-70, -78);
        bool isTurning = report["disc_rpm"].Value > 0;
        p.Shape("M-112,-24 L-122,0 M-28,-24 L-18,0 M40,-52 V0 M-130,0 H-112 M-26,0 H-8 M30,0 H50 M-116,-14 H40", null, c.Rule, 5);
        p.Shape("M-196,-44 H-120 M-170,-49 V-39 M-150,-49 V-39", null, isTurning ? c.Muted : c.Rule, 6);
        p.Shape("M-130,-78 V-140 Q-130,-168 -156,-172 L-153,-194 Q-106,-188 -106,-140 V-100 Z", c.Steel);
        p.Circle(hub, 62, report.SeverityOf("hood_open") == Severity.Normal ? c.Steel : c.Alarm);
        p.Circle(hub, 54, c.Card);

        // A tenth of the true speed would still be a blur.
        using (p.At(hub, _disc.Turn(report["disc_rpm"].Value / 4)))
        {
            p.Circle(default, 48, isTurning ? c.Strong : c.Rule);
            p.Shape("M14,-5 H43 L40,3 H14 Z M-14,5 H-43 L-40,-3 H-14 Z", c.Card);
            p.Shape("M0,-22 V-40 M0,22 V40", null, isTurning ? c.Steel : c.Track, 4);
            p.Pin(default, 7);
        }

        if (report.Phase == "feeding")
        {
            p.Shape("M-164,-184 L-171,-185 M-178,-190 L-184,-189 M-175,-177 L-181,-174 M-190,-182 L-195,-178 M-188,-167 L-192,-162", null, c.Muted, 3);
        }
    }

    private void PaintInfeed(Painter p, Report report)
    {
        Palette c = p.Colours;
        double feedMps = report["feed_mps"].Value;
        bool isMoving = Math.Abs(feedMps) > 0.01;
        p.Shape("M-10,-104 H62 L168,-126 V-42 L62,-52 H-10 Z", c.Key, c.Steel, 4);
        using (p.At(new Point(28, -88), _roller.Turn(500 * feedMps)))
        {
            Avalonia.Media.Color colour =
                report.SeverityOf("jammed", "roller_runaway", "roller_still") != Severity.Normal ? c.Alarm : isMoving ? c.Strong : c.Steel;
            p.Polygon(colour, [.. Enumerable.Range(0, 24).Select(tooth => default(Point).Polar(tooth % 2 == 0 ? 27 : 20, 15 * tooth))]);
            p.Pin(default, 5);
        }

        for (int x = 84; isMoving && x <= 140; x += 26) p.Icon(Icons.PageUp, new Point(x, -82), 36, c.Ink, feedMps > 0 ? -90 : 90);
        bool isTripped = report.SeverityOf("stop_bar", "stop_bar_mismatch") != Severity.Normal;
        using (p.At(new Point(168, -50), isTripped ? -12 : 10)) p.Shape("M0,0 V-84", null, isTripped ? c.Alarm : c.Muted, 7);
        p.Pin(new Point(168, -50));
    }
}
