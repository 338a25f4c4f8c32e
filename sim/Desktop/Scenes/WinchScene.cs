using AttachmentController.Desktop.Views;
using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Winch;

namespace AttachmentController.Desktop.Scenes;

/// <summary>The winch above its slope. Distances shrink towards the right and the slope is flattened, so that the whole rope fits.</summary>
internal sealed class WinchScene(Simulation simulation) : Scene<WinchMachine>(simulation)
{
    private const double FirstPullM = 5, InM = 1.1;
    private const double SlopeShare = 0.45;

    private static readonly Point Axle = new(168, 186), Brow = new(270, 186);

    public override Oil Oil => new(
        Machine.Hydraulics.Tractor,
        "supply_spool",
        Machine.Hydraulics.GalleryPa,
        Consumer.Motor("Drum", new("drum_valve", "pull_coil", "pay_out_coil"), Machine.Hydraulics.Motor, Machine.Drum.Shaft, 0.04),
        new Consumer("Brake", new("brake_valve", "brake_coil"), Machine.Brake.PressurePa, null, null) { Stroke = Machine.Brake.IsFree ? 1 : 0 });

    private double SlopeDeg => SlopeShare * Knob("slope_deg").Value;

    public override Advice Next()
    {
        var (load, ropeM) = (Machine.Load, Machine.Drum.RopeOutM);
        if (!load.HasLog)
        {
            if (ropeM < FirstPullM) return new(Move.Hold, "Hold Pay out", $"The hook is drawn out to the log, {FirstPullM} m away.", "pay_out");
            return IsControlHeld || Machine.IsMoving
                ? Advice.LetGo
                : new(Move.Tap, "Hook the log", $"It weighs {Names.Fixed(Knob("log_kg").Value)} kg.", "hook_log");
        }

        if (load.IsSnagged && load.PullN > 1000)
        {
            return Machine.Brake.IsFree && IsPressed("pull")
                ? new(Move.Hold, "The log has snagged", "The controller limits the pull, and then parks.", "pull")
                : new(Move.Hold, "Hold Pay out", "Slacken the rope before anyone goes near the log.", "pay_out");
        }

        if (load.IsSnagged) return IsControlHeld ? Advice.LetGo : new(Move.Tap, "Free the log", "The rope is slack.", "free_log");
        if (Reason == "tilt") return new(Move.Tap, "Press Reset", "First stand the tractor level, in World.", "reset");
        return ropeM > InM
            ? new(Move.Hold, "Hold Pull", "It slows and stops by itself with 1 m of rope out.", "pull")
            : new(Move.Done, "The log is in", "Unhook it and fetch another, and try Snag while you pull.");
    }

    public override void Paint(Painter p)
    {
        p.Hills(Axle.Y + 30);
        for (var i = 0; i < 9; i++)
        {
            using (p.At(OnGround(250 + 60 * i + 30 * Scenery.Scatter(i)) + new Point(0, 4), 0, 0.7 + 0.5 * Scenery.Scatter(i + 9)))
            {
                p.Shape("M0,-84 L14,-54 H7 L21,-30 H11 L26,-9 H3 V0 H-3 V-9 H-26 L-11,-30 H-21 L-7,-54 H-14 Z", Look.Rgb(0xA9C8AE));
            }
        }

        p.Earth(new Point(-Scenery.FarPx, Brow.Y), Brow, Brow.Polar(Scenery.FarPx, SlopeDeg));
        foreach (var metres in (int[])[2, 5, 10, 20, 50])
        {
            p.Centred($"{metres} m", Boxes.Around(OnGround(XOf(metres)) + new Point(0, 16), 40, 14), Look.Small);
        }

        PaintLoad(p, Axle + new Point(76, -52) * Matrix.CreateRotation(Machine.PitchDeg * Si.Degree));
        using (p.At(Axle, Machine.PitchDeg)) PaintTractor(p);

        var pullKn = Read("pull_kn");
        p.Meter(new Rect(356, 10, 126, 58), "Rope pull", $"{Names.Fixed(pullKn, 1)} kN", pullKn / Read("allowed_pull_kn"));
        p.Meter(new Rect(490, 10, 126, 58), "Rope out", $"{Names.Fixed(Machine.Drum.RopeOutM, 2)} m", Machine.Drum.RopeOutM / Machine.Drum.WorkingLengthM);
        PaintDrum(p, p.Window(new Rect(624, 10, 126, 132), $"Drum, layer {Machine.Drum.Layer}"));
        p.Tag($"Pitch {Names.Fixed(Machine.PitchDeg, 1)}°, roll {Names.Fixed(Machine.RollDeg, 1)}°", new Point(116, Axle.Y + 22));
    }

    private static double XOf(double distanceM) => Axle.X + 76 + 500 * distanceM / (distanceM + 10);

    private Point OnGround(double x) => new(x, Brow.Y + Math.Max(0, x - Brow.X) * Math.Tan(SlopeDeg * Si.Degree));

    private void PaintTractor(Painter p)
    {
        using (p.At(default, 0, 1.25)) p.Tractor();
        p.Beam(new Point(32, -26), new Point(52, -22), 3, Look.Steel);
        p.Beam(new Point(28, -62), new Point(52, -62), 3, Look.Steel);
        p.Shape("M48,-74 H70 L76,-60 V-10 L82,2 H68 L48,-14 Z", Look.Paint, Look.PaintDark, 1.5);
        p.Shape("M70,-76 V-122 M64,-76 V-122 H70 M64,-88 H70 M64,-100 H70 M64,-112 H70", null, Look.Steel, 1.6);
        var drum = new Point(61, -38);
        p.Circle(drum, 12, Look.Steel);
        p.Line(drum, drum.Polar(10, -360 * Machine.Drum.Turns), Look.Chrome);
        p.Pin(new Point(76, -52));
    }

    private void PaintLoad(Painter p, Point fairlead)
    {
        var load = Machine.Load;
        var ground = OnGround(XOf(load.DistanceM));
        var hook = load.HasLog ? ground - new Point(0, 14) : ground.WithY(double.Lerp(fairlead.Y + 6, ground.Y - 32, Math.Min(1, load.DistanceM / 3)));
        using (p.At(load.HasLog ? ground : OnGround(XOf(Math.Max(FirstPullM, load.DistanceM)) + 22), SlopeDeg))
        {
            var thickPx = 14 + Math.Sqrt(Knob("log_kg").Value) / 6;
            if (load.IsSnagged) p.Shape("M-22,3 L-17,-5 V-24 H-2 V-5 L3,3 Z", Look.Bark.Towards(Look.Ink, 0.4), Look.Red, 2);
            p.Timber(new Rect(0, -thickPx, 118, thickPx));
            if (load.HasLog) p.Shape("M0,-14 L12,-20 M13,-1 V-23", null, Look.Chrome, 2.5);
        }

        if (!load.HasLog && load.DistanceM > 1) PaintWalker(p, ground + new Point(10, 0), load.DistanceM);
        var sagPx = load.PullN > 1000 ? 0 : Math.Min(16, Point.Distance(fairlead, hook) / 14 + 30 * load.SlackM);
        var rope = Enumerable.Range(0, 13).Select(i => fairlead + (hook - fairlead) * (i / 12.0) + new Point(0, sagPx * i * (12 - i) / 36));
        p.Polyline(rope, Look.Steel.Towards(Look.Red, load.PullN / 1000 / Read("allowed_pull_kn")), 2.2);
        p.Circle(hook, 3.5, null, Look.Red, 2.5);
    }

    private static void PaintWalker(Painter p, Point feet, double walkedM)
    {
        var (hip, stridePx) = (feet - new Point(0, 28), 8 * Math.Sin(5 * walkedM));
        p.Polyline([feet + new Point(stridePx, 0), hip, feet - new Point(stridePx, 0)], Look.Steel, 5);
        p.Polyline([hip, hip + new Point(2, -18)], Look.Rgb(0xF06A1D), 9);
        p.Line(hip + new Point(2, -17), hip + new Point(-9, -4), Look.Rgb(0xF06A1D), 3.5);
        p.Circle(hip + new Point(3, -29), 5, Look.Wood);
        p.Arc(hip + new Point(3, -29), 4.5, 180, 360, Look.Amber, 4);
    }

    private void PaintDrum(Painter p, Rect room)
    {
        var (centre, isFree) = (new Point(room.Center.X, room.Y + 42), Machine.Brake.IsFree);
        p.Circle(centre, 34, Look.Paint, Look.PaintDark, 1.5);
        p.Circle(centre, 15, Look.Chrome);
        for (var layer = 0; layer < Math.Min(4, Machine.Drum.Layer); layer++) p.Circle(centre, 17.5 + 4.5 * layer, null, Look.Steel, 3.5);
        for (var spoke = 0; spoke < 360; spoke += 120) p.Line(centre, centre.Polar(12, spoke - 360 * Machine.Drum.Turns), Look.Steel, 2.5);
        foreach (var side in (int[])[0, 180]) p.Arc(centre, isFree ? 43 : 37.5, side - 32, side + 32, isFree ? Look.Chrome : Look.Red, 6);
        p.Centred(isFree ? "Brake free" : "Brake on", room.BottomPart(18), Look.Strong);
    }
}
