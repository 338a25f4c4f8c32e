using System.Runtime.CompilerServices;

namespace AttachmentController.Plant.Hydraulics;

/// <summary>Refuses a dimension that would otherwise turn the whole circuit into NaN many steps later.</summary>
internal static class Require
{
    public static double Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value > 0 && double.IsFinite(value) ? value : throw new ArgumentOutOfRangeException(name, value, "Must be above zero.");
}
