namespace AttachmentController.Sizing.Elements;

/// <summary>One tube sliding in another on two pads: one at the mouth, one at the inner tube's tail.</summary>
internal static class Telescope
{
    /// <summary>The moment is taken about the mouth.</summary>
    public static double TailReactionN(double momentNmm, double overlapMm) => Maths.Ratio(momentNmm, overlapMm);

    public static double FrictionN(double momentNmm, double sideLoadN, double overlapMm, double friction) =>
        friction * (2 * TailReactionN(momentNmm, overlapMm) + sideLoadN);
}
