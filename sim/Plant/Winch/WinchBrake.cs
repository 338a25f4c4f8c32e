using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Mechanics;

namespace AttachmentController.Plant.Winch;

/// <summary>
/// The spring-applied brake. Oil reaches it through a reducing valve, a check valve and two 3/2 valves in series. The release
/// valve drains it quickly, and the dump valve, which is nearer the brake, through an orifice.
/// It takes too little oil to matter to the main circuit, so it is solved apart.
/// </summary>
internal sealed class WinchBrake(MachineSetup setup, RotaryBody shaft)
{
    private const double FeedPa = 30 * Si.Bar;
    private const double OpenLagS = 0.06;
    private const double OrificeLagS = 0.33;
    private const double BurstLagS = 0.01;
    private const double CoolingLagS = 10;

    private readonly double _fullNm = setup.Dimension("brake.torque_nm");
    private readonly double _releasePa = setup.Dimension("brake.release_bar") * Si.Bar;

    public Spool Valve { get; } = new();

    /// <summary>Wired in parallel with the supply valve, so that a stuck release valve cannot keep the brake off.</summary>
    public Spool DumpValve { get; } = new();

    public double PressurePa { get; private set; }

    public bool IsFree => PressurePa >= _releasePa;

    /// <summary>Failure: the share of its torque that the worn brake still gives.</summary>
    public double Grip { get; set; } = 1;

    public bool HoseBurst { get; set; }

    /// <summary>The work of slipping, less what has cooled.</summary>
    public double HeatJ { get; private set; }

    public void Step(bool isReleaseOn, bool isSupplyOn, double supplyPa)
    {
        var release = Valve.Advance(isReleaseOn ? 1 : 0, Machine.StepS);
        var dump = DumpValve.Advance(isSupplyOn ? 1 : 0, Machine.StepS);
        var (targetPa, lagS) = HoseBurst ? (0, BurstLagS)
            : dump < 0.5 ? (0, OrificeLagS)
            : release < 0.5 ? (0, OpenLagS)
            : (Math.Max(PressurePa, Math.Min(supplyPa, FeedPa)), OpenLagS);
        PressurePa = Lag.Follow(PressurePa, targetPa, lagS, Machine.StepS);
        shaft.BrakeNm = Grip * _fullNm * Math.Max(0, 1 - PressurePa / _releasePa);
        HeatJ = Lag.Follow(HeatJ, 0, CoolingLagS, Machine.StepS) + shaft.BrakeNm * Math.Abs(shaft.SpeedRadS) * Machine.StepS;
    }
}
