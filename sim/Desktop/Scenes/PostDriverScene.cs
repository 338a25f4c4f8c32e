using AttachmentController.Desktop.Views;
using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.PostDriver;

namespace AttachmentController.Desktop.Scenes;

/// <summary>The post driver in the plane of its boom, with the head enlarged and the slew from above.</summary>
internal sealed class PostDriverScene(Simulation simulation) : Scene<PostDriverMachine>(simulation)
{
    private const double PxPerM = 60;
    private const double ClearanceM = 0.13;

    /// <summary>On the ground under the slew axis.</summary>
    private static readonly Point Origin = new(276, 238);

    private double? _postX;

    public override Oil Oil
    {
        get
        {
            var (boom, circuit) = (Machine.Boom, Machine.Circuit);
            var slew = Consumer.Cylinder("Slew", Valve.Of("slew", "left", "right"), circuit.SlewLeftPiston, boom.SlewSize);
            return new Oil(
                circuit.Tractor,
                "series_valve",
                circuit.Feed.PressurePa,
                Consumer.Cylinder("Mast", Valve.Of("mast", "up", "down"), boom.Mast),
                Consumer.Cylinder("Reach", Valve.Of("reach", "out", "in"), boom.Reach),
                Consumer.Cylinder("Tilt", Valve.Of("tilt", "out", "in"), circuit.TiltPiston, boom.TiltSize),
                slew with { BPa = circuit.SlewRightPiston.A.PressurePa, FlowM3S = circuit.SlewLeftPiston.SpeedMps * boom.SlewSize.CapAreaM2 },
                new Consumer("Hammer", new("hammer_valve", "hammer_coil"), circuit.HammerLine.PressurePa, null, circuit.HammerFlowM3S) { Stroke = Blow });
        }
    }

    /// <summary>The hammer's piston, from 0 to 1.</summary>
    private double Blow => Machine.IsStriking ? Machine.Blows % 2 : 0;

    private double TargetM => Entered("post_depth_mm") * Si.Mm;

    public override Advice Next()
    {
        var post = Machine.Post;
        if (post.IsPresent && !IsPressed("mast_up"))
        {
            if (Machine.StoneM > 0 && Math.Abs(post.DepthM - Machine.StoneM) < 0.02 && !Machine.IsStriking)
            {
                return new(Move.Wait, "The post has met a stone", "The controller gives up rather than bend it. Take the stone away in World, or restart.");
            }

            if (post.DepthM < TargetM - 0.015 || (Phase is "striking" or "raising" && Reason != "post_done"))
            {
                return new(Move.Hold, "Hold both hand buttons", "Press them together. The head lowers, strikes, rests and rises by itself.", Desk.BothHands);
            }

            var next = IsHighEnough() ? "Let go, and load another." : "For another, hold Mast up.";
            return new(Move.Done, $"The post is in, {Names.Fixed(post.DepthM / Si.Mm)} mm deep", $"{next} World can put a stone under it.");
        }

        if (!IsHighEnough()) return new(Move.Hold, "Hold Mast up", "Raise the head until a post fits under it.", "mast_up");
        if (IsPressed("plumb") ? Reason != "plumb" : Math.Abs(Read("lean_deg")) > 0.5)
        {
            return new(Move.Hold, "Hold Plumb", "The controller stands the mast upright.", "plumb");
        }

        if (IsControlHeld || Machine.IsMoving) return Advice.LetGo;
        return new(Move.Tap, "Load a post", "It goes in the guide under the hammer.", "load_post");
    }

    public override void Paint(Painter p)
    {
        var boom = Machine.Boom;
        p.Hills(Origin.Y);
        using (p.At(Origin, (boom.LeanRad - boom.Tilt.AngleRad) / Si.Degree))
        {
            var groundY = -Knob("ground_mm").Value * Si.Mm * PxPerM;
            p.Earth(new Point(-Scenery.FarPx, 0), new Point(20, 0), new Point(50, groundY), new Point(Scenery.FarPx, groundY));
            using (p.At(new Point(-74, 0), 0, PxPerM / Scenery.TractorPxPerM)) p.Tractor();
            var pivot = new Point(Dimension("slew.mast_radius_mm"), -Dimension("pivot.height_mm")) * (Si.Mm * PxPerM);
            var (tiltDeg, boomPx) = (boom.Tilt.AngleRad / Si.Degree, boom.LengthM * PxPerM);
            var heightPx = ((Dimension("mast.lowest_head_mm") - Dimension("pivot.height_mm")) * Si.Mm + boom.Mast.PositionM) * PxPerM;
            var foot = pivot.Polar(boomPx, tiltDeg).Polar(heightPx - Machine.HeadHeightM * PxPerM, tiltDeg - 90);
            PaintPost(p, foot, tiltDeg);
            PaintFrame(p, pivot, tiltDeg);
            using (p.At(pivot, tiltDeg)) PaintMast(p, boomPx, heightPx);
        }

        PaintHead(p, p.Window(new Rect(484, 10, 126, 204), "The head"));
        var plan = p.Window(new Rect(618, 10, 132, 92), $"Slew {Names.Fixed(Read("slew_deg"))}°, from above");
        p.SwingFromAbove(plan, Read("slew_deg"), boom.Slew.MaxRad / Si.Degree, 30);
        p.Meter(new Rect(618, 108, 132, 50), "Lean of the mast", $"{Names.Fixed(Read("lean_deg"), 1)}°");
        p.Meter(new Rect(618, 164, 132, 50), "Depth", $"{Names.Fixed(Read("depth_mm"))} mm");
    }

    private bool IsHighEnough() =>
        Machine.HeadHeightM >= Math.Min(Knob("post_mm").Value * Si.Mm + (IsPressed("mast_up") ? ClearanceM : 0.02), HighestM() - 0.03);

    private double HighestM() => Machine.HeadHeightM + Machine.Boom.Mast.MaxM - Machine.Boom.Mast.PositionM;

    private void PaintPost(Painter p, Point foot, double tiltDeg)
    {
        var post = Machine.Post;
        if (post.IsPresent) _postX = foot.X;
        var x = _postX ?? foot.X;
        if (Machine.StoneM > 0)
        {
            using (p.At(new Point(x, foot.Y + Machine.StoneM * PxPerM))) p.Shape("M-15,5 L-8,0 H7 L16,6 L10,13 H-10 Z", Look.Chrome, Look.Muted, 1);
        }

        if (_postX is null || (!post.IsPresent && post.DepthM == 0)) return;
        var leanDeg = post.DepthM > 0 ? tiltDeg + (post.LeanRad - Machine.Boom.LeanRad) / Si.Degree : tiltDeg;
        using (p.At(new Point(x, foot.Y), leanDeg))
        {
            p.Plate(new Rect(-3, -post.TopM * PxPerM, 6, post.LengthM * PxPerM), post.IsPresent ? Look.Wood : Look.Wood.Towards(Look.Sky, 0.5), 1);
            for (var i = 0; Machine.IsStriking && i < 10; i++)
            {
                var age = Scenery.Cycle(2 * TimeS + Scenery.Scatter(i));
                p.Circle(new Point((i % 2 * 2 - 1) * (4 + 16 * age), -14 * age * Scenery.Scatter(i + 20)), 1.5 + 2 * age, Look.Bark.Faded(0.5 * (1 - age)));
            }
        }
    }

    private void PaintFrame(Painter p, Point pivot, double tiltDeg)
    {
        p.Beam(new Point(-46, -30), new Point(-12, -24), 3, Look.Steel);
        p.Beam(new Point(-46, -70), new Point(-12, -66), 3, Look.Steel);
        p.Beam(new Point(-10, -16), pivot, 4, Look.PaintDark);
        p.Beam(new Point(-10, pivot.Y), pivot, 7, Look.PaintDark);
        p.Beam(new Point(-10, -4), new Point(-10, -70), 7, Look.PaintDark);
        p.Plate(new Rect(-22, -4, 24, 4), Look.Steel, 1);
        p.Ram(new Point(-10, -68), pivot.Polar(50, tiltDeg - 94), 30, Machine.Circuit.TiltPiston);
    }

    /// <summary>With the pivot as the origin, and the mast upright.</summary>
    private void PaintMast(Painter p, double boomPx, double heightPx)
    {
        var boom = Machine.Boom;
        var (topY, sleevePx) = (-heightPx - 18, heightPx - boom.Mast.PositionM * PxPerM + 8);
        p.Beam(new Point(0, topY), new Point(0, -20), 6, Look.Chrome);
        p.Beam(new Point(0, 24), new Point(0, -sleevePx), 10);
        p.Ram(new Point(11, 24), new Point(11, topY + 6), sleevePx + 20, boom.Mast.Piston);
        var boomSleevePx = boomPx - boom.Reach.PositionM * PxPerM - 10;
        p.Beam(new Point(0, topY), new Point(boomPx, topY), 5, Look.Chrome);
        p.Beam(new Point(-5, topY), new Point(boomSleevePx, topY), 9);
        p.Ram(new Point(4, topY - 9), new Point(boomPx - 6, topY - 9), boomSleevePx - 10, boom.Reach.Piston, 5);
        p.Pin(default);

        var capY = -heightPx + Math.Min(0, Read("gap_mm")) * Si.Mm * PxPerM - Blow;
        p.Plate(new Rect(boomPx - 7, capY - 34, 14, 29), Look.Red, 3);
        p.Plate(new Rect(boomPx - 5.5, capY - 5, 11, 8), Look.Steel, 1);
        if (Knob("obstacle") is { Choice: > 0 } obstacle)
        {
            p.Tag($"Obstacle: {obstacle.Words[obstacle.Choice]}", new Point(boomPx + 66, capY - 18), Look.Red);
        }
    }

    private void PaintHead(Painter p, Rect room)
    {
        const double pxPerMm = 0.45;
        var (x, gapPx) = (room.Center.X, Read("gap_mm") * pxPerMm);
        var (springY, capY) = (room.Y + 8, room.Y + 104 + Math.Clamp(gapPx, -24, 0) - 2 * Blow);
        p.Beam(new Point(x - 30, springY - 2), new Point(x + 30, springY - 2), 6);
        p.Polyline(Enumerable.Range(0, 9).Select(i => new Point(x + (i % 2 * 2 - 1) * 11, double.Lerp(springY + 3, capY - 58, i / 8.0))), Look.Steel, 2);
        var postY = capY + Math.Max(0, gapPx);
        if (Machine.Post.IsPresent && postY < room.Y + 132) p.Plate(new Rect(x - 10, postY, 20, room.Y + 136 - postY), Look.Wood, 1);
        p.Plate(new Rect(x - 17, capY - 58, 34, 46), Look.Red, 5);
        p.Box(new Rect(x - 7, capY - 52, 14, 36), Look.Oil(Read("hammer_bar")), 2);
        p.Box(new Rect(x - 7, capY - 46 + 14 * Blow, 14, 14), Look.Steel, 1);
        using (p.At(new Point(x, capY))) p.Shape("M-15,-12 H15 V8 H11 V0 H-11 V8 H-15 Z", Look.Steel);
        if (Machine.IsStriking)
        {
            using (p.At(new Point(x, capY), 0, 1 + 0.15 * Blow))
            {
                p.Shape("M21,-6 L29,-10 M22,0 H32 M21,6 L29,10 M-21,-6 L-29,-10 M-22,0 H-32 M-21,6 L-29,10", null, Look.Paint);
            }
        }

        p.Centred($"{Names.Fixed(Read("crowd_n"))} N", room.Band(138, 24), Look.Figure);
        p.Centred("push on the post", room.Band(160, 14), Look.Small, Look.Muted);
    }
}
