using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Winch;

/// <summary>What the motor sees of the rope on each layer. Layers count from 1 at the barrel.</summary>
internal static class WinchLayers
{
    public static double DiameterMm(WinchProfile winch, int layer) =>
        Drum.LayerDiameterMm(winch.DrumDiameterMm.Value, winch.RopeDiameterMm.Value, layer);

    public static double MotorTorqueNm(WinchProfile winch, int layer, double pullKn) =>
        Drum.TorqueNm(pullKn * 1000, DiameterMm(winch, layer), winch.DrumEfficiency.Value)
        / (winch.GearboxRatio.Value * winch.GearboxEfficiency.Value);

    /// <summary>The difference across the motor while it winds in.</summary>
    public static double PressureBar(WinchProfile winch, int layer, double pullKn) => HydraulicMotor.PressureBar(
        winch.MotorDisplacementCm3.Value, MotorTorqueNm(winch, layer, pullKn), winch.MotorMechanicalEfficiency.Value);

    public static double MotorRpm(WinchProfile winch, int layer, double ropeMps) =>
        Drum.Rpm(ropeMps, DiameterMm(winch, layer)) * winch.GearboxRatio.Value;

    public static double FlowLpm(WinchProfile winch, int layer, double ropeMps) => HydraulicMotor.FlowLpm(
        winch.MotorDisplacementCm3.Value, MotorRpm(winch, layer, ropeMps), winch.MotorVolumetricEfficiency.Value);

    /// <summary>The motor's rotor as a mass that moves with the rope.</summary>
    public static double RotorMassKg(WinchProfile winch, int layer)
    {
        double radiansPerM = 2000 * winch.GearboxRatio.Value / DiameterMm(winch, layer);
        return winch.MotorInertiaKgm2.Value * radiansPerM * radiansPerM;
    }
}
