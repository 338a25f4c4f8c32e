namespace AttachmentController.Sizing.Elements;

/// <summary>A double-acting hydraulic cylinder.</summary>
internal static class Cylinder
{
    public static double PistonAreaMm2(double boreMm) => Section.RoundAreaMm2(boreMm);

    /// <summary>The rod side. Zero where the rod would fill the bore.</summary>
    public static double AnnulusAreaMm2(double boreMm, double rodMm) =>
        Maths.Max(0, Section.RoundAreaMm2(boreMm) - Section.RoundAreaMm2(rodMm));

    public static double ForceN(double pressureBar, double areaMm2, double efficiency) => pressureBar / 10 * areaMm2 * efficiency;

    public static double PressureBar(double forceN, double areaMm2, double efficiency) => Maths.Ratio(10 * forceN, areaMm2 * efficiency);

    public static double SpeedMps(double flowLpm, double areaMm2, double volumetricEfficiency) =>
        Maths.Ratio(volumetricEfficiency * flowLpm * 1000 / 60, areaMm2);

    public static double FlowLpm(double speedMps, double areaMm2) => speedMps * areaMm2 * 60 / 1000;

    /// <summary>The push that buckles a cylinder pinned at both ends, taking the rod's section over the whole length.</summary>
    public static double RodBucklingN(double rodMm, double pinToPinMm, double yieldMpa) =>
        Column.CriticalN(pinToPinMm, Section.RoundSecondMomentMm4(rodMm), Section.RoundAreaMm2(rodMm), yieldMpa);
}
