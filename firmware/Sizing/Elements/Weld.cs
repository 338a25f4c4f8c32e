namespace AttachmentController.Sizing.Elements;

/// <summary>Fillet welds, with the throat laid flat into the joint's plane. The height lies in the plane of bending.</summary>
internal static class Weld
{
    /// <summary>A weld all round a part of this width and height.</summary>
    public static double RingAreaMm2(double widthMm, double heightMm, double throatMm) =>
        Section.BoxAreaMm2(widthMm + 2 * throatMm, heightMm + 2 * throatMm, throatMm);

    public static double RingModulusMm3(double widthMm, double heightMm, double throatMm) =>
        Section.BoxModulusMm3(widthMm + 2 * throatMm, heightMm + 2 * throatMm, throatMm);

    /// <summary>The same ring twisted, as a thin closed section (Bredt).</summary>
    public static double RingTorsionModulusMm3(double widthMm, double heightMm, double throatMm) =>
        2 * throatMm * (widthMm + throatMm) * (heightMm + throatMm);

    /// <summary>Two parallel runs, one on each face of a plate.</summary>
    public static double PairAreaMm2(double lengthMm, double throatMm) => 2 * throatMm * lengthMm;

    /// <summary>Two runs, bent in the plate's plane.</summary>
    public static double PairModulusMm3(double lengthMm, double throatMm) => Section.RectangleModulusMm3(2 * throatMm, lengthMm);

    /// <summary>Two runs, bent across the plate's thickness.</summary>
    public static double PairFlatModulusMm3(double lengthMm, double plateMm, double throatMm) =>
        Maths.Ratio(
            Section.RectangleSecondMomentMm4(lengthMm, plateMm + 2 * throatMm) - Section.RectangleSecondMomentMm4(lengthMm, plateMm),
            plateMm / 2 + throatMm);

    /// <summary>Under a steady load. A thick weld is allowed less, for its locked-in stress.</summary>
    public static double StaticAllowedMpa(double parentMpa, double throatMm) => parentMpa * Maths.Min(1, 0.8 * (1 + Maths.Ratio(1, throatMm)));

    /// <summary>The equivalent stress from the normal stress and the shear in the throat's own plane.</summary>
    public static double ReducedMpa(double normalMpa, double shearMpa) => Maths.Sqrt(normalMpa * normalMpa + 1.8 * shearMpa * shearMpa);

    /// <summary>What is left of a run without the craters at its two ends.</summary>
    public static double EffectiveLengthMm(double lengthMm, double throatMm) => Maths.Max(0, lengthMm - 2 * throatMm);

    public static double FatigueAllowedMpa(double parentFatigueMpa, double notchFactor, double safety) =>
        Maths.Ratio(parentFatigueMpa, notchFactor * safety);
}
