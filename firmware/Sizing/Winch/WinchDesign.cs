using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Winch;

/// <summary>The winch's limits. Each is a ceiling; arrays run by layer, with the layer on the barrel at index 0.</summary>
public sealed class WinchDesign : Design
{
    /// <summary>The slowest speed that the valve meters. No cap can hold the rope under it.</summary>
    public const int CreepMmps = 40;

    // Below these the winch is of no use, and a design that needs less has something badly wrong with it.
    private const double LeastPullKn = 10;
    private const double LeastSpeedMps = 0.05;

    /// <summary>The relief valve's highest setting, as a share of the limit. The rest is for its override and the sensors' error.</summary>
    private const double SetShare = 0.93;

    /// <summary>The snag tables end here: a longer rope counts as this long, which errs on the safe side.</summary>
    private const int SnagTableM = 50;

    private const double CounterbalanceMargin = 1.1;
    private const double LeakageRatedMps = 0.2;

    /// <summary>At a smaller opening the directional valve's throttled centre takes the oil, and no pressure builds.</summary>
    private const double LeastOpening = 0.05;

    public readonly int PullLimitN;
    public readonly int SpeedLimitMmps;
    public readonly int Layers;
    public readonly int WrapsPerLayer;
    public readonly int BrakeFreeDbar;

    /// <summary>The pressure difference across the motor that gives <see cref="PullLimitN"/>, in 0.1 bar.</summary>
    public readonly int[] PullLimitDbar;

    /// <summary>The highest setting of the relief valve, in 0.1 bar.</summary>
    public readonly int[] ReliefLimitDbar;

    /// <summary>The opening of the directional valve that would give 1 m/s if the motor did not leak.</summary>
    public readonly int[] ValvePermillePerMps;

    /// <summary>The opening that makes up for the motor's leakage at 1000 bar.</summary>
    public readonly int LeakagePermillePerKbar;

    /// <summary>By whole metres of free rope: what a rigid snag adds to the relief valve's pull for each m/s.</summary>
    public readonly int[] SnagNsPerM = new int[SnagTableM + 1];

    /// <summary>By whole metres of free rope: the speed at which a snag stays under the peak, even at the relief valve's highest setting.</summary>
    public readonly int[] SnagSpeedMmps = new int[SnagTableM + 1];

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
        ReliefLimitDbar = new int[Layers];
        ValvePermillePerMps = new int[Layers];
        WrapLengthMm = new int[Layers];
        double volumetric = profile.MotorVolumetricEfficiency.Value;
        double permillePerLpm = 1000 / profile.ValveFlowLpm.Value;
        for (int layer = 1; layer <= Layers; layer++)
        {
            string name = "_layer" + layer.ToString();
            PullLimitDbar[layer - 1] = Maths.Floor(Result("pull_limit" + name + "_bar", WinchLayers.PressureBar(profile, layer, pull.Value)) * 10);
            ReliefLimitDbar[layer - 1] = Maths.Floor(Maths.Min(SetShare * PullLimitDbar[layer - 1], profile.ReliefMaxBar.Value * 10));
            Result("flow_limit" + name + "_lpm", WinchLayers.FlowLpm(profile, layer, speed.Value));
            ValvePermillePerMps[layer - 1] = Maths.Floor(WinchLayers.FlowLpm(profile, layer, 1) * volumetric * permillePerLpm);
            WrapLengthMm[layer - 1] = Maths.Round(Maths.Pi * WinchLayers.DiameterMm(profile, layer));

            // What the tractor would do if nothing held it back.
            Result("tractor_pull" + name + "_kn", profile.TractorPressureBar.Value / WinchLayers.PressureBar(profile, layer, 1));
            Result("tractor_speed" + name + "_mps", profile.TractorFlowLpm.Value / WinchLayers.FlowLpm(profile, layer, 1));
        }

        double leakageLpm = WinchLayers.FlowLpm(profile, 1, LeakageRatedMps) * (1 - volumetric);
        LeakagePermillePerKbar = Maths.Floor(1000 * leakageLpm * permillePerLpm / WinchLayers.PressureBar(profile, 1, pull.Nominal));
        BrakeFreeDbar = profile.BrakeReleaseBar.Times(10);
        Result("encoder_step_mm", Maths.Pi * WinchLayers.DiameterMm(profile, Layers) / profile.EncoderCounts.Value);
        Result("relief_least_pull_kn", profile.ReliefMinBar.Value / WinchLayers.PressureBar(profile, 1, 1));
        TabulateSnag(profile, pull.Value);

        Advise("valve.metering", LeastOpening * profile.ValveFlowLpm.Value, WinchLayers.FlowLpm(profile, 1, CreepMmps / 1000.0) * volumetric, "l/min");
        Explain("Directional valve, small enough to meter the slowest speed", "0.05·Qv ≤ Q", "");
        Given("Qv", profile.ValveFlowLpm.Value, "l/min");

        Require("counterbalance.setting", CounterbalanceMargin * profile.ReliefMaxBar.Value, profile.CounterbalanceBar.Value, "bar");
        Explain("Counterbalance valve, holds whatever the motor can pull", "1.1·pr ≤ pc", "");
        Given("pr", profile.ReliefMaxBar.Value, "bar");
    }

    /// <summary>
    /// A snag stops the turning masses against the rope's spring, which adds v·√(k·m), and turns the whole flow through the relief
    /// valve, which adds its override. Both are worst on the first layer, so that layer stands for all.
    /// </summary>
    private void TabulateSnag(WinchProfile profile, double pullKn)
    {
        double radiusM = WinchLayers.DiameterMm(profile, 1) / 2000;
        double massKg = Result("rotor_mass_kg", WinchLayers.RotorMassKg(profile, 1)) + profile.DrumInertiaKgm2.Value / (radiusM * radiusM);
        double overrideBar = WinchLayers.FlowLpm(profile, 1, 1) / profile.ReliefLpmPerBar.Value;
        double overrideNsPerM = 1000 * overrideBar / WinchLayers.PressureBar(profile, 1, 1);
        double oneMetreNsPerM = Maths.Sqrt(profile.RopeStiffnessMn.Value * 1e6 * massKg);
        double roomN = 1000 * (Result("snag_peak_limit_kn", pullKn * profile.PeakRatio.Value) - SetShare * pullKn);
        for (int metres = 0; metres <= SnagTableM; metres++)
        {
            double nsPerM = overrideNsPerM + oneMetreNsPerM / Maths.Sqrt(Maths.Max(metres, profile.HookSwitchM.Value));
            SnagNsPerM[metres] = Maths.Round(nsPerM);
            SnagSpeedMmps[metres] = Maths.Floor(Maths.Min(1000 * roomN / nsPerM, SpeedLimitMmps));
        }

        Result("snag_speed_lowest_mps", SnagSpeedMmps[0] / 1000.0);
        Result("snag_speed_3m_mps", SnagSpeedMmps[3] / 1000.0);
        Result("snag_speed_10m_mps", SnagSpeedMmps[10] / 1000.0);

        Require("snag.creep", SnagNsPerM[3] * (CreepMmps / 1e6), roomN / 1000, "kN");
        Explain("Snag on 3 m of rope at the slowest speed, within the peak limit", "v·(c + √(k·m)) ≤ Fpeak − 0.93·F", "");
        Given("v", CreepMmps / 1000.0, "m/s");
        Require("relief.override", overrideNsPerM * (CreepMmps / 1e6), (1 - SetShare) * pullKn, "kN");
        Explain("Relief valve's override at the slowest speed, within the pull limit", "v·c ≤ 0.07·F", "");
        Given("c", overrideNsPerM / 1000, "kN s/m");
    }
}
