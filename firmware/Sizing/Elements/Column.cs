namespace AttachmentController.Sizing.Elements;

/// <summary>Buckling of a steel strut. The length is the effective one: as built between two pins, twice that with one end free.</summary>
internal static class Column
{
    public const double SteelModulusMpa = 210000;

    /// <summary>The limit of proportionality, as a share of the yield strength.</summary>
    private const double ElasticShare = 0.8;

    public static double Slenderness(double lengthMm, double secondMomentMm4, double areaMm2) =>
        lengthMm * Maths.Sqrt(Maths.Ratio(areaMm2, secondMomentMm4));

    public static double ElasticLimitMpa(double yieldMpa) => ElasticShare * yieldMpa;

    /// <summary>Euler's formula holds above this slenderness.</summary>
    public static double LimitSlenderness(double yieldMpa) => Maths.Pi * Maths.Sqrt(Maths.Ratio(SteelModulusMpa, ElasticLimitMpa(yieldMpa)));

    public static double EulerN(double lengthMm, double secondMomentMm4) =>
        Maths.Ratio(Maths.Pi * Maths.Pi * SteelModulusMpa * secondMomentMm4, lengthMm * lengthMm);

    /// <summary>Euler's load for a slender strut; for a stocky one, Tetmajer's straight line from there up to yield.</summary>
    public static double CriticalN(double lengthMm, double secondMomentMm4, double areaMm2, double yieldMpa)
    {
        double relative = Maths.Ratio(Slenderness(lengthMm, secondMomentMm4, areaMm2), LimitSlenderness(yieldMpa));
        return relative >= 1 ? EulerN(lengthMm, secondMomentMm4) : areaMm2 * yieldMpa * (1 - (1 - ElasticShare) * relative);
    }
}
