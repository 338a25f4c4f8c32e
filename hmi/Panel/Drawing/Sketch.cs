using Avalonia.Media;

namespace AttachmentController.Panel.Drawing;

/// <summary>The parts that the machines' drawings share. The tractor is pale, the attachment steel, and what is at work dark.</summary>
internal static class Sketch
{
    /// <summary>Fills the box below <paramref name="through"/> with soil.</summary>
    public static void Ground(this Painter p, Rect box, Point through, double slopeDeg = 0)
    {
        using (p.At(through, slopeDeg))
        {
            double halfPx = box.Width + box.Height;
            p.Box(new Rect(-halfPx, 0, 2 * halfPx, box.Height), p.Colours.Soil, 0);
            for (double x = -box.Width; x < box.Width; x += 14) p.Line(new Point(x, 1), new Point(x - 7, 9), p.Colours.Rule, 1.2);
            p.Line(new Point(-halfPx, 0), new Point(halfPx, 0), p.Colours.Steel);
        }
    }

    /// <summary>Faces left, 150 long and 106 high, with the origin on the ground under its rear axle.</summary>
    public static void Tractor(this Painter p)
    {
        Palette c = p.Colours;
        p.Shape("M-62,-60 V-92 Q-62,-97 -57,-98", null, c.Rule, 3.5);
        p.Shape("M-113,-30 V-50 Q-113,-58 -104,-59 L-44,-64 L-36,-101 H10 L20,-62 V-24 H-100 Z M-120,-38 H-113 V-25 H-120 Z", c.Rule);
        p.Shape("M-42,-101 Q-42,-107 -35,-107 H11 Q16,-107 16,-101 Z", c.Steel);
        p.Shape("M-32,-96 H-11 V-68 Q-27,-63 -33,-47 H-39 V-63 Z M-7,-96 H6 L13,-68 Q3,-71 -7,-69 Z", c.Card);
        p.Shape("M-106,-50 H-86 M-106,-45 H-90", null, c.Card, 1.8);
        p.Wheel(new Point(0, -31), 31);
        p.Wheel(new Point(-88, -21), 21);
    }

    public static void Wheel(this Painter p, Point axle, double radius)
    {
        Palette c = p.Colours;
        p.Circle(axle, radius - 1.5, c.Steel);
        for (int deg = 0; deg < 360; deg += 20) p.Line(axle.Polar(radius - 5, deg), axle.Polar(radius - 1.5, deg + 4), c.Steel, radius / 7);
        p.Circle(axle, radius * 0.58, c.Track);
        p.Circle(axle, radius * 0.2, c.Steel);
    }

    /// <summary>A barrel of fixed length, and the rod that makes up the rest.</summary>
    public static void Cylinder(this Painter p, Point foot, Point eye, double barrelPx, bool isDriven)
    {
        Point along = eye - foot;
        double lengthPx = Math.Max(1, Point.Distance(foot, eye));
        p.Line(foot, eye, p.Colours.Muted, 2.5);
        p.Line(foot, foot + along * Math.Min(1, barrelPx / lengthPx), isDriven ? p.Colours.Ink : p.Colours.Muted, isDriven ? 8 : 6.5);
        p.Pin(foot, 3);
        p.Pin(eye, 3);
    }

    public static void Pin(this Painter p, Point at, double radius = 4) => p.Circle(at, radius, p.Colours.Card, p.Colours.Ink, 1.6);

    /// <summary>A log that lies along the box.</summary>
    public static void Log(this Painter p, Rect box)
    {
        p.Box(box, p.Colours.Key, box.Height / 4, p.Colours.Muted);
        p.Line(new Point(box.X + box.Width * 0.15, box.Y + box.Height * 0.35), new Point(box.X + box.Width * 0.5, box.Y + box.Height * 0.35),
            p.Colours.Rule, 1.5);
        p.Line(new Point(box.X + box.Width * 0.4, box.Y + box.Height * 0.68), new Point(box.X + box.Width * 0.85, box.Y + box.Height * 0.68),
            p.Colours.Rule, 1.5);
    }

    /// <summary>Shows a motion's direction.</summary>
    public static void Arrow(this Painter p, Point centre, double headingDeg, Color? colour = null) =>
        p.Icon(Icons.Right, centre, 26, colour ?? p.Colours.Ink, headingDeg);
}
