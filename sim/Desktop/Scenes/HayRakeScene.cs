using AttachmentController.Desktop.Views;
using AttachmentController.Plant.HayRake;
using AttachmentController.Plant.Hydraulics;

namespace AttachmentController.Desktop.Scenes;

/// <summary>The rake from above, driving to the left. Its rotors are shown slower than they are, so that the eye can follow.</summary>
internal sealed class HayRakeScene(Simulation simulation) : Scene<HayRakeMachine>(simulation)
{
    private const double RotorPx = 64, AxisY = 148, StripM = 20;
    private const double WorkingKmh = 8;

    private static readonly Point Hitch = new(232, AxisY), Gearbox = new(384, AxisY);
    private static readonly Color Straw = Look.Rgb(0xE9D98B), Stubble = Look.Rgb(0x9DBB72);

    public override IEnumerable<Cap> Shortcuts =>
        [Desk.Toggle(Knob("ground_speed_kmh"), "Drive", WorkingKmh), Desk.Toggle(Knob("position"), "Transport", 1)];

    private bool AreTinesDown => Read("tines_down") > 0;

    public override Advice Next()
    {
        if (Knob("position").Choice == 1)
        {
            return new(Move.Tap, "Swing the rake out of transport", "Until then the controller keeps the PTO stopped.", "position");
        }

        if (Read("pto_permitted") == 0) return new(Move.Tap, "Press Reset", "Once the rotors stand, and any wire is cleared.", "reset");
        if (Knob("pto").Choice == 0) return new(Move.Tap, "Switch the PTO on", "The tractor drives both rotors.", "pto");
        if (!AreTinesDown) return new(Move.Wait, "Wait for the tines", "Speed flings them down to the ground.");
        if (Machine.GroundMps == 0)
        {
            return new(Move.Tap, "Drive off", $"At {WorkingKmh} km/h. World has other speeds and heavier crops.", "ground_speed_kmh");
        }

        return Machine.TravelM < StripM
            ? new(Move.Wait, "Raking", "The controller watches the torque and both rotors.")
            : new(Move.Done, "A strip is raked", "Try a lump, wire round a rotor, or a heavier crop in World.");
    }

    public override void Paint(Painter p)
    {
        PaintField(p);
        using (p.At(Hitch, 0, 1.15)) p.TractorFromAbove();
        p.Beam(Hitch + new Point(-6, -18), Gearbox, 6);
        p.Beam(Hitch + new Point(-6, 18), Gearbox, 6);
        p.Beam(Hitch + new Point(-6, -20), Hitch + new Point(-6, 20), 6);
        p.Shaft(Hitch, Gearbox, Machine.Drive.Pto.AngleRad);
        p.Plate(Boxes.Around(Gearbox - new Point(46, 0), 14, 22), Look.Steel.Towards(Look.Red, Math.Abs(Machine.Drive.SlipRpm) / 60));
        using (p.At(Gearbox + new Point(60 * Machine.Swing, 0), 90 * Machine.Swing))
        {
            PaintRotor(p, new Point(0, RotorPx), -Machine.Drive.Left.AngleRad, Machine.LeftTinesDown);
            PaintRotor(p, new Point(0, -RotorPx), Machine.Drive.Right.AngleRad + 0.9, Machine.RightTinesDown);
            p.Beam(new Point(0, -RotorPx), new Point(0, RotorPx), 9, Machine.Drive.IsLinkBroken ? Look.Red : Look.Paint);
            foreach (var y in (double[])[-RotorPx, 0, RotorPx]) p.Circle(new Point(0, y), 10, Look.Steel, Look.Ink, 1);
        }

        var torqueNm = Read("torque_nm");
        p.Meter(new Rect(624, 10, 126, 58), "PTO torque", $"{Names.Fixed(torqueNm)} N m", torqueNm / Read("torque_limit_nm"));
        p.Meter(new Rect(624, 230, 126, 50), "Ground speed", $"{Names.Fixed(3.6 * Machine.GroundMps, 1)} km/h");
        p.Tag($"Right {Names.Fixed(Read("right_rotor_rpm"))} rpm", new Point(506, 44));
        p.Tag($"Left {Names.Fixed(Read("left_rotor_rpm"))} rpm", new Point(506, 252));
        p.Tag($"PTO {Names.Fixed(Read("pto_speed_rpm"))} rpm", new Point(276, AxisY - 40));
        if (Math.Abs(Machine.Drive.SlipRpm) > 20) p.Tag("Clutch slips", new Point(276, AxisY + 40), Look.Red);
    }

    /// <summary>The crop lies scattered in front of the rotors, and in a windrow behind them while they rake.</summary>
    private void PaintField(Painter p)
    {
        const double widthPx = 1000, heightPx = 470;
        p.Box(new Rect(-Scenery.FarPx, -Scenery.FarPx, 2 * Scenery.FarPx, 2 * Scenery.FarPx), Stubble, 0);
        var (travelPx, isRaking) = (Machine.TravelM * 30, AreTinesDown && Machine.Swing == 0 && Machine.GroundMps > 0);
        for (var i = 0; i < Math.Min(1200, 1000 * Math.Sqrt(Machine.CropKgM2)); i++)
        {
            var at = new Point(Scenery.Cycle(Scenery.Scatter(i) + travelPx / widthPx) * widthPx - 120, Canvas.Height - heightPx * Scenery.Scatter(i + 1000));
            var gathered = isRaking && Math.Abs(at.Y - AxisY) < 2 * RotorPx ? Math.Clamp((at.X - Gearbox.X + RotorPx) / (1.6 * RotorPx), 0, 1) : 0;
            at = at.WithY(double.Lerp(at.Y, AxisY, 0.86 * gathered));
            p.Line(at, at.Polar(13, 360 * Scenery.Scatter(i + 2000)), Straw, 1.6 + gathered);
        }
    }

    private static void PaintRotor(Painter p, Point hub, double turnRad, double tinesDown)
    {
        p.Circle(hub, RotorPx + 2, Look.Ink.Faded(0.08), Look.White.Faded(0.7), 1.5, isDashed: true);
        for (var arm = 0; arm < 360; arm += 60)
        {
            var deg = arm + turnRad / Si.Degree / 5;
            p.Beam(hub, hub.Polar(42, deg), 3, Look.Red);
            foreach (var side in (int[])[-5, 5]) p.Line(hub.Polar(41, deg + side), hub.Polar(47 + 17 * tinesDown, deg + side), Look.Steel, 1.8);
        }

        p.Circle(hub, 28, null, Look.Red, 2.5);
    }
}
