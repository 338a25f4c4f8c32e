namespace AttachmentController.Sizing.Elements;

/// <summary>A fixed-displacement pump.</summary>
internal static class Pump
{
    public static double FlowLpm(double displacementCm3, double rpm, double volumetricEfficiency) =>
        displacementCm3 * rpm * volumetricEfficiency / 1000;

    /// <summary>The power at the shaft; with an efficiency of 1, the power in the oil.</summary>
    public static double PowerKw(double flowLpm, double pressureBar, double efficiency) =>
        Maths.Ratio(flowLpm * pressureBar / 600, efficiency);
}
