using System.Globalization;

namespace AttachmentController.Desktop.Running;

/// <summary>Makes labels of the plant's names, which end in their unit.</summary>
internal static class Names
{
    private static readonly (string Ending, string Unit)[] Units =
    [
        ("_deg_per_kn", "°/kN"), ("_mm", "mm"), ("_cm", "cm"), ("_m", "m"), ("_deg", "°"), ("_bar", "bar"), ("_c", "°C"), ("_v", "V"),
        ("_percent", "%"), ("_kw", "kW"), ("_kg", "kg"), ("_lpm", "l/min"), ("_kmh", "km/h"), ("_kgm2", "kg/m²"), ("_n", "N"), ("_kn", "kN"),
        ("_nm", "N m"), ("_rpm", "rpm"), ("_mps", "m/s"), ("_s", "s"),
    ];

    public static string Label(string name)
    {
        var text = string.Join(' ', name.Split('_').Select(word => word == "pto" ? "PTO" : word));
        return text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];
    }

    public static (string Label, string Unit) Quantity(string name) =>
        Array.Find(Units, each => name.EndsWith(each.Ending, StringComparison.Ordinal)) is ({ } ending, var unit)
            ? (Label(name[..^ending.Length]), unit)
            : (Label(name), "");

    /// <summary>Fixed decimals, so that a changing value does not tremble, and never "-0".</summary>
    public static string Fixed(double value, int decimals = 0) =>
        (Math.Round(value, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture);

    /// <summary>About three digits.</summary>
    public static string Brief(double value) => Fixed(value, Math.Abs(value) switch { >= 100 => 0, >= 1 => 1, _ => 2 });
}
