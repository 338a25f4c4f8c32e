namespace AttachmentController.Sizing.Elements;

/// <summary>Steel wire rope.</summary>
internal static class Rope
{
    /// <summary>Ropes of one construction and grade break in proportion to the square of their diameter.</summary>
    public static double BreakKn(double diameterMm, double strengthMpa) => strengthMpa * diameterMm * diameterMm / 1000;

    public static double RequiredBreakKn(double pullKn, double safety) => pullKn * safety;

    /// <summary>The least diameter, at the rope's centre, round which it may be bent.</summary>
    public static double LeastBendMm(double diameterMm, double bendRatio) => bendRatio * diameterMm;

    /// <summary>The stress in the core of one clamp bolt: tension, twist from tightening, and bending from the clamp's friction.</summary>
    public static double ClampBoltMpa(double clampN, double coreAreaMm2, double coreMm, double leverMm, double friction) =>
        clampN * (Maths.Ratio(1.3, coreAreaMm2) + Maths.Ratio(32 * friction * leverMm, Maths.Pi * coreMm * coreMm * coreMm));
}
