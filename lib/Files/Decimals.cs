using System.Globalization;
using System.Text.RegularExpressions;

namespace AttachmentController.Files;

/// <summary>Numbers as people type them, and as every file and message of ours spells them.</summary>
internal static partial class Decimals
{
    public static bool LooksLikeNumber(string text) => StartOfNumber().IsMatch(text);

    /// <summary>Reads a decimal point or a decimal comma, and refuses what could be either a decimal comma or a thousands mark.</summary>
    public static double Parse(string text, Place place)
    {
        if (Ambiguous().IsMatch(text))
        {
            throw place.Error($"'{text}' could mean two numbers. Write {text.Replace(',', '.')} or {text.Replace(",", "")}.");
        }

        return double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : throw place.Error($"'{text}' is not a number. Write it like 1234.5, without a unit or thousands marks.");
    }

    public static string Exact(double value) => value.ToString("0.##########", CultureInfo.InvariantCulture);

    /// <summary>Four significant digits, but never fewer than the whole part has, and no exponent.</summary>
    public static string Short(double value)
    {
        if (value == 0 || !double.IsFinite(value)) return Math.Abs(value).ToString(CultureInfo.InvariantCulture);
        return Exact(Math.Round(value, Math.Clamp(3 - (int)Math.Floor(Math.Log10(Math.Abs(value))), 0, 6)) + 0.0);
    }

    [GeneratedRegex(@"^[+-]?[.,]?\d")]
    private static partial Regex StartOfNumber();

    [GeneratedRegex(@"^[+-]?[1-9]\d{0,2},\d{3}$")]
    private static partial Regex Ambiguous();
}
