namespace AttachmentController.Sizing.Elements;

/// <summary>Properties of cross-sections. The height lies in the plane of bending.</summary>
internal static class Section
{
    public static double RoundAreaMm2(double diameterMm) => Maths.Pi * diameterMm * diameterMm / 4;

    public static double RoundSecondMomentMm4(double diameterMm) => RoundModulusMm3(diameterMm) * diameterMm / 2;

    /// <summary>In bending; the polar modulus is twice this.</summary>
    public static double RoundModulusMm3(double diameterMm) => Maths.Pi * diameterMm * diameterMm * diameterMm / 32;

    public static double RectangleSecondMomentMm4(double widthMm, double heightMm) => widthMm * heightMm * heightMm * heightMm / 12;

    public static double RectangleModulusMm3(double widthMm, double heightMm) => widthMm * heightMm * heightMm / 6;

    /// <summary>A rectangular tube by its outer size. Walls that meet make it solid.</summary>
    public static double BoxAreaMm2(double widthMm, double heightMm, double wallMm) =>
        widthMm * heightMm - Inside(widthMm, wallMm) * Inside(heightMm, wallMm);

    public static double BoxSecondMomentMm4(double widthMm, double heightMm, double wallMm) =>
        RectangleSecondMomentMm4(widthMm, heightMm) - RectangleSecondMomentMm4(Inside(widthMm, wallMm), Inside(heightMm, wallMm));

    public static double BoxModulusMm3(double widthMm, double heightMm, double wallMm) =>
        Maths.Ratio(BoxSecondMomentMm4(widthMm, heightMm, wallMm), heightMm / 2);

    private static double Inside(double outsideMm, double wallMm) => Maths.Max(0, outsideMm - 2 * wallMm);
}
