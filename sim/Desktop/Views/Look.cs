namespace AttachmentController.Desktop.Views;

/// <summary>The window's colours and type.</summary>
internal static class Look
{
    public static readonly Color Window = Rgb(0xDDE2E7), Card = Rgb(0xFAFBFC), Bar = Rgb(0x1D252D), Desk = Rgb(0x2B343D), Rule = Rgb(0xC5CCD3);
    public static readonly Color Ink = Rgb(0x161C22), Muted = Rgb(0x56616C), White = Colors.White;
    public static readonly Color Accent = Rgb(0x1668D0), Good = Rgb(0x1E7F45), Amber = Rgb(0xFFC53D), Red = Rgb(0xC81E1E);
    public static readonly Color Paint = Rgb(0xE8A013), PaintDark = Rgb(0xB5770A), Steel = Rgb(0x3B4550), Chrome = Rgb(0xAEB8C2);
    public static readonly Color Wood = Rgb(0xD9B077), Bark = Rgb(0x7A5433), Soil = Rgb(0xB79A76), Grass = Rgb(0x7FA85A), Sky = Rgb(0xE4F0F8);

    /// <summary>Told apart with any kind of colour blindness.</summary>
    public static readonly Color[] Series = [Rgb(0x0072B2), Rgb(0xD98A00), Rgb(0x009E73), Rgb(0xCC79A7)];

    public static readonly Font Small = new(11, FontWeight.Medium, true), Body = new(12.5, FontWeight.Medium);
    public static readonly Font Strong = new(12.5, FontWeight.SemiBold, true);
    public static readonly Font Heading = new(16, FontWeight.SemiBold), Figure = new(19, FontWeight.SemiBold, true);

    /// <summary>Dresses the panel's sketch of a tractor in green.</summary>
    public static readonly Palette Palette = Palette.Day with
    {
        Ink = Ink,
        Muted = Muted,
        Rule = Rgb(0x3F7D4E),
        Steel = Rgb(0x2A3036),
        Card = Rgb(0xD3E8F5),
        Track = Rgb(0xE3DFCF),
    };

    public static Color Rgb(uint rgb) => Color.FromUInt32(0xFF000000 | rgb);

    public static Color Faded(this Color colour, double opacity) => new((byte)(255 * Math.Clamp(opacity, 0, 1)), colour.R, colour.G, colour.B);

    public static Color Towards(this Color from, Color to, double share)
    {
        byte Mix(byte a, byte b) => (byte)double.Lerp(a, b, Math.Clamp(share, 0, 1));
        return new Color(255, Mix(from.R, to.R), Mix(from.G, to.G), Mix(from.B, to.B));
    }

    /// <summary>Blue without pressure, then from yellow to red. Square root, because the machines work at anything from 10 to 250 bar.</summary>
    public static Color Oil(double bar) => bar < 2.5 ? Rgb(0x8DB8E0) : Rgb(0xFBC846).Towards(Red, Math.Sqrt((bar - 2.5) / 200));

    public static IBrush Brush(this Color colour) => new SolidColorBrush(colour).ToImmutable();
}
