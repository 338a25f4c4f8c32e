namespace AttachmentController.Sizing.Elements;

/// <summary>An open drive of wedge belts over two pulleys. Diameters and lengths are at the pitch line.</summary>
internal static class VBelt
{
    public static double LengthMm(double centresMm, double largeMm, double smallMm) =>
        2 * centresMm + Maths.Pi / 2 * (largeMm + smallMm) + Maths.Ratio((largeMm - smallMm) * (largeMm - smallMm), 4 * centresMm);

    public static double CentresMm(double lengthMm, double largeMm, double smallMm)
    {
        double half = Maths.Max(0, lengthMm / 4 - Maths.Pi / 8 * (largeMm + smallMm));
        return half + Maths.Sqrt(half * half - (largeMm - smallMm) * (largeMm - smallMm) / 8);
    }

    public static double SpeedMps(double pulleyMm, double rpm) => Maths.Pi * pulleyMm * rpm / 60000;

    public static double BendsPerS(double speedMps, double lengthMm) => Maths.Ratio(2000 * speedMps, lengthMm);

    /// <summary>The arc of contact on the smaller pulley.</summary>
    public static double WrapRad(double centresMm, double largeMm, double smallMm) =>
        2 * Maths.Acos(Maths.Ratio(Maths.Abs(largeMm - smallMm), 2 * centresMm));

    /// <summary>
    /// The share of its rating that a belt keeps on a short arc. Catalogues list it against (D − d) / a in steps of 0.05;
    /// this curve runs from 1 on equal pulleys through the one entry that the thesis quotes, 0.95 at 0.7.
    /// </summary>
    public static double WrapFactor(double wrapRad)
    {
        double x = -Maths.Floor(-2 * Maths.Cos(wrapRad / 2) / 0.05) * 0.05 / 0.7;
        return 1 - 0.05 * Maths.Max(x, x * x);
    }

    public static double BeltsRequired(double designPowerKw, double beltKw, double lengthFactor, double wrapFactor) =>
        Maths.Ratio(designPowerKw, beltKw * lengthFactor * wrapFactor);

    /// <summary>The groove's wedging multiplies the friction of the bare materials.</summary>
    public static double WedgeFriction(double friction, double grooveDeg) => Maths.Ratio(friction, Maths.Sin(Maths.Radians(grooveDeg / 2)));

    /// <summary>The least tension in the slack side that carries the force without slip.</summary>
    public static double SlackN(double forceN, double wedgeFriction, double wrapRad) =>
        Maths.Ratio(forceN, Maths.Exp(wedgeFriction * wrapRad) - 1);

    public static double ShaftLoadN(double tightN, double slackN, double wrapRad) =>
        Maths.Sqrt(tightN * tightN + slackN * slackN - 2 * tightN * slackN * Maths.Cos(wrapRad));
}
