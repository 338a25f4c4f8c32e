namespace AttachmentController.Sizing.Elements;

/// <summary>A beam on two supports, A and B. Positions run from A towards B, and may lie beyond either.</summary>
internal static class Beam
{
    public static double ReactionBN(double forceN, double positionMm, double spanMm) =>
        forceN * positionMm * Maths.Ratio(1, spanMm);

    public static double ReactionAN(double forceN, double positionMm, double spanMm) => forceN - ReactionBN(forceN, positionMm, spanMm);
}
