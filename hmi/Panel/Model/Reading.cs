using System.Globalization;
using AttachmentController.Control;

namespace AttachmentController.Panel.Model;

/// <summary>A number as the operator reads it. One that the controller has not reported, or cannot measure, is NaN and shows as a dash.</summary>
internal readonly record struct Reading(double Value, string Unit, int Decimals, NumberFormatInfo Format)
{
    public bool IsKnown => double.IsFinite(Value);

    /// <summary>For a drawing, which needs some pose.</summary>
    public double OrZero => IsKnown ? Value : 0;

    public bool IsAngle => Unit == "°";

    public string Digits => IsKnown ? (Math.Round(Value, Decimals) + 0.0).ToString("F" + Decimals, Format) : "–";

    public static double Scale(ValueEntry entry) => Math.Pow(10, entry.Decimals);

    public Reading Rounded(int decimals) => this with { Decimals = decimals };

    /// <summary>With no more decimals than it has.</summary>
    public Reading Trimmed()
    {
        int decimals = Decimals;
        while (decimals > 0 && Math.Abs(Math.Round(Value, decimals - 1) - Math.Round(Value, Decimals)) < 1e-9) decimals--;
        return Rounded(decimals);
    }

    /// <summary>To three figures, or to its whole part if that is longer.</summary>
    public Reading Short() => Rounded(Math.Abs(Value) switch { >= 100 => 0, >= 10 => 1, >= 1 => 2, _ => 3 }).Trimmed();

    public override string ToString() => Unit.Length == 0 || !IsKnown ? Digits : IsAngle ? Digits + Unit : $"{Digits}\u00A0{Unit}";
}
