namespace AttachmentController.Sizing.Elements;

/// <summary>A clevis pin in double shear: an eye in the middle, between the two cheeks of a fork.</summary>
internal static class Pin
{
    public static double EyePressureMpa(double forceN, double diameterMm, double eyeMm) => Stress.DirectMpa(forceN, eyeMm * diameterMm);

    public static double ForkPressureMpa(double forceN, double diameterMm, double cheekMm) =>
        Stress.DirectMpa(forceN, 2 * cheekMm * diameterMm);

    public static double ShearMpa(double forceN, double diameterMm) => Stress.DirectMpa(forceN, 2 * Section.RoundAreaMm2(diameterMm));

    /// <summary>A pin held tight in the eye, so that each end is a short cantilever (Decker, with W = 0.1 d³).</summary>
    public static double TightBendingMpa(double forceN, double diameterMm, double cheekMm) =>
        Stress.BendingMpa(forceN * cheekMm / 4, 0.1 * diameterMm * diameterMm * diameterMm);

    /// <summary>A pin with clearance in both eye and fork: a simply supported beam.</summary>
    public static double LooseBendingMpa(double forceN, double diameterMm, double eyeMm, double cheekMm) =>
        Stress.BendingMpa(forceN * (eyeMm + 2 * cheekMm) / 8, Section.RoundModulusMm3(diameterMm));
}
