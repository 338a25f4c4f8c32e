namespace AttachmentController.Sizing.Elements;

/// <summary>Bolts.</summary>
internal static class Bolt
{
    public static double ShearMpa(double forceN, double shankMm, int planes) =>
        Stress.DirectMpa(forceN, planes * Section.RoundAreaMm2(shankMm));

    /// <summary>For a fitted bolt under alternating load (Decker).</summary>
    public static double AllowedShearMpa(double yieldMpa) => 0.4 * yieldMpa;
}
