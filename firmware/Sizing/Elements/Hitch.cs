namespace AttachmentController.Sizing.Elements;

/// <summary>An implement carried on the tractor's three-point linkage.</summary>
internal static class Hitch
{
    /// <summary>The pull in a level top link, which the two lower links together return as a push.</summary>
    public static double TopLinkN(double weightN, double overhangMm, double mastHeightMm) =>
        Maths.Ratio(weightN * overhangMm, mastHeightMm);

    /// <summary>The load on each of the two lower pins.</summary>
    public static double LowerPinN(double weightN, double topLinkN) => Maths.Hypot(weightN, topLinkN) / 2;
}
