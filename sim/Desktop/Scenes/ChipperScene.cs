using AttachmentController.Desktop.Views;
using AttachmentController.Plant.Chipper;
using AttachmentController.Plant.Hydraulics;

namespace AttachmentController.Desktop.Scenes;

/// <summary>The chipper cut open. Its disc is turned to face the viewer, and shown slower than it is, so that the eye can follow.</summary>
internal sealed class ChipperScene(Simulation simulation) : Scene<ChipperMachine>(simulation)
{
    private const double GroundY = 272, BedY = 206, KnivesX = 388, PxPerM = 130;
    private const double DiscPx = 50;

    private static readonly Point Hub = new(346, 180);

    public override Oil Oil => new(
        Machine.Hydraulics.Supply,
        "supply_poppet",
        Machine.Hydraulics.Gallery.PressurePa,
        Consumer.Motor("Roller", new("roller_valve", "forward_coil", "reverse_coil"), Machine.Hydraulics.Motor, Machine.Hydraulics.Roller, 1));

    public override Advice? BeforeReset()
    {
        if (Machine.Guards.IsHoodOpen) return new(Move.Tap, "Shut the hood", "Nothing runs while it is open.", "shut_hood");
        return Machine.Guards.IsCoverOpen ? new(Move.Tap, "Shut the roller's cover", "Nothing runs while it is open.", "shut_cover") : null;
    }

    public override Advice Next()
    {
        var infeed = Machine.Infeed;
        if (Reason is "jammed" && infeed.HasLog) return new(Move.Hold, "Hold Reverse", "Push the log out, then press Reset.", "reverse");
        if (Reason is "jammed" or "stop_bar" or "belt_slip" or "no_oil")
        {
            return new(Move.Tap, "Press Reset", "The panel says why the feed has stopped.", "reset");
        }

        if (infeed is { LogsChipped: > 0, HasLog: false })
        {
            return new(Move.Done, "The log is chipped", "Load another, and try the stop bar or a fork while it feeds.");
        }

        if (Knob("pto").Choice == 0) return new(Move.Tap, "Switch the PTO on", "The tractor drives the knife disc.", "pto");
        if (Phase == "idle" && Machine.Drive.Disc.SpeedRadS < 0.95 * Machine.Drive.WorkingRadS)
        {
            return new(Move.Wait, "Wait for the disc", "The roller feeds only at working speed.");
        }

        if (!infeed.HasLog) return new(Move.Tap, "Load a log", "It is put to the roller.", "load_log");
        return Phase == "idle"
            ? new(Move.Tap, "Press Feed", "It latches, until Feed stop or the stop bar.", "feed")
            : new(Move.Wait, "The log is being chipped", "The controller eases the feed whenever the disc slows.");
    }

    public override void Paint(Painter p)
    {
        p.Hills(GroundY - 10);
        p.Earth(GroundY);
        using (p.At(new Point(184, GroundY), 0, 1.45)) p.Tractor();
        p.Beam(new Point(216, 244), new Point(290, 246), 4, Look.Steel);
        p.Shaft(new Point(218, 222), new Point(284, 222), Machine.Drive.Input.AngleRad);
        p.Shape("M300,246 L292,270 H312 M452,246 L462,270 H442 M560,210 L566,270 H552", null, Look.Steel, 5);
        p.Plate(new Rect(280, BedY - 26, 190, 70), Look.PaintDark, 5);
        PaintSpout(p);
        PaintDisc(p);
        PaintInfeed(p);

        var (discRpm, torqueNm) = (Machine.Drive.DiscRpm, Read("roller_nm"));
        p.Meter(new Rect(490, 10, 126, 58), "Disc", $"{Names.Fixed(discRpm)} rpm", discRpm * Si.Rpm / (1.15 * Machine.Drive.WorkingRadS));
        p.Meter(new Rect(624, 10, 126, 58), "Roller", $"{Names.Fixed(torqueNm)} N m", torqueNm / Read("roller_most_nm"));
        p.Tag($"PTO {Names.Fixed(Machine.Drive.PtoRpm)} rpm", new Point(252, 202));
    }

    private void PaintSpout(Painter p)
    {
        const string spout = "M312,160 V100 Q312,62 276,52";
        for (var i = 0; Machine.Infeed.IsCutting && i < 70; i++)
        {
            var age = Scenery.Cycle(1.6 * TimeS + Scenery.Scatter(i));
            var at = new Point(270 - 290 * age, 50 - (110 + 70 * (Scenery.Scatter(i + 99) - 0.5)) * age + 150 * age * age);
            using (p.At(at, 700 * age + 40 * i)) p.Box(new Rect(-2.5, -1.3, 5, 2.6), i % 3 == 0 ? Look.Bark : Look.Wood.Towards(Look.Bark, 0.2), 0);
        }

        p.Shape(spout, null, Look.PaintDark, 22);
        p.Shape(spout, null, Look.Paint, 19);
    }

    private void PaintDisc(Painter p)
    {
        var guards = Machine.Guards;
        using (p.At(Hub))
        {
            p.Shape("M-60,0 A60,60 0 0 0 60,0 Z", Look.Paint, Look.PaintDark, 1.5);
            using (p.At(new Point(-60, 0), guards.IsHoodOpen ? -55 : 0))
            {
                p.Shape("M0,0 A60,60 0 0 1 120,0 Z", guards.IsHoodOpen ? Look.Red : Look.Paint, Look.PaintDark, 1.5);
            }
        }

        p.Circle(Hub, DiscPx + 3, Look.Steel);
        p.Circle(Hub, DiscPx, Look.Chrome);
        for (var knife = 0; knife < 4; knife++)
        {
            var deg = Machine.Drive.Disc.AngleRad / Si.Degree / 16 + 90 * knife;
            p.Arc(Hub, 31, deg - Machine.Drive.DiscRpm / 30, deg, Look.White.Faded(0.35), 30);
            p.Line(Hub.Polar(16, deg), Hub.Polar(46, deg), Look.Steel, 4);
        }

        var pulley = new Point(292, 222);
        p.Line(pulley.Polar(14, -120), Hub.Polar(8, -120), Look.Ink, 2.5);
        p.Line(pulley.Polar(14, 45), Hub.Polar(8, 45), Look.Ink, 2.5);
        p.Circle(pulley, 14, Look.Muted, Look.Ink);
        p.Line(pulley, pulley.Polar(10, Machine.Drive.Input.AngleRad / Si.Degree / 16), Look.Chrome);
        p.Circle(Hub, 8, Look.Muted, Look.Ink);
        p.Tag(guards.IsHoodOpen ? "Hood open" : guards.IsHoodLocked ? "Hood locked" : "Hood free", new Point(372, 106), guards.IsHoodOpen ? Look.Red : null);
    }

    private void PaintInfeed(Painter p)
    {
        var (infeed, isCoverOpen, isBarPushed) = (Machine.Infeed, Machine.Guards.IsCoverOpen, IsPressed("stop_bar"));
        p.Shape("M390,206 V176 H470 L590,132 V206 Z", Look.Paint.Towards(Look.White, 0.55), Look.PaintDark, 1.5);
        var logPx = infeed.HasLog ? infeed.Log.DiameterM(infeed.CutM) * PxPerM : 0;
        if (infeed.HasLog)
        {
            var (endX, lengthPx) = (KnivesX - infeed.EndM * PxPerM, (infeed.Log.LengthM - infeed.CutM) * PxPerM);
            p.Timber(new Rect(endX, BedY - logPx - 2, Math.Max(1, lengthPx), logPx));
            if (infeed.IsSnagged) p.Tag("Caught", new Point(520, BedY + 18), Look.Red);
        }

        p.Beam(new Point(KnivesX, BedY + 1), new Point(592, BedY + 1), 4);
        p.Beam(new Point(470, 174), new Point(590, 132), 4);
        var roller = new Point(KnivesX + 44, BedY - Math.Max(8, logPx) - 15);
        p.Circle(roller, 12, Look.Steel);
        for (var tooth = 0; tooth < 360; tooth += 36)
        {
            var deg = tooth + Machine.Hydraulics.Roller.AngleRad / Si.Degree;
            p.Polygon(tooth == 0 ? Look.Red : Look.Steel, roller.Polar(11, deg - 17), roller.Polar(17, deg), roller.Polar(11, deg + 17));
        }

        p.Pin(roller, 3);
        using (p.At(new Point(408, 172), isCoverOpen ? -50 : 0)) p.Shape("M0,0 V-24 H46 L62,2", null, isCoverOpen ? Look.Red : Look.PaintDark, 4);
        var grip = new Point(588, BedY).Polar(92, isBarPushed ? -98 : -80);
        p.Beam(new Point(588, BedY), grip, 4, Look.Red);
        p.Circle(grip, 6, Look.Red);
        p.Tag("Stop bar", grip + new Point(40, 0), isBarPushed ? Look.Red : null);
        if (Machine.IsFeeding || Machine.IsReversing) p.Arrow(new Point(660, 164), Machine.IsFeeding ? 180 : 0, Look.Accent);
    }
}
