namespace AttachmentController.Sizing.Elements;

/// <summary>A smooth rope drum, wound in layers that count from 1 at the barrel.</summary>
internal static class Drum
{
    /// <summary>The diameter at the rope's centre, where the pull acts.</summary>
    public static double LayerDiameterMm(double barrelMm, double ropeMm, int layer) => barrelMm + (2 * layer - 1) * ropeMm;

    /// <summary>Whole wraps. The small allowance keeps an exact fit from being lost to rounding.</summary>
    public static int WrapsPerLayer(double widthMm, double ropeMm) => Maths.Floor(Maths.Ratio(widthMm, ropeMm) + 1e-9);

    public static double CapacityM(double barrelMm, double ropeMm, int wrapsPerLayer, int layers) =>
        Maths.Pi * (barrelMm + layers * ropeMm) * wrapsPerLayer * layers / 1000;

    public static double Rpm(double ropeMps, double diameterMm) => Maths.Ratio(60000 * ropeMps, Maths.Pi * diameterMm);

    public static double TorqueNm(double pullN, double diameterMm, double efficiency) => Maths.Ratio(pullN * diameterMm / 2000, efficiency);

    /// <summary>The wall's compression where the rope runs on.</summary>
    public static double HoopMpa(double pullN, double pitchMm, double wallMm) => Maths.Ratio(0.5 * pullN, pitchMm * wallMm);

    /// <summary>The wall's local bending under one wrap.</summary>
    public static double BendingMpa(double pullN, double barrelMm, double wallMm) =>
        Maths.Ratio(0.96 * pullN, Maths.Sqrt(barrelMm * wallMm * wallMm * wallMm));

    /// <summary>The bending of a welded end plate under the rope's side thrust.</summary>
    public static double EndPlateMpa(double thrustN, double hubMm, double barrelMm, double plateMm) =>
        Maths.Ratio(1.44 * (1 - 2 * Maths.Min(1, Maths.Ratio(hubMm, barrelMm)) / 3) * thrustN, plateMm * plateMm);
}
