namespace AttachmentController.Plant.Hydraulics;

/// <summary>A first-order lag, stable at any step.</summary>
internal static class Lag
{
    public static double Follow(double value, double target, double lagS, double stepS)
    {
        var gap = value - target;

        // Arriving exactly lets a shut valve be tight, and keeps denormal numbers out of the solver.
        if (Math.Abs(gap) < 1e-6 || 2 * lagS <= stepS) return target;
        return target + gap * (2 * lagS - stepS) / (2 * lagS + stepS);
    }
}
