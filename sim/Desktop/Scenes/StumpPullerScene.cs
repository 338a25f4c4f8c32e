using AttachmentController.Desktop.Views;
using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.StumpPuller;

namespace AttachmentController.Desktop.Scenes;

/// <summary>The stump puller in the plane of its arm. The gripper stands where the plant has it, and the linkage is sketched in between.</summary>
internal sealed class StumpPullerScene(Simulation simulation) : Scene<StumpPullerMachine>(simulation)
{
    private const double PxPerM = 76;
    private const double ClearM = 0.35;

    /// <summary>The frame's feet, about which the tractor rears.</summary>
    private static readonly Point Feet = new(334, 236);

    private double? _stumpX;

    public override Oil Oil => new(
        Machine.Circuit.Pump,
        "series_valve",
        Machine.Circuit.Feed.PressurePa,
        Consumer.Cylinder("Grip", Valve.Of("grip", "close", "open"), Machine.Arms.Grip),
        Consumer.Cylinder("Lift", Valve.Of("lift", "up", "down"), Machine.Arms.Lift) with { BPa = null },
        Consumer.Cylinder("Arm", Valve.Of("arm", "out", "in"), Machine.Arms.Arm),
        Consumer.Cylinder("Swing", Valve.Of("swing", "left", "right"), Machine.Arms.Swing),
        Consumer.Cylinder("Leg", Valve.Of("leg", "down", "up"), Machine.Arms.Leg));

    public override IEnumerable<Cap> Shortcuts =>
    [
        new Cap("cut", "Cut up", CapLook.Plain, "Cuts the next stump into as many pieces as the panel advises")
        {
            Act = () => Knob("cut_pieces").Value = Math.Clamp(Reported("pieces"), 1, Knob("cut_pieces").Max),
        },
    ];

    public override Advice Next()
    {
        if (!Machine.Gripper.IsHolding) return NextWithoutGrip();
        if (!Machine.Stump.IsRooted)
        {
            if (Machine.HeightM > ClearM) return new(Move.Done, "The piece is out", "Swing it aside, set it down, and open the gripper.");
            return Reason == "broke_free" && IsControlHeld
                ? Advice.LetGo
                : new(Move.Hold, "Hold Lift up", "The roots have given way. Lift the piece clear.", "lift_up");
        }

        if (Reason == "broke_free" && IsControlHeld) return Advice.LetGo;
        if (IsPressed("grip_close") ? Reason != "gripped" : Phase is "idle" or "positioning" or "gripping") return CloseGripper;
        var wantsLeg = Reported("needs_leg") != 0 || Reason == "leg_needed";
        return (IsPressed("leg_down") ? Reason != "leg_set" : wantsLeg && Machine.LegN == 0)
            ? new(Move.Hold, "Hold Leg down", "The leg keeps the tractor from rearing.", "leg_down")
            : new(Move.Hold, "Hold Lift up", "The controller limits the pull, and stops when the roots give way.", "lift_up");
    }

    public override void Paint(Painter p)
    {
        p.Hills(Feet.Y);
        using (p.At(Feet, Knob("slope_deg").Value))
        {
            var (groundY, reachPx) = (-Knob("ground_mm").Value * Si.Mm * PxPerM, Machine.Arms.ReachM * PxPerM);
            p.Earth(new Point(-Scenery.FarPx, 0), new Point(70, 0), new Point(100, groundY), new Point(Scenery.FarPx, groundY));
            PaintStump(p, reachPx, groundY);
            using (p.At(default, Machine.Pitch.AngleRad / Si.Degree)) PaintMachine(p, new Point(reachPx, -Machine.Arms.HeightM * PxPerM));
        }

        var pullKn = Read("pull_kn");
        p.Meter(new Rect(618, 10, 132, 58), "Pull", $"{Names.Fixed(pullKn, 1)} kN", pullKn / Read("pull_allowed_kn"));
        p.Meter(new Rect(618, 74, 132, 50), "Tractor's pitch", $"{Names.Fixed(Read("pitch_deg"), 1)}°");
        var plan = p.Window(new Rect(618, 130, 132, 84), $"Swing {Names.Fixed(Read("swing_deg"))}°, from above");
        p.SwingFromAbove(plan, Read("swing_deg"), Dimension("swing.range_deg"), 46);
    }

    private static Advice CloseGripper => new(Move.Hold, "Hold Grip close", "The controller stops at the right pressure.", "grip_close");

    private Advice NextWithoutGrip()
    {
        if (!Machine.Stump.IsRooted)
        {
            if (Knob("cut_pieces").Value < Reported("pieces"))
            {
                return new(Move.Tap, $"Cut the stump into {Reported("pieces")} pieces", "A larger piece needs more pull than the gripper bears.", "cut");
            }

            return IsControlHeld || Machine.IsMoving
                ? Advice.LetGo
                : new(Move.Tap, "Place a stump", "The tractor backs up until a piece is under the gripper.", "place_stump");
        }

        var closedShare = Machine.Arms.Grip.PositionM / Machine.Arms.Grip.MaxM;
        if (closedShare > Machine.Stump.TouchShare + 0.05)
        {
            return new(Move.Hold, "Hold Grip open", "The fingers must go round the piece.", "grip_open");
        }

        return (IsPressed("lift_down") ? Reason != "landed" : Machine.HeightM > 0.05)
            ? new(Move.Hold, "Hold Lift down", "Bring the gripper down on the piece.", "lift_down")
            : CloseGripper;
    }

    private void PaintStump(Painter p, double gripperX, double groundY)
    {
        var stump = Machine.Stump;
        if (!stump.IsPresent) _stumpX = null;
        if (!stump.IsPresent) return;
        var x = _stumpX ??= gripperX;
        if (Machine.Gripper.IsHolding) _stumpX = gripperX;
        if (!stump.IsIntact)
        {
            p.Polygon(Look.Bark.Faded(0.55), new(x - 34, groundY - 1), new(x + 34, groundY - 1), new(x + 18, groundY + 26), new(x - 16, groundY + 28));
        }

        using var piece = p.At(new Point(x, groundY - stump.RiseM * PxPerM));
        p.Shape("M-8,10 Q-18,24 -30,26 M-2,12 Q-6,26 -12,34 M4,12 Q8,26 6,36 M9,10 Q20,20 30,22", null, Look.Bark, 4.5);
        if (stump.IsRooted) p.Shape("M-30,26 Q-48,28 -62,40 M-12,34 L-20,48 M6,36 L12,49 M30,22 Q50,24 66,36", null, Look.Bark, 2.2);
        p.Shape("M-12,-22 H12 V-2 L17,13 H-17 L-12,-2 Z", Look.Bark, Look.Bark.Towards(Look.Ink, 0.4), 1);
        p.Box(new Rect(-12, -24, 24, 4), Look.Wood, 2);
    }

    private void PaintMachine(Painter p, Point tips)
    {
        var arms = Machine.Arms;
        using (p.At(new Point(-88, 0), 0, PxPerM / Scenery.TractorPxPerM)) p.Tractor();
        p.Beam(new Point(-52, -42), new Point(-4, -30), 4, Look.Steel);
        p.Beam(new Point(-52, -92), new Point(-4, -86), 4, Look.Steel);
        p.Shape("M-14,0 H16 L8,-14 V-104 H-6 V-14 Z", Look.PaintDark, Look.PaintDark.Towards(Look.Ink, 0.4), 1);

        var footY = (arms.Leg.PositionM - Knob("leg_ground_mm").Value * Si.Mm) * PxPerM;
        p.Beam(new Point(4, -20), new Point(58, -30), 7, Look.PaintDark);
        p.Ram(new Point(60, -58), new Point(60, footY - 5), 32, arms.Leg.Piston, 8);
        p.Plate(new Rect(47, footY - 4, 26, 4), Look.Steel, 1);

        var (pivot, wrist) = (new Point(1, -98), tips - new Point(0, 48));
        var knuckle = wrist + new Point(8 - arms.Arm.PositionM * arms.ArmRatio * PxPerM, -70);
        p.Ram(new Point(8, -40), pivot + (knuckle - pivot) * 0.4, 52, arms.Lift.Piston, 10);
        var horn = knuckle + (knuckle - wrist) * 0.3;
        p.Beam(horn, wrist, 9);
        p.Beam(pivot, knuckle, 12);
        p.Ram(pivot + (knuckle - pivot) * 0.3 - new Point(0, 11), horn, 52, arms.Arm.Piston, 8);
        p.Pin(pivot);
        p.Pin(knuckle);
        foreach (var side in (int[])[-1, 1])
        {
            var (joint, openDeg) = (wrist + new Point(13 * side, 8), -side * (34 - 70 * (arms.Grip.PositionM / arms.Grip.MaxM) * 0.8));
            using (p.At(joint, openDeg)) p.Polyline([default, new(9 * side, 18), new(4 * side, 34), new(-2 * side, 39)], Look.Steel, 5);
        }

        p.Plate(Boxes.Around(wrist + new Point(0, 6), 36, 13), Look.Red, 3);
        p.Pin(wrist);
    }
}
