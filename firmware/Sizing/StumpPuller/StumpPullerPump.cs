using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.StumpPuller;

/// <summary>The pump on the PTO, and the pressure that the lift needs of it.</summary>
internal sealed class StumpPullerPump
{
    private readonly Parameter _efficiency;
    private readonly Parameter _maxFlowLpm;
    private readonly Parameter _ptoKw;

    public StumpPullerPump(Profile profile)
    {
        _efficiency = profile.Number(160, "pump.efficiency", 0.75, 0.5, 1);
        profile.About(Source.Stated, "Overall efficiency of the pump");
        _maxFlowLpm = profile.Number(161, "pump.max_flow_lpm", 225, 20, 600);
        profile.About(Source.Stated, "Flow of the pump at its highest speed");
        _ptoKw = profile.Number(162, "pto.power_kw", 50.7, 10, 300);
        profile.About(Source.Stated, "Power of the tractor at its PTO");
    }

    public void Check(Design design, StumpPullerProfile puller, StumpPullerLimits limits)
    {
        double pumpLpm = design.Result("pump_flow_lpm", Pump.FlowLpm(puller.PumpDisplacementCm3.Value, puller.PtoRpm.Value, 1));
        design.Require("pump.speed", pumpLpm, _maxFlowLpm.Value, "l/min");
        design.Explain("Pump, highest speed", "V·n ≤ Qmax", "table 5");
        design.Given("V", puller.PumpDisplacementCm3.Value, "cm³");
        design.Given("n", puller.PtoRpm.Value, "rpm");

        design.Govern(limits.Flow, "pump.flow", limits.Flow.Nominal, pumpLpm, "l/min");
        design.Explain("Pump's flow, for lift and gripper together", "1.01·(Q1 + z·Q3) ≤ V·n", "(62), (68), (70), (72)");
        design.Given("Q1", puller.LiftFlowLpm.Value, "l/min");
        design.Given("z", puller.Fingers.Value, "");
        design.Given("Q3", puller.GripFlowLpm.Value, "l/min");

        design.Govern(limits.Supply, "pto.power", Pump.PowerKw(pumpLpm, limits.Supply.Nominal, _efficiency.Value), _ptoKw.Value, "kW");
        design.Explain("Tractor's power, for the pump at full pressure", "Q·p / η", "(63), (73)");
        design.Given("Q", pumpLpm, "l/min");
        design.Given("p", limits.Supply.Nominal, "bar");
        design.Given("η", _efficiency.Value, "");

        double liftN = puller.LiftForceKn.Value * 1000;
        double liftBar = design.Result("lift_limit_bar", Cylinder.PressureBar(liftN, puller.Lift.PistonMm2, puller.LiftEfficiency.Value));
        design.Result("lift_power_kw", Pump.PowerKw(StumpPullerLimits.Leakage * puller.LiftFlowLpm.Value, liftBar, _efficiency.Value));
        design.Govern(limits.Pull, "lift.pressure", liftBar, Maths.Min(puller.LiftRatedBar.Value, limits.Supply.Value), "bar");
        design.Explain("Lift cylinder's pressure, within its rating and the supply", "4·F / (π·D²·η)", "(2), (61)");
        design.Given("F", liftN, "N");
        design.Given("D", puller.Lift.BoreMm.Value, "mm");
        design.Given("η", puller.LiftEfficiency.Value, "");
    }
}
