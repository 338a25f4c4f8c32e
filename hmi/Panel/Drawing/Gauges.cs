using Avalonia.Media;

namespace AttachmentController.Panel.Drawing;

/// <summary>A value against its limits. The scale runs from zero to <paramref name="Full"/>.</summary>
internal sealed record Gauge(string Label, Reading Reading, double Full, params Reading[] Marks)
{
    /// <summary>Says what the marks are.</summary>
    public string Caption { get; init; } = "";

    public Severity Severity { get; init; }

    public double ShareOf(Reading reading) => Full > 0 && reading.IsKnown ? Math.Clamp(Math.Abs(reading.Value) / Full, 0, 1) : 0;
}

/// <summary>The instruments of the work screens.</summary>
internal static class Gauges
{
    private const double DialFromDeg = 150;
    private const double DialSweepDeg = 240;

    /// <summary>Digits with their unit beside them, on one baseline. Returns what they cover.</summary>
    public static Rect Value(this Painter p, Reading reading, Rect box, Font font, Color? colour = null,
        TextAlignment align = TextAlignment.Left)
    {
        double unitPx = p.Measure(reading.IsAngle ? "" : reading.Unit, Font.Label).Width;
        string digits = reading.IsAngle ? reading.ToString() : reading.Digits;
        double digitsPx = Math.Min(p.Measure(digits, font).Width, box.Width - unitPx - 4);
        double slack = box.Width - digitsPx - (unitPx > 0 ? unitPx + 4 : 0);
        Rect all = box.Inset(left: align switch { TextAlignment.Right => slack, TextAlignment.Center => slack / 2, _ => 0 })
            .WithWidth(box.Width - slack);
        p.Text(digits, all.LeftPart(digitsPx), font, colour);
        double dropPx = Math.Round(0.36 * (font.SizePx - Font.SmallestPx));
        if (unitPx > 0) p.Text(reading.Unit, all.RightPart(unitPx).Translate(new Vector(0, dropPx)), Font.Label, colour ?? p.Colours.Muted);
        return all;
    }

    /// <summary>A card with a label, the value, and a bar with its marks. From 100 px of height the caption has a line of its own.</summary>
    public static void Bar(this Painter p, Rect card, Gauge gauge)
    {
        Palette c = p.Colours;
        p.Card(card);
        bool isTall = card.Height >= 100;
        Rect box = card.Inset(12, (card.Height - (isTall ? 92 : 66)) / 2, 12);
        bool isAbnormal = gauge.Severity >= Severity.Warning;
        p.Text(gauge.Label, box.TopPart(18).Inset(right: isAbnormal ? 24 : 0), Font.Label, c.Muted);
        if (isAbnormal) p.Icon(Icons.Of(gauge.Severity), box.TopRight + new Point(-10, 10), 20, c.InkOf(gauge.Severity));
        Rect value = p.Value(gauge.Reading, box.Band(18, 36), Font.Number, isAbnormal ? c.InkOf(gauge.Severity) : null);
        p.RightAligned(gauge.Caption, isTall ? box.Band(73, 18) : box.Band(32, 18).Inset(left: value.Width + 6), Font.Label, c.Muted);
        p.Track(box.Band(isTall ? 58 : 55, 9), gauge);
    }

    public static void Track(this Painter p, Rect track, Gauge gauge)
    {
        p.Box(track, p.Colours.Track, 3);
        p.Box(track.WithWidth(track.Width * gauge.ShareOf(gauge.Reading)), p.Colours.BarOf(gauge.Severity), 3);
        foreach (Reading mark in gauge.Marks.Where(mark => mark.IsKnown))
        {
            double x = Math.Round(track.X + track.Width * gauge.ShareOf(mark));
            p.Box(new Rect(x - 3, track.Y, 6, track.Height), p.Colours.Card, 0);
            p.Box(new Rect(x - 1, track.Y - 3, 2, track.Height + 6), p.Colours.Ink, 0);
        }
    }

    /// <summary>The one value that matters most on a screen.</summary>
    public static void Dial(this Painter p, Rect card, Gauge gauge)
    {
        const double RadiusPx = 88;
        Palette c = p.Colours;
        var centre = new Point(card.Center.X, card.Y + 132);
        double AngleOf(Reading reading) => DialFromDeg + DialSweepDeg * gauge.ShareOf(reading);

        p.Card(card);
        p.Text(gauge.Label, card.Padded().TopPart(18), Font.Label, c.Muted);
        p.Arc(centre, RadiusPx, DialFromDeg, DialFromDeg + DialSweepDeg, c.Track, 16);
        p.Arc(centre, RadiusPx, DialFromDeg, AngleOf(gauge.Reading), c.BarOf(gauge.Severity), 16);
        for (double deg = DialFromDeg; deg <= DialFromDeg + DialSweepDeg; deg += 12)
        {
            p.Line(centre.Polar(71, deg), centre.Polar(75, deg), c.Rule, 1.5);
        }

        foreach (double deg in gauge.Marks.Where(mark => mark.IsKnown).Select(AngleOf))
        {
            p.Line(centre.Polar(RadiusPx - 7, deg), centre.Polar(RadiusPx + 7, deg), c.Card, 3);
            p.Polygon(c.Ink, centre.Polar(RadiusPx + 8, deg), centre.Polar(RadiusPx + 19, deg - 3.2), centre.Polar(RadiusPx + 19, deg + 3.2));
        }

        if (gauge.Severity >= Severity.Warning) p.Icon(Icons.Of(gauge.Severity), centre - new Point(0, 46), 26, c.InkOf(gauge.Severity));
        p.Centred(gauge.Reading.Digits, Boxes.Around(centre - new Point(0, 2), 136, 58), Font.LargeNumber, c.InkOf(gauge.Severity));
        p.Centred(gauge.Reading.Unit, Boxes.Around(centre + new Point(0, 38), 100, 22), Font.Body, c.Muted);
        p.Centred(gauge.Caption, card.Padded().BottomPart(38), Font.Label, c.Muted);
    }

    /// <summary>A state in words, as wide as they need, at one end of the box. Returns what it covers.</summary>
    public static Rect Badge(this Painter p, Rect box, string text, string icon, Severity severity = Severity.Normal, bool isAtRight = false)
    {
        double widthPx = Math.Min(box.Width, p.Measure(text, Font.Strong).Width + 48);
        Rect badge = isAtRight ? box.RightPart(widthPx) : box.LeftPart(widthPx);
        bool isPlain = severity == Severity.Normal;
        p.Box(badge, isPlain ? p.Colours.Card : p.Colours.FillOf(severity), badge.Height / 2, isPlain ? p.Colours.Rule : null);
        p.Icon(icon, new Point(badge.X + 19, badge.Center.Y), 20, p.Colours.OnFillOf(severity));
        p.Text(text, badge.Inset(left: 36, right: 10), Font.Strong, p.Colours.OnFillOf(severity));
        return badge;
    }
}
