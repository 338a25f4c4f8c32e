namespace AttachmentController.Panel.Work;

internal sealed class StumpPullerScreen(Session session) : WorkScreen(session)
{
    private const double DialPx = 250;
    private const double KeyPx = 112;
    private const double PxPerMm = 0.072;

    public override IReadOnlyList<Trace> Traces { get; } =
        [new("pull_kn", "pull_stop_kn"), new("grip_bar", "grip_max_bar"), new("flow_lpm", "flow_limit_lpm")];

    public override void Paint(Painter p, Rect area, Report report)
    {
        Picture(p, Upper(area).Inset(right: DialPx + Boxes.Gap), report);
        p.Dial(Upper(area).RightPart(DialPx),
            Limited("stump.pull", report.Measured("pull_kn", "load_pin").Rounded(1), report["pull_stop_kn"].Rounded(1)));

        Rect keys = Lower(area).LeftPart(2 * KeyPx + Boxes.Gap);
        p.Key(EntryKey(report, "stump_diameter_cm", Words["stump.diameter"], keys.Column(0, 2)));
        p.Key(ZeroKey(report, "pieces_pulled", Words["stump.pulled"], keys.Column(1, 2)));

        Reading most = report["grip_max_bar"];
        Reading least = report["grip_min_bar"];
        Rect gauges = Lower(area).Inset(left: keys.Width + Boxes.Gap);
        p.Bar(gauges.Inset(right: DialPx + Boxes.Gap), Limited("stump.grip", report.Measured("grip_bar", "grip_pressure"), most) with
        {
            Marks = [least, most],
            Caption = Words["keypad.bounds", least.Trimmed().Digits, most.Trimmed()],
        });
        p.Bar(gauges.RightPart(DialPx), Limited("stump.tilt", report.Measured("tilt_change_deg", "pitch_angle", "roll_angle").Rounded(1),
            report.Setting("tilt.change_deg", "°")));
    }

    public override string Hint(Report report) => report.Phase switch
    {
        "idle" => Words["stump.hint.idle"],
        "positioning" or "gripping" or "propping" or "pulling" => Words["stump.hint.moving"],
        _ => "",
    };

    public override void Picture(Painter p, Rect box, Report report)
    {
        var feet = new Point(box.X + 176, box.Bottom - 46);
        p.Card(box);
        using (p.Clip(box))
        {
            p.Ground(box, feet);
            using (p.At(feet, Math.Clamp(report["pitch_deg"].Value, -15, 15)))
            {
                using (p.At(new Point(-54, 0), scale: 0.95)) p.Tractor();
                PaintLeg(p, report);
                PaintArm(p, report);
            }
        }

        bool isDown = report.Is("leg_is_down");
        string leg = isDown ? "stump.leg_down" : report.IsClosed("leg_unpinned") ? "stump.leg_up" : "stump.leg_pinned";
        p.Badge(box.Padded().TopPart(32), Words[leg], isDown ? Icons.Down : leg == "stump.leg_up" ? Icons.Up : Icons.Locked,
            isDown ? Severity.Prompt : Severity.Normal);

        Reading pieces = report["pieces"];
        Rect advice = box.Padded().TopPart(42).RightPart(190);
        p.RightAligned(pieces.Value > 1 ? Words["stump.cut", pieces] : Words["stump.whole"], advice.TopPart(22), Font.Strong);
        p.RightAligned(Words[report.Is("needs_leg") ? "stump.with_leg" : "stump.without_leg"], advice.BottomPart(20), Font.Label,
            p.Colours.Muted);
    }

    private static bool IsDriven(Report report, string one, string other) => report.IsOn($"{one}_coil") || report.IsOn($"{other}_coil");

    private static void PaintLeg(Painter p, Report report)
    {
        Palette c = p.Colours;
        var foot = new Point(44, report.Is("leg_is_down") ? -3 : Math.Min(-6, -34 + PxPerMm * report["leg_mm"].Value));
        p.Shape("M-36,-28 L-8,-22 M-36,-58 L-8,-66", null, c.Steel, 4);
        p.Shape("M-10,-96 H4 L10,-62 H50 V-52 H8 V-6 H16 V0 H-18 V-6 H-10 Z", c.Steel);
        p.Cylinder(new Point(44, -57), foot, 20, IsDriven(report, "leg_down", "leg_up"));
        p.Line(foot + new Point(-11, 1), foot + new Point(11, 1), c.Muted, 4.5);
    }

    /// <summary>The gripper is where the controller reports it. The arms between are drawn to suit.</summary>
    private static void PaintArm(Painter p, Report report)
    {
        Palette c = p.Colours;
        var pivot = new Point(-3, -88);
        var tip = new Point(20 + PxPerMm * report["reach_mm"].Value, -PxPerMm * report["height_mm"].Value - 14);
        Point wrist = tip - new Point(0, 30);
        var elbow = new Point(pivot.X + 0.66 * (wrist.X - pivot.X), 0.45 * (pivot.Y + wrist.Y) - 52);
        p.Cylinder(new Point(12, -58), pivot + (elbow - pivot) * 0.55, 34, IsDriven(report, "lift_up", "lift_down"));
        p.Line(elbow, wrist, IsDriven(report, "arm_out", "arm_in") ? c.Strong : c.Steel, 8);
        p.Line(pivot, elbow, c.Steel, 12);
        p.Pin(pivot);
        p.Pin(elbow);
        using (p.At(tip))
        {
            bool holds = report.Retained("hold").Value > 0;
            if (holds) p.Shape("M-13,-4 H13 V14 Q15,24 27,30 Q14,30 8,25 L3,38 L-4,26 Q-13,33 -26,31 Q-14,23 -13,14 Z", c.Key, c.Muted, 1.5);
            double closedDeg = holds ? 4 : -24 + 0.4 * report["grip_mm"].Value;
            var fingers = holds || IsDriven(report, "grip_close", "grip_open") ? c.Ink : c.Muted;
            p.Shape("M-3,-30 H3 V-20 H13 V-11 H-13 V-20 H-3 Z", c.Muted);
            using (p.At(new Point(11, -14), closedDeg)) p.Shape("M0,0 Q16,10 6,28", null, fingers, 5);
            using (p.At(new Point(-11, -14), -closedDeg)) p.Shape("M0,0 Q-16,10 -6,28", null, fingers, 5);
        }

        p.Pin(wrist);
        if (IsDriven(report, "lift_up", "lift_down")) p.Arrow(wrist + new Point(32, -4), report.IsOn("lift_up_coil") ? -90 : 90);
    }
}
