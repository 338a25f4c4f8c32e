namespace AttachmentController.Panel.Drawing;

/// <summary>Cuts a rectangle into the parts of a layout.</summary>
internal static class Boxes
{
    public const double Gap = 6;

    public static Rect TopPart(this Rect box, double height) => box.WithHeight(height);

    public static Rect BottomPart(this Rect box, double height) => new(box.X, box.Bottom - height, box.Width, height);

    public static Rect LeftPart(this Rect box, double width) => box.WithWidth(width);

    public static Rect RightPart(this Rect box, double width) => new(box.Right - width, box.Y, width, box.Height);

    public static Rect Inset(this Rect box, double left = 0, double top = 0, double right = 0, double bottom = 0) =>
        box.Deflate(new Thickness(left, top, right, bottom));

    /// <summary>The padding of a card.</summary>
    public static Rect Padded(this Rect box) => box.Deflate(new Thickness(12, 8));

    /// <summary>A strip across the box, <paramref name="top"/> below its top.</summary>
    public static Rect Band(this Rect box, double top, double height) => new(box.X, box.Y + top, box.Width, height);

    public static Rect Row(this Rect box, int index, int count, double gap = Gap)
    {
        double height = (box.Height - gap * (count - 1)) / count;
        return box.Band(index * (height + gap), height);
    }

    public static Rect Column(this Rect box, int index, int count, double gap = Gap)
    {
        double width = (box.Width - gap * (count - 1)) / count;
        return new Rect(box.X + index * (width + gap), box.Y, width, box.Height);
    }

    /// <summary>Cells are counted along the rows.</summary>
    public static Rect Cell(this Rect box, int index, int columns, int rows) => box.Row(index / columns, rows).Column(index % columns, columns);

    public static Rect Around(Point centre, double width, double height) => new(centre.X - width / 2, centre.Y - height / 2, width, height);

    /// <summary>Angles run clockwise from three o'clock.</summary>
    public static Point Polar(this Point centre, double radius, double angleDeg) =>
        centre + new Point(Math.Cos(double.DegreesToRadians(angleDeg)), Math.Sin(double.DegreesToRadians(angleDeg))) * radius;
}
