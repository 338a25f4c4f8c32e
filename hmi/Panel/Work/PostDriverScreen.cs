namespace AttachmentController.Panel.Work;

internal sealed class PostDriverScreen(Session session) : WorkScreen(session)
{
    private const double PicturePx = 226;
    private const double LevelRangeDeg = 6;
    private const double PlumbDeg = 0.5;

    public override IReadOnlyList<Trace> Traces { get; } =
        [new("depth_mm", "target_depth_mm"), new("crowd_n", "crowd_limit_n"), new("cylinder_bar", "cylinder_limit_bar")];

    public override void Paint(Painter p, Rect area, Report report)
    {
        Picture(p, area.LeftPart(PicturePx), report);
        Rect right = area.Inset(left: PicturePx + Boxes.Gap);
        PaintLevel(p, Upper(right).Column(0, 2), report);

        Reading target = report["target_depth_mm"];
        Rect gauges = Upper(right).Column(1, 2);
        p.Bar(gauges.Row(0, 2), new Gauge(Words["post.depth"], report.Measured("depth_mm", "mast_position"), 1.1 * target.Value, target)
        {
            Caption = Words["post.target", target],
            Severity = report.SeverityOf("stone", "depth_unreachable"),
        });
        p.Bar(gauges.Row(1, 2), Limited("post.crowd", report.Measured("crowd_n", "load_cell"), report["crowd_limit_n"]));

        p.Key(EntryKey(report, "post_length_mm", Words["post.length"], Lower(right).Column(0, 4)));
        p.Key(EntryKey(report, "post_depth_mm", Words["post.depth_entry"], Lower(right).Column(1, 4)));
        p.Key(EntryKey(report, "post_lean_deg", Words["post.lean_entry"], Lower(right).Column(2, 4)));
        p.Key(ZeroKey(report, "posts_driven", Words["post.done"], Lower(right).Column(3, 4)));
    }

    public override string Hint(Report report) => report.Phase switch
    {
        "idle" when report.Is("head_on_post") => Words["post.hint.on_post"],
        "idle" when report["head_height_mm"].Value < report.Retained("post_length_mm").Value + 50 => Words["post.hint.raise"],
        "idle" when Math.Abs(LeanError(report)) > PlumbDeg => Words["post.hint.plumb"],
        "idle" => Words["post.hint.load"],
        "lowering" or "crowding" or "striking" or "raising" => Words["post.hint.hold"],
        _ => "",
    };

    /// <summary>Seen across the boom, at 66 px to the metre.</summary>
    public override void Picture(Painter p, Rect box, Report report)
    {
        const double PxPerMm = 0.066;
        Palette c = p.Colours;
        double lengthPx = PxPerMm * report.Retained("post_length_mm").OrZero;
        double depthPx = PxPerMm * report["depth_mm"].Value;
        double headPx = PxPerMm * report["head_height_mm"].Value;
        double leanDeg = report["lean_deg"].Value;
        double slopeDeg = report["slope_deg"].Value;
        var foot = new Point(box.X + 142 + PxPerMm * report["reach_mm"].Value - leanDeg, box.Y + 250);

        p.Card(box);
        using (p.Clip(box))
        {
            p.Ground(box, foot, slopeDeg);
            using (p.At(foot, slopeDeg)) PaintCarrier(p, box.X - foot.X, report);
            using (p.At(foot, leanDeg))
            {
                PaintPost(p, lengthPx, depthPx, PxPerMm * report["target_depth_mm"].Value, report.Is("head_on_post"));
                PaintMast(p, headPx, report);
            }
        }

        PaintSlew(p, box.TopLeft + new Point(44, 50), report["slew_deg"].Value);
        p.Centred(report.Measured("slew_deg", "slew_angle").Rounded(0).ToString(), new Rect(box.X + 8, box.Y + 58, 72, 20), Font.Label,
            c.Muted);
        p.Text(Words["post.hammer"], box.Padded().BottomPart(44).TopPart(18), Font.Label, c.Muted);
        p.Value(report.Measured("hammer_bar", "hammer_pressure").Rounded(0), box.Padded().BottomPart(26), Font.SmallNumber);
    }

    private static double LeanError(Report report) => report["lean_deg"].Value - report.Retained("post_lean_deg").OrZero;

    private static void PaintCarrier(Painter p, double leftPx, Report report)
    {
        Palette c = p.Colours;
        using (p.At(new Point(leftPx + 18, 0), scale: 1.15)) p.Tractor();
        p.Box(new Rect(leftPx + 52, -84, 11, 62), c.Steel, 2);
        p.Line(new Point(leftPx + 36, -32), new Point(leftPx + 56, -28), c.Steel, 4);
        p.Line(new Point(leftPx + 38, -68), new Point(leftPx + 56, -72), c.Steel, 4);
        p.Line(new Point(leftPx + 60, -56), new Point(-24 + report["tilt_deg"].Value, -56), c.Muted, 7);
        p.Box(new Rect(leftPx + 58, -62, 34, 12), report.IsOn("reach_out_coil") || report.IsOn("reach_in_coil") ? c.Ink : c.Steel, 2);
    }

    /// <summary>The controller learns of a post only by touching it. Until then it is an outline of the length entered.</summary>
    private static void PaintPost(Painter p, double lengthPx, double depthPx, double targetPx, bool isKnown)
    {
        Palette c = p.Colours;
        p.Line(default, new Point(0, targetPx), c.Steel, 1.5, true);
        p.Line(new Point(-13, targetPx), new Point(13, targetPx), c.Ink);
        p.Polygon(c.Ink, new Point(14, targetPx), new Point(23, targetPx - 5), new Point(23, targetPx + 5));
        double sunkPx = isKnown ? depthPx : 0;
        p.Box(new Rect(-3.5, sunkPx - lengthPx, 7, lengthPx), isKnown ? c.Ink : null, 1, isKnown ? null : c.Rule);
        for (double y = sunkPx - lengthPx + 14; isKnown && y < 0; y += 14) p.Line(new Point(3, y), new Point(6, y - 2), c.Ink, 1.5);
    }

    private static void PaintMast(Painter p, double headPx, Report report)
    {
        Palette c = p.Colours;
        bool isStriking = report.IsOn("hammer_coil");
        double topPx = -headPx - 26;
        p.Box(new Rect(-28, topPx, 8, headPx - 40), c.Muted, 1);
        p.Box(new Rect(-31, -112, 14, 96), c.Steel, 2);
        p.Cylinder(new Point(-39, -24), new Point(-39, topPx + 6), 84, report.IsOn("mast_up_coil") || report.IsOn("mast_down_coil"));
        p.Box(new Rect(-33, topPx, 30, 8), c.Muted, 2);
        p.Shape("M-18,-36 H-7 M-7,-41 V-31 M7,-41 V-31", null, c.Steel, 3);
        p.Pin(new Point(-24, -56));
        using (p.At(new Point(0, -headPx)))
        {
            p.Shape("M-10,-36 Q-10,-39 -7,-39 H7 Q10,-39 10,-36 V-12 H6 V-7 H9 V0 H-9 V-7 H-6 V-12 H-10 Z", isStriking ? c.Ink : c.Steel);
            p.Shape("M-5,-32 H5 M-5,-27 H5", null, c.Card, 1.5);
            if (isStriking) p.Shape("M15,-4 L24,-9 M16,2 H27 M15,8 L24,13", null, c.Ink);
            else if (report.IsOn("mast_up_coil")
                || report.IsOn("mast_down_coil")) p.Arrow(new Point(28, -18), report.IsOn("mast_up_coil") ? -90 : 90);
        }
    }

    /// <summary>The boom from above.</summary>
    private static void PaintSlew(Painter p, Point pivot, double slewDeg)
    {
        p.Arc(pivot, 30, 180, 360, p.Colours.Track, 5);
        for (int deg = 180; deg <= 360; deg += 90) p.Line(pivot.Polar(27, deg), pivot.Polar(34, deg), p.Colours.Steel, 1.5);
        p.Line(pivot, pivot.Polar(28, 270 - slewDeg), p.Colours.Strong, 4);
        p.Pin(pivot);
    }

    /// <summary>A bull's-eye level, centred on the lean entered. The dot is the mast's top, seen from above.</summary>
    private void PaintLevel(Painter p, Rect card, Report report)
    {
        const double RadiusPx = 72;
        Palette c = p.Colours;
        var centre = new Point(card.Center.X, card.Y + 100);
        Reading lean = report.Measured("lean_deg", "lean_angle").Rounded(1);
        Reading cross = report.Measured("cross_lean_deg", "cross_lean_angle").Rounded(1);
        Severity severity = report.SeverityOf("lean_remains", "side_slope", "lean_mismatch");

        p.Card(card);
        p.Text(Words["post.level"], card.Padded().TopPart(18), Font.Label, c.Muted);
        p.Circle(centre, RadiusPx, c.Key, c.Rule, 1.5);
        p.Circle(centre, RadiusPx * 0.6, null, c.Track, 1.5);
        p.Line(centre.Polar(RadiusPx, 0), centre.Polar(RadiusPx, 180), c.Rule, 1);
        p.Line(centre.Polar(RadiusPx, 90), centre.Polar(RadiusPx, 270), c.Rule, 1);
        p.Circle(centre, 17, null, c.Ink);
        if (severity != Severity.Normal) p.Icon(Icons.Of(severity), card.TopRight + new Point(-22, 19), 20, c.InkOf(severity));
        if (lean.IsKnown && cross.IsKnown)
        {
            var error = new Vector(LeanError(report), -cross.Value);
            Point dot = centre + error * ((RadiusPx - 13) / Math.Max(LevelRangeDeg, error.Length));
            p.Circle(dot, 12, c.BarOf(severity));
            if (error.Length <= PlumbDeg) p.Icon(Icons.Tick, dot, 15, c.OnStrong);
        }

        foreach ((int place, (string label, Reading value)) in new[] { ("post.along", lean), ("post.across", cross) }.Index())
        {
            Rect half = card.Padded().BottomPart(50).Column(place, 2);
            p.Centred(Words[label], half.TopPart(18), Font.Label, c.Muted);
            p.Centred(value.ToString(), half.BottomPart(32), Font.Number);
        }
    }
}
