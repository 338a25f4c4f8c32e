namespace AttachmentController.Plant.Hydraulics;

/// <summary>Data-sheet units in SI: multiply to convert to SI (<c>160 * Si.Bar</c>), divide to convert back.</summary>
internal static class Si
{
    public const double Bar = 1e5;
    public const double Litre = 1e-3;
    public const double Lpm = Litre / 60;
    public const double LpmPerBar = Lpm / Bar;
    public const double Mm = 1e-3;
    public const double Cm3 = 1e-6;
    public const double Rpm = Math.PI / 30;
    public const double Degree = Math.PI / 180;
    public const double GravityMps2 = 9.81;
}
