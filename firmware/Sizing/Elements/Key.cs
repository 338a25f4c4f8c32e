namespace AttachmentController.Sizing.Elements;

/// <summary>Parallel keys and straight splines.</summary>
internal static class Key
{
    public static double ForceN(double torqueNm, double shaftMm) => Maths.Ratio(2000 * torqueNm, shaftMm);

    /// <summary>The pressure on the flank, half of whose height stands in the hub.</summary>
    public static double PressureMpa(double forceN, double heightMm, double lengthMm, int keys) =>
        Maths.Ratio(forceN, 0.5 * heightMm * lengthMm * keys);

    /// <summary>Several keys never share the load evenly.</summary>
    public static double AllowedMpa(double hubAllowedMpa, int keys) => keys > 1 ? 0.8 * hubAllowedMpa : hubAllowedMpa;

    /// <summary>The plain shaft that is as strong in torsion as a splined one.</summary>
    public static double SplineCoreMm(double outerMm, double rootMm) => (outerMm + Maths.Min(outerMm, rootMm)) / 2;
}
