using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Ports;
using AttachmentController.Plant.World;

namespace AttachmentController.Plant.Winch;

/// <summary>The forestry winch on its tractor: its world, its wiring and its step.</summary>
internal sealed partial class WinchMachine : Machine
{
    private const double DeadWrapSwitchM = 0.25;

    /// <summary>How far before the fairlead, and before the dead wraps, a final limit cuts the coil.</summary>
    private const double FinalLimitM = 0.1;
    private const double CreepMps = 0.025;
    private const double TiltSwitchDeg = 23;
    private const double GroundDegPerS = 10;
    private const double RearingLagS = 0.3;

    private readonly Circuit _circuit = new();
    private readonly Knob _tractorFlow, _tractorPressure, _ropeOut, _oil, _pitch, _roll, _give;
    private readonly Button _pull, _payOut;
    private readonly OutputPort _supplyCoil, _pullCoil, _payOutCoil, _reliefCoil, _brakeCoil;
    private double _groundPitchDeg, _rearingDeg;

    public WinchMachine(MachineSetup setup)
        : base(setup)
    {
        Drum = new WinchDrum(setup);
        Hydraulics = new WinchCircuit(setup, _circuit, Drum.Shaft);
        Brake = new WinchBrake(setup, Drum.Shaft);
        Load = new WinchLoad(setup, _circuit, Drum);

        _tractorFlow = Add(new Knob("tractor_flow_lpm", setup.Dimension("tractor.flow_lpm"), 0, 250, "The oil that the tractor really gives"));
        _tractorPressure = Add(new Knob("tractor_pressure_bar", setup.Dimension("tractor.pressure_bar"), 50, 350, "Its real relief setting"));
        _ropeOut = Add(new Knob("start_rope_m", 0.22, 0.2, Drum.WorkingLengthM, "Rope out at the start") { IsStartOnly = true });
        _oil = Add(new Knob("start_oil_c", 40, -20, 110, "Oil temperature at the start") { IsStartOnly = true });
        _pitch = Add(new Knob("ground_pitch_deg", 0, -30, 30, "The ground under the tractor, nose up"));
        _roll = Add(new Knob("ground_roll_deg", 0, -30, 30, "The ground under the tractor, to the right"));
        _give = Add(new Knob("ground_give_deg_per_kn", 0.02, 0, 0.3, "How far the pull rears the tractor; more on soft ground"));
        DeclareLoad();

        _pull = Control("pull", "Pull");
        _payOut = Control("pay_out", "Pay out");
        Harness.Contact("lever", () => _pull.IsPressed || _payOut.IsPressed);
        Harness.Contact("slow", Add(new Button("slow", ButtonKind.Other, "Slow speed")));
        var hookSwitchM = setup.Dimension("hook.switch_m");
        Harness.Contact("hook_switch", () => Drum.RopeOutM > hookSwitchM);
        Harness.Contact("dead_wrap_switch", () => Drum.RopeOutM < Drum.WorkingLengthM - DeadWrapSwitchM);
        var upright = Harness.Contact("tilt_switch", () => TiltDeg < TiltSwitchDeg);
        var hook = new FinalLimit("hook_final_limit", () => Drum.RopeOutM > FinalLimitM);
        var deadWraps = new FinalLimit("dead_wrap_final_limit", () => Drum.RopeOutM < Drum.WorkingLengthM - FinalLimitM);
        _supplyCoil = Harness.Coil("supply_valve");
        _pullCoil = Harness.Coil("pull_coil", () => hook.Conducts && upright.Conducts);
        _payOutCoil = Harness.Coil("pay_out_coil", () => deadWraps.Conducts);
        _reliefCoil = Harness.Coil("relief_coil");
        _brakeCoil = Harness.Coil("brake_coil");
        DeclareSensors();
        DeclareParts(hook, deadWraps);
        DeclareProbes();
        DeclareHazards();
    }

    public WinchDrum Drum { get; }

    public WinchCircuit Hydraulics { get; }

    public WinchBrake Brake { get; }

    public WinchLoad Load { get; }

    public double PitchDeg => _groundPitchDeg + _rearingDeg;

    public double RollDeg { get; private set; }

    public double TiltDeg => Math.Sqrt(PitchDeg * PitchDeg + RollDeg * RollDeg);

    public override bool IsMoving => Math.Min(Math.Abs(Drum.RopeSpeedMps), Math.Abs(_meanSpeedMps.Value)) > CreepMps;

    public override double StoppingTimeS => 0.7;

    public override void Start()
    {
        Drum.WindTo(_ropeOut.Value);
        Load.LayOut();
        Hydraulics.Tractor.OilTemperatureC = _oil.Value;
        (_groundPitchDeg, RollDeg) = (_pitch.Value, _roll.Value);
        _innermostM = _outermostM = Drum.RopeOutM;
    }

    protected override void Advance()
    {
        Hydraulics.SupplyValve.Command = _supplyCoil.Current;
        Hydraulics.Valve.Command = _pullCoil.Current - _payOutCoil.Current;
        Hydraulics.Relief.Command = _reliefCoil.Current;
        Hydraulics.Feed(_tractorFlow.Value * Si.Lpm, _tractorPressure.Value * Si.Bar);
        Brake.Step(_brakeCoil.IsOn, _supplyCoil.IsOn, Hydraulics.GalleryPa);
        Load.Follow();
        _circuit.Step(StepS);
        Drum.Follow(Load.PullN);

        const double mostDeg = GroundDegPerS * StepS;
        _groundPitchDeg += Math.Clamp(_pitch.Value - _groundPitchDeg, -mostDeg, mostDeg);
        RollDeg += Math.Clamp(_roll.Value - RollDeg, -mostDeg, mostDeg);
        _rearingDeg = Lag.Follow(_rearingDeg, _give.Value * Load.PullN / 1000, RearingLagS, StepS);
        Watch();
    }

    private void DeclareLoad()
    {
        var mass = Add(new Knob("log_kg", 3000, 200, 8000, "The next log that is hooked"));
        var slope = Add(new Knob("slope_deg", 15, 0, 35, "The slope up which it is pulled"));
        var friction = Add(new Knob("log_friction", 0.6, 0.02, 0.8, "Its friction: 0.5 to 0.8 for a log, far less for a load on wheels"));
        Happening("hook_log", () => Load.Hook(mass.Value, slope.Value * Si.Degree, friction.Value), "A log is chokered to the hook");
        Happening("unhook", Load.Unhook, "The choker is undone, if the rope is slack");
        Happening("snag", Load.Snag, "The log runs into a stump");
        Happening("free_log", Load.Free, "The log comes free");
    }

    private void DeclareSensors()
    {
        var motor = Hydraulics.Motor;
        Harness.Sensor("pull_pressure", SignalRange.Current, 0, 400, 0.4, () => motor.A.PressurePa / Si.Bar);
        Harness.Sensor("pay_out_pressure", SignalRange.Current, 0, 400, 0.4, () => motor.B.PressurePa / Si.Bar);
        Harness.Sensor("brake_pressure", SignalRange.Current, 0, 60, 0.1, () => Brake.PressurePa / Si.Bar);
        Harness.Sensor("pitch", SignalRange.Voltage, -45, 45, 0.1, () => PitchDeg);
        Harness.Sensor("roll", SignalRange.Voltage, -45, 45, 0.1, () => RollDeg);
        Harness.Sensor("oil_temperature", SignalRange.Current, -40, 150, 0.2, () => Hydraulics.Tractor.OilTemperatureC);
        var countsPerTurn = Setup.Dimension("encoder.counts_per_turn");
        Harness.Counter("drum_encoder", isQuadrature: true, () => Drum.TurnsPerS * countsPerTurn);
    }

    private void DeclareParts(params FinalLimit[] limits)
    {
        Parts.AddRange(limits.Select(limit => limit.Part));
        Parts.AddRange(Hydraulics.Parts);
        Part(HydraulicParts.Valve("brake_valve", Brake.Valve));
        Part(HydraulicParts.Valve("brake_dump_valve", Brake.DumpValve));
        Part(new Part("brake_hose", PartKind.Hose, () => Brake.HoseBurst = false, new FailureKind("burst", _ => Brake.HoseBurst = true)));
        Part(new Part("brake", PartKind.Mechanism, () => Brake.Grip = 1, new FailureKind("worn", share => Brake.Grip = Math.Clamp(share, 0, 1), 0.1)));
    }
}
