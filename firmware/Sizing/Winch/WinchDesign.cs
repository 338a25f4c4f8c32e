using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Winch;

/// <summary>The winch's limits. Each is a ceiling; arrays run by layer, with the layer on the barrel at index 0.</summary>
public sealed class WinchDesign : Design
{
    // Below these the winch is of no use, and a design that needs less has something badly wrong with it.
    private const double LeastPullKn = 10;
    private const double LeastSpeedMps = 0.05;

    public readonly int PullLimitN;
    public readonly int SpeedLimitMmps;
    public readonly int Layers;
    public readonly int WrapsPerLayer;

    /// <summary>The pressure difference across the motor that gives <see cref="PullLimitN"/>, in 0.1 bar.</summary>
    public readonly int[] PullLimitDbar;

    /// <summary>The flow that gives <see cref="SpeedLimitMmps"/>, in 0.1 l/min.</summary>
    public readonly int[] FlowLimitDlpm;

    /// <summary>The length of one wrap, at the rope's centre.</summary>
    public readonly int[] WrapLengthMm;

    public WinchDesign(WinchProfile profile)
    {
        Limit pull = NewLimit("pull", "kN", profile.RatedPullKn.Value, LeastPullKn);
        Limit speed = NewLimit("rope_speed", "m/s", profile.RatedSpeedMps.Value, LeastSpeedMps);
        profile.Structure.Check(this, profile, pull, speed);

        PullLimitN = Maths.Floor(Result("pull_limit_kn", pull.Value) * 1000);
        SpeedLimitMmps = Maths.Floor(Result("speed_limit_mps", speed.Value) * 1000);
        Layers = profile.DrumLayers.Whole;
        WrapsPerLayer = Drum.WrapsPerLayer(profile.DrumRopeWidthMm.Value, profile.RopeDiameterMm.Value);
        PullLimitDbar = new int[Layers];
        FlowLimitDlpm = new int[Layers];
        WrapLengthMm = new int[Layers];
        for (int layer = 1; layer <= Layers; layer++)
        {
            string name = "_layer" + layer.ToString();
            PullLimitDbar[layer - 1] = Maths.Floor(Result("pull_limit" + name + "_bar", WinchLayers.PressureBar(profile, layer, pull.Value)) * 10);
            FlowLimitDlpm[layer - 1] = Maths.Floor(Result("flow_limit" + name + "_lpm", WinchLayers.FlowLpm(profile, layer, speed.Value)) * 10);
            WrapLengthMm[layer - 1] = Maths.Round(Maths.Pi * WinchLayers.DiameterMm(profile, layer));

            // What the tractor would do if nothing held it back.
            Result("tractor_pull" + name + "_kn", profile.TractorPressureBar.Value / WinchLayers.PressureBar(profile, layer, 1));
            Result("tractor_speed" + name + "_mps", profile.TractorFlowLpm.Value / WinchLayers.FlowLpm(profile, layer, 1));
        }

        Result("rotor_mass_kg", WinchLayers.RotorMassKg(profile, 1));
    }
}
