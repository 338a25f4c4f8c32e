using Avalonia.Media;
using Avalonia.Media.Immutable;
using Avalonia.Media.TextFormatting;

namespace AttachmentController.Panel.Drawing;

/// <summary>The panel's scale of type.</summary>
internal readonly record struct Font(double SizePx, FontWeight Weight, bool IsTabular = false)
{
    public const double SmallestPx = 15;

    public static readonly Font Label = new(SmallestPx, FontWeight.Medium);
    public static readonly Font Body = new(17, FontWeight.Medium);
    public static readonly Font Strong = new(17, FontWeight.SemiBold);
    public static readonly Font Heading = new(21, FontWeight.SemiBold);
    public static readonly Font SmallNumber = new(20, FontWeight.SemiBold, true);
    public static readonly Font Number = new(30, FontWeight.SemiBold, true);
    public static readonly Font LargeNumber = new(48, FontWeight.SemiBold, true);
}

internal sealed record Typeset(TextLayout Layout, double SizePx, bool Fits);

/// <summary>Lays out text to fit a box, and keeps the layouts that recent frames have used.</summary>
internal sealed class Typesetter
{
    private const int KeptLayouts = 500;
    private const double Leading = 1.2;

    public static readonly FontFamily Inter = new("avares://Avalonia.Fonts.Inter/Assets#Inter");

    // Digits of one width keep a changing value from trembling.
    private static readonly FontFeatureCollection Tabular = [FontFeature.Parse("tnum")];

    private Dictionary<(string, Size, Font, Color, TextAlignment), Typeset> _recent = [];
    private Dictionary<(string, Size, Font, Color, TextAlignment), Typeset> _older = [];

    public Typeset Fit(string text, Size room, Font font, Color colour, TextAlignment align)
    {
        var key = (text, room, font, colour, align);
        if (_recent.TryGetValue(key, out Typeset? set)) return set;
        if (_recent.Count >= KeptLayouts) (_older, _recent) = (_recent, []);
        return _recent[key] = _older.GetValueOrDefault(key) ?? Shrink(text, room, font, colour, align);
    }

    private static Typeset Shrink(string text, Size room, Font font, Color colour, TextAlignment align)
    {
        for (double sizePx = font.SizePx; ; sizePx--)
        {
            var layout = new TextLayout(
                text, new Typeface(Inter, weight: font.Weight), sizePx, new ImmutableSolidColorBrush(colour), align,
                    TextWrapping.WrapWithOverflow,
                maxWidth: Math.Max(1, room.Width), lineHeight: Math.Round(sizePx * Leading), fontFeatures: font.IsTabular ? Tabular : null);
            bool fits = layout.Width <= room.Width + 0.5 && layout.Height <= room.Height + 0.5;
            if (fits || sizePx <= Font.SmallestPx) return new Typeset(layout, sizePx, fits);
            layout.Dispose();
        }
    }
}
