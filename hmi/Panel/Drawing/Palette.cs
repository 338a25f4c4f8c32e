using Avalonia.Media;

namespace AttachmentController.Panel.Drawing;

/// <summary>How much something calls for attention. Each level above the normal has a shape of its own as well as a colour.</summary>
internal enum Severity
{
    Normal,

    /// <summary>Nothing is wrong, but the operator has to act.</summary>
    Prompt,
    Warning,
    Alarm,
}

/// <summary>A theme: greys for all that is normal, amber and red for what is not.</summary>
internal sealed record Palette(
    Color Base, Color Card, Color Key, Color Rule, Color Track, Color Steel, Color Muted, Color Ink, Color Strong, Color OnStrong,
    Color Solid, Color Warning, Color WarningInk, Color Alarm, Color AlarmInk)
{
    public static readonly Palette Day = new(
        Base: Rgb(0xCDD2D7), Card: Rgb(0xE9ECEF), Key: Rgb(0xFBFCFD), Rule: Rgb(0x9DA6AF), Track: Rgb(0xCBD1D7), Steel: Rgb(0x76818C),
        Muted: Rgb(0x47515B), Ink: Rgb(0x11161B), Strong: Rgb(0x2B343D), OnStrong: Rgb(0xFFFFFF),
        Solid: Rgb(0x2B343D), Warning: Rgb(0xFFB81F), WarningInk: Rgb(0x8F5200), Alarm: Rgb(0xC01A1A), AlarmInk: Rgb(0xB31414));

    public static readonly Palette Night = new(
        Base: Rgb(0x090B0D), Card: Rgb(0x171B1F), Key: Rgb(0x282E35), Rule: Rgb(0x454E57), Track: Rgb(0x2E353C), Steel: Rgb(0x66717C),
        Muted: Rgb(0x9CA6B0), Ink: Rgb(0xDCE1E6), Strong: Rgb(0xAAB4BE), OnStrong: Rgb(0x0B0E11),
        Solid: Rgb(0x525E6A), Warning: Rgb(0xDB9A12), WarningInk: Rgb(0xF0B232), Alarm: Rgb(0xB01E1E), AlarmInk: Rgb(0xFF7066));

    /// <summary>The ground in a drawing.</summary>
    public Color Soil => Color.FromArgb(140, Track.R, Track.G, Track.B);

    /// <summary>The ground of a banner or a badge.</summary>
    public Color FillOf(Severity severity) => severity switch
    {
        Severity.Alarm => Alarm,
        Severity.Warning => Warning,
        Severity.Prompt => Solid,
        _ => Card,
    };

    /// <summary>What is written on <see cref="FillOf"/>.</summary>
    public Color OnFillOf(Severity severity) => severity switch
    {
        Severity.Alarm or Severity.Prompt => Colors.White,
        Severity.Warning => Colors.Black,
        _ => Ink,
    };

    /// <summary>What is written on a card.</summary>
    public Color InkOf(Severity severity) => severity switch
    {
        Severity.Alarm => AlarmInk,
        Severity.Warning => WarningInk,
        _ => Ink,
    };

    /// <summary>A gauge's bar, or a part of a drawing that is at work.</summary>
    public Color BarOf(Severity severity) => severity < Severity.Warning ? Strong : FillOf(severity);

    private static Color Rgb(uint rgb) => Color.FromUInt32(0xFF000000 | rgb);
}
