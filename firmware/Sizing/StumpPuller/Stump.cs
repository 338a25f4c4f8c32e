namespace AttachmentController.Sizing.StumpPuller;

/// <summary>The stump in the ground.</summary>
internal static class Stump
{
    /// <summary>The upward pull for a whole stump: a fit to field trials, so species and soil scatter widely about it.</summary>
    public static double ForceN(double diameterCm) => 6541.6226 * (Maths.Pow(diameterCm, 0.6396) + Maths.Exp(0.041189 * diameterCm) - 1);
}
