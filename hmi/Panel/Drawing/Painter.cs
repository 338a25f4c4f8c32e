using Avalonia.Media;
using Avalonia.Media.Immutable;

namespace AttachmentController.Panel.Drawing;

/// <summary>Paints one frame of 800 by 480, and notes in a <see cref="Drawing.Frame"/> where its keys and texts came to lie.</summary>
internal sealed partial class Painter(DrawingContext context, Typesetter typesetter, Palette colours, Touch? touch)
{
    private const double CornerPx = 8;

    private static readonly Dictionary<string, Geometry> Outlines = [];

    public Palette Colours => colours;

    public Frame Frame { get; } = new();

    public void Card(Rect box) => Box(box, colours.Card);

    public void Box(Rect box, Color? fill, double corner = CornerPx, Color? edge = null, double edgePx = 1.5) =>
        context.DrawRectangle(Brush(fill), Pen(edge, edgePx), box, corner, corner);

    public void Line(Point from, Point to, Color colour, double widthPx = 2, bool isDashed = false) =>
        context.DrawLine(Pen(colour, widthPx, isDashed)!, from, to);

    public void Circle(Point centre, double radius, Color? fill, Color? edge = null, double edgePx = 2, bool isDashed = false) =>
        context.DrawEllipse(Brush(fill), Pen(edge, edgePx, isDashed), centre, radius, radius);

    /// <param name="outline">A constant in SVG's path notation. It is parsed once.</param>
    /// <param name="fill">Its inside, if any.</param>
    /// <param name="edge">Its stroke, if any.</param>
    /// <param name="edgePx">The stroke's width.</param>
    public void Shape(string outline, Color? fill, Color? edge = null, double edgePx = 2)
    {
        if (!Outlines.TryGetValue(outline, out Geometry? geometry)) Outlines[outline] = geometry = Geometry.Parse(outline);
        context.DrawGeometry(Brush(fill), Pen(edge, edgePx), geometry);
    }

    public void Polygon(Color fill, params Point[] corners) => context.DrawGeometry(Brush(fill), null, new PolylineGeometry(corners, true));

    public void Polyline(IEnumerable<Point> points, Color colour, double widthPx = 2, bool isDashed = false) =>
        context.DrawGeometry(null, Pen(colour, widthPx, isDashed), new PolylineGeometry(points, false));

    public void Arc(Point centre, double radius, double fromDeg, double toDeg, Color colour, double widthPx)
    {
        if (toDeg - fromDeg < 0.1) return;
        var arc = new StreamGeometry();
        using (StreamGeometryContext path = arc.Open())
        {
            path.BeginFigure(centre.Polar(radius, fromDeg), false);
            path.ArcTo(centre.Polar(radius, toDeg), new Size(radius, radius), 0, toDeg - fromDeg > 180, SweepDirection.Clockwise);
            path.EndFigure(false);
        }

        context.DrawGeometry(null, new ImmutablePen(colour.ToUInt32(), widthPx), arc);
    }

    public void Icon(string icon, Point centre, double sizePx, Color colour, double turnDeg = 0)
    {
        using (At(centre, turnDeg, sizePx / 24))
        using (At(new Point(-12, -12)))
        {
            Shape(icon, icon == Icons.Stop ? colour : null, colour, sizePx > 32 ? 1.7 : 2);
        }
    }

    /// <summary>Moves, turns and scales the shapes painted until it is disposed. Texts and keys belong outside.</summary>
    public DrawingContext.PushedState At(Point origin, double turnDeg = 0, double scale = 1) => context.PushTransform(
        Matrix.CreateScale(scale, scale) * Matrix.CreateRotation(double.DegreesToRadians(turnDeg)) * Matrix.CreateTranslation(origin));

    public DrawingContext.PushedState Clip(Rect box) => context.PushClip(new RoundedRect(box, CornerPx));

    public void Hatch(Rect box, Color colour, double pitchPx, double widthPx)
    {
        using (Clip(box))
        {
            for (double x = box.X - box.Height; x < box.Right; x += pitchPx)
            {
                Line(new Point(x, box.Bottom), new Point(x + box.Height, box.Y), colour, widthPx);
            }
        }
    }

    /// <summary>Centres the text in the box's height, wraps it, and sets it smaller if it must. Returns what it covers.</summary>
    public Rect Text(string text, Rect box, Font font, Color? colour = null, TextAlignment align = TextAlignment.Left)
    {
        if (text.Length == 0) return box.WithWidth(0);
        Typeset set = typesetter.Fit(text, box.Size, font, colour ?? colours.Ink, align);
        double top = box.Y + Math.Round((box.Height - set.Layout.Height) / 2);
        double slack = box.Width - set.Layout.Width;
        var ink = new Rect(box.X + align switch { TextAlignment.Right => slack, TextAlignment.Center => slack / 2, _ => 0 }, top,
            set.Layout.Width, set.Layout.Height);
        set.Layout.Draw(context, new Point(box.X, top));
        Frame.Texts.Add(new PaintedText(text, ink, set.SizePx, set.Fits));
        return ink;
    }

    public Rect Centred(string text, Rect box, Font font, Color? colour = null) => Text(text, box, font, colour, TextAlignment.Center);

    public Rect RightAligned(string text, Rect box, Font font, Color? colour = null) => Text(text, box, font, colour, TextAlignment.Right);

    /// <summary>The size of the text when wrapped to a width.</summary>
    public Size Measure(string text, Font font, double widthPx = 800)
    {
        Typeset set = typesetter.Fit(text, new Size(widthPx, 480), font, colours.Ink, TextAlignment.Left);
        return text.Length == 0 ? default : new Size(Math.Ceiling(set.Layout.Width) + 1, set.Layout.Height);
    }

    /// <summary>A heading and what follows it, centred together in the box's height.</summary>
    public void Paragraphs(string heading, string body, Rect box, Font font, Color colour, Color bodyColour)
    {
        // A heading that nearly fits one line is set a little smaller rather than wrapped.
        while (font.SizePx > Font.Strong.SizePx && Measure(heading, font).Width > box.Width) font = font with { SizePx = font.SizePx - 1 };
        double headingPx = Measure(heading, font, box.Width).Height;
        double bodyPx = Math.Clamp(box.Height - headingPx, 0, Measure(body, Font.Body, box.Width).Height);
        double spare = box.Height - headingPx - bodyPx;
        double gap = body.Length == 0 ? 0 : Math.Clamp(spare, 0, 3);
        double top = Math.Max(0, Math.Round((spare - gap) / 2));
        Text(heading, box.Band(top, Math.Min(headingPx, box.Height)), font, colour);
        Text(body, box.Band(top + headingPx + gap, bodyPx), Font.Body, bodyColour);
    }

    private static ImmutableSolidColorBrush? Brush(Color? colour) => colour is { } solid ? new ImmutableSolidColorBrush(solid) : null;

    private static ImmutablePen? Pen(Color? colour, double widthPx, bool isDashed = false) => colour is { } solid
        ? new ImmutablePen(solid.ToUInt32(), widthPx, isDashed ? new ImmutableDashStyle([2, 3], 0) : null, PenLineCap.Round, PenLineJoin.Round)
        : null;
}
