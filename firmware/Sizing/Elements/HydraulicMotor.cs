namespace AttachmentController.Sizing.Elements;

/// <summary>A fixed-displacement motor. Pressures are differences across it.</summary>
internal static class HydraulicMotor
{
    public static double TorqueNm(double displacementCm3, double pressureBar, double mechanicalEfficiency) =>
        displacementCm3 * pressureBar * mechanicalEfficiency / (20 * Maths.Pi);

    public static double PressureBar(double displacementCm3, double torqueNm, double mechanicalEfficiency) =>
        Maths.Ratio(torqueNm, TorqueNm(displacementCm3, 1, mechanicalEfficiency));

    public static double FlowLpm(double displacementCm3, double rpm, double volumetricEfficiency) =>
        Maths.Ratio(displacementCm3 * rpm / 1000, volumetricEfficiency);
}
