using AttachmentController.Desktop.Views;
using AttachmentController.Plant.Hydraulics;

namespace AttachmentController.Desktop.Scenes;

/// <summary>The parts that the scenes share.</summary>
internal static class Scenery
{
    /// <summary>The scale of the tractor's sketch.</summary>
    public const double TractorPxPerM = 41;

    /// <summary>Past the edge of any window.</summary>
    public const double FarPx = 2000;

    public static void Hills(this Painter p, double horizonY)
    {
        using var horizon = p.At(new Point(0, horizonY));
        p.Shape("M-2000,-40 H-200 C-60,-110 60,-96 190,-62 S420,-108 560,-78 S800,-30 960,-60 H2760 V600 H-2000 Z", Look.Rgb(0xD2E3E4));
        p.Shape("M-2000,-20 H-200 C-40,-20 40,-52 200,-34 S470,-14 600,-38 S850,-40 960,-20 H2760 V600 H-2000 Z", Look.Rgb(0xC5DBC4));
    }

    /// <summary>Fills all below a line with soil.</summary>
    public static void Earth(this Painter p, params Point[] surface)
    {
        p.Polygon(Look.Soil, [.. surface, surface[^1] + new Point(0, FarPx), surface[0] + new Point(0, FarPx)]);
        p.Polyline(surface.Select(point => point + new Point(0, 2.5)), Look.Grass, 6);
    }

    public static void Earth(this Painter p, double y) => p.Earth(new Point(-FarPx, y), new Point(FarPx, y));

    public static void Beam(this Painter p, Point from, Point to, double widthPx, Color? colour = null)
    {
        p.Line(from, to, (colour ?? Look.Paint).Towards(Colors.Black, 0.35), widthPx + 2);
        p.Line(from, to, colour ?? Look.Paint, widthPx);
    }

    public static void Plate(this Painter p, Rect box, Color colour, double cornerPx = 2) =>
        p.Box(box, colour, cornerPx, colour.Towards(Colors.Black, 0.35), 1);

    /// <summary>A cylinder whose barrel has the colour of its higher pressure.</summary>
    public static void Ram(this Painter p, Point foot, Point eye, double barrelPx, Piston piston, double widthPx = 6)
    {
        var mouth = foot + (eye - foot) * Math.Min(1, barrelPx / Math.Max(1, Point.Distance(foot, eye)));
        p.Beam(foot, eye, widthPx / 3, Look.Rgb(0xE6EAEE));
        p.Line(foot, mouth, Look.Steel, widthPx + 2);
        p.Line(foot, mouth, Look.Oil(Math.Max(piston.A.PressurePa, piston.B.PressurePa) / Si.Bar), widthPx - 2);
        p.Pin(foot, widthPx / 2.4);
        p.Pin(eye, widthPx / 2.4);
    }

    /// <summary>Faces left, 160 long, with the origin at its hitch.</summary>
    public static void TractorFromAbove(this Painter p)
    {
        const string wheels = "M-72,-46 h58 v17 h-58 Z M-72,29 h58 v17 h-58 Z M-148,-40 h40 v12 h-40 Z M-148,28 h40 v12 h-40 Z";
        p.Shape(wheels + " M-131,-27 h6 v54 h-6 Z M-20,-5 H0 V5 H-20 Z", p.Colours.Steel, p.Colours.Steel, 3);
        p.Plate(new Rect(-158, -16, 90, 32), p.Colours.Rule, 8);
        p.Plate(new Rect(-82, -29, 64, 58), p.Colours.Card, 7);
        p.Plate(new Rect(-74, -26, 52, 52), p.Colours.Rule, 6);
    }

    /// <summary>An arm behind the tractor, swung to its left, and the arc that it can sweep.</summary>
    public static void SwingFromAbove(this Painter p, Rect room, double angleDeg, double rangeDeg, double armPx)
    {
        var axis = new Point(room.X + 58, room.Center.Y + 1);
        using (p.At(axis, 0, 0.36)) p.TractorFromAbove();
        p.Arc(axis, armPx, -rangeDeg, rangeDeg, Look.Rule, 1.5);
        p.Beam(axis, axis.Polar(armPx, angleDeg), 3);
        p.Circle(axis.Polar(armPx, angleDeg), 4, Look.Red);
    }

    /// <summary>A PTO shaft, whose stripes run as it turns.</summary>
    public static void Shaft(this Painter p, Point from, Point to, double turnRad)
    {
        p.Beam(from, to, 6, Look.Amber);
        var count = (int)(Point.Distance(from, to) / 11);
        for (var i = 0; i < count; i++)
        {
            var at = from + (to - from) * ((i + Cycle(turnRad / 20)) / count);
            p.Line(at + new Point(-1.5, 2.5), at + new Point(1.5, -2.5), Look.Steel, 1.5);
        }
    }

    public static void Timber(this Painter p, Rect box)
    {
        p.Plate(box, Look.Bark, Math.Min(3, box.Height / 4));
        for (var (x, i) = (box.Right - 10, 0); x > box.X + 26; x -= 23, i++)
        {
            var y = box.Y + box.Height * (0.25 + 0.25 * (i % 3));
            p.Line(new Point(x, y), new Point(x - 20, y), Look.Bark.Towards(Look.Wood, 0.4), 1.2);
        }
    }

    /// <summary>A white card over the scene. Returns the room below its title.</summary>
    public static Rect Window(this Painter p, Rect box, string title)
    {
        p.Box(box, Look.White.Faded(0.9), 8, Look.Rule, 1);
        p.Text(title, box.Inset(10, 5).TopPart(16), Look.Small, Look.Muted);
        return box.Inset(10, 22, 10, 8);
    }

    /// <summary>A true value, with a bar that ends at its limit.</summary>
    public static void Meter(this Painter p, Rect box, string title, string value, double? share = null)
    {
        var room = p.Window(box, title);
        p.Text(value, new Rect(room.X, room.Y - 3, room.Width, 24), Look.Figure);
        if (share is not { } filled) return;
        var bar = room.BottomPart(4);
        p.Box(bar, Look.Window, 2);
        p.Box(bar.WithWidth(bar.Width * Math.Clamp(filled, 0, 1)), filled > 1.02 ? Look.Red : Look.Accent, 2);
    }

    public static void Tag(this Painter p, string text, Point centre, Color? colour = null)
    {
        var box = Boxes.Around(centre, p.Measure(text, Look.Small).Width + 12, 18);
        p.Box(box, colour ?? Look.White.Faded(0.88), 9);
        p.Centred(text, box, Look.Small, colour is null ? Look.Ink : Look.White);
    }

    /// <summary>From 0 up to 1, and again, for negative values too.</summary>
    public static double Cycle(double value) => value - Math.Floor(value);

    /// <summary>A fixed scatter from 0 to 1, so that the same moment always looks the same.</summary>
    public static double Scatter(int index) => Cycle(Math.Sin(index * 12.9898) * 43758.5453);
}
