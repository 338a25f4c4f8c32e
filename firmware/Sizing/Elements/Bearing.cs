namespace AttachmentController.Sizing.Elements;

/// <summary>Rolling bearings, by their basic rating life.</summary>
internal static class Bearing
{
    public const double BallExponent = 3;
    public const double RollerExponent = 10.0 / 3;

    /// <summary>Past this share of the dynamic rating the life formula no longer holds: the raceway is dented, not just worn.</summary>
    public const double HeaviestShare = 0.5;

    /// <summary>The dynamic rating with which nine in ten bearings last the given time.</summary>
    public static double RequiredRatingN(double loadN, double rpm, double lifeH, double exponent) =>
        loadN * Maths.Pow(60 * rpm * lifeH / 1e6, 1 / exponent);
}
