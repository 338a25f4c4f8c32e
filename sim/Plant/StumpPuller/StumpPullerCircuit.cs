using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Ports;
using AttachmentController.Plant.World;

namespace AttachmentController.Plant.StumpPuller;

/// <summary>
/// The hydraulics. The PTO's pump feeds three proportional reducing valves through the supply valve: one for the grip, one for the lift,
/// and one for second arm, swing and leg. While the supply valve is off, an unloading valve on the same output sends the oil back.
/// </summary>
internal sealed class StumpPullerCircuit
{
    private const double CompensatorPa = 3 * Si.Bar;
    private static readonly Rating Wide = Rating.Lpm(100, atBar: 5);

    private readonly Circuit _circuit = new();
    private readonly Func<string, double> _dimension;
    private readonly Harness _harness;
    private readonly List<ValveSection> _sections = [];
    private readonly List<ReducerSection> _reducers = [];
    private readonly List<DirectionalValve> _valves = [];
    private readonly OutputPort _supplyCoil, _loweringCoil;
    private readonly OnOffValve _series, _unloader, _gripRelease;
    private readonly DirectionalValve _lowering;
    private readonly double _displacementM3, _ratedM3S;

    public StumpPullerCircuit(Func<string, double> dimension, Harness harness, Arms arms)
    {
        (_dimension, _harness) = (dimension, harness);
        _displacementM3 = dimension("pump.displacement_cm3") * Si.Cm3;
        _ratedM3S = _displacementM3 * dimension("pto.rpm") / 60;
        _supplyCoil = harness.Coil("supply_valve");
        Pump = _circuit.Add(new TractorSupply(_ratedM3S, dimension("pump.relief_bar") * Si.Bar, 10 * Si.LpmPerBar));

        // A tank of about 150 l, with a cooler.
        (Pump.HeatCapacityJPerK, Pump.CoolingWPerK) = (350e3, 400);
        _series = _circuit.Add(new OnOffValve(Pump.Outlet, Feed, Wide, ventTo: _circuit.Tank));
        _unloader = _circuit.Add(new OnOffValve(Pump.Outlet, _circuit.Tank, Wide));
        Parts.AddRange(
            HydraulicParts.Valve("series_valve", _series.Spool),
            HydraulicParts.Valve("unloading_valve", _unloader.Spool),
            HydraulicParts.Hose("supply_hose", Pump.Outlet));

        foreach (var cylinder in arms.All) _circuit.Add(cylinder);
        Gallery = AddReducer("gallery", Feed, 250);
        var switchPa = dimension("lift.switch_bar") * Si.Bar;
        var liftSwitch = harness.Contact("lift_switch", () => arms.Lift.A.PressurePa < switchPa);
        AddGrip(arms.Grip, liftSwitch);
        _gripRelease = _circuit.Add(new OnOffValve(arms.Grip.A, _circuit.Tank, Rating.Lpm(20, atBar: 5)));
        _loweringCoil = harness.Coil("lift_down_coil");
        _lowering = AddLift(arms.Lift);
        AddArm(arms.Arm);
        AddSwing(arms.Swing);
        AddPilotChecked("leg", "down", "up", Gallery, arms.Leg);
    }

    public List<Part> Parts { get; } = [];

    public TractorSupply Pump { get; }

    /// <summary>After the supply valve.</summary>
    public Volume Feed { get; } = new(0.3 * Si.Litre);

    /// <summary>After the reducing valve of second arm, swing and leg.</summary>
    public Volume Gallery { get; }

    /// <summary>What the five directional valves take together.</summary>
    public double FlowM3S => _valves.Sum(valve => valve.SupplyFlowM3S);

    public void Step(double ptoRpm, double gripRelease)
    {
        _gripRelease.Command = gripRelease;
        Pump.FlowM3S = _displacementM3 * ptoRpm / 60;
        _series.Command = _supplyCoil.Current;
        _unloader.Command = 1 - _supplyCoil.Current;
        _lowering.Command = _loweringCoil.Current;
        foreach (var reducer in _reducers) reducer.Drive();
        foreach (var section in _sections) section.Drive();
        _circuit.Step(Machine.StepS);
    }

    /// <summary>At supply pressure a finger would give thirteen times its force, so two reducing valves stand in series.</summary>
    private void AddGrip(Cylinder grip, ContactPort liftSwitch)
    {
        var between = new Volume(0.1 * Si.Litre);
        var backstop = _circuit.Add(new ReducingValve(Feed, between, _dimension("grip.backstop_bar") * Si.Bar, Wide, 30 * Si.LpmPerBar));
        Parts.Add(HydraulicParts.PressureValve("grip_backstop_valve", failure => backstop.Failure = failure));
        AddPilotChecked("grip", "close", "open", AddReducer("grip", between, 40), grip, liftSwitch);
    }

    /// <summary>
    /// Single-acting, so it can never jack the tractor up. A block on its port holds a check valve for the way in, and for the way out a
    /// pilot check valve and a metering valve in series. The main valve's second port only opens that pilot.
    /// </summary>
    private DirectionalValve AddLift(Cylinder lift)
    {
        var tank = _circuit.Tank;
        var (line, pilot, block) = (Hose("lift_up"), Hose("lift_pilot"), new Volume(0.05 * Si.Litre));
        var rating = new Rating(FullFlowM3S("lift", lift), CompensatorPa);
        AddSection("lift", AddReducer("lift", Feed, 250), line, pilot, rating, _harness.Coil("lift_up_coil"), _loweringCoil, 1, centreOpening: 0);
        _circuit.Add(new Orifice(pilot, tank, Rating.Lpm(2, atBar: 90)));
        _circuit.Add(new Orifice(lift.B, tank, Rating.Lpm(500, atBar: 1)));
        AddHolding("lift_check_valve", new PilotCheckValve(line, lift.A, tank));
        AddHolding("lift_holding_valve", new PilotCheckValve(block, lift.A, pilot));
        var lowering = ValveSection.AddValve(_circuit, block, tank, tank, rating, CompensatorPa, centreOpening: 0);
        Parts.Add(HydraulicParts.Valve("lowering_valve", lowering.Spool));
        return lowering;
    }

    /// <summary>Its load draws it in, so only its piston side needs holding. A rooted stump can draw it out a little, so that side is kept full.</summary>
    private void AddArm(Cylinder arm)
    {
        var line = Hose("arm_out");
        AddSection("arm", "out", "in", Gallery, arm, line, arm.B, centreOpening: 0.01);
        Parts.Add(HydraulicParts.Hose("arm_in_hose", arm.B));
        AddHolding("arm_holding_valve", new CounterbalanceValve(line, arm.A, arm.B, 60 * Si.Bar, 3, 2 * Si.LpmPerBar) { PilotLagS = 0.05 });
        _circuit.Add(CheckValve.AntiCavitation(_circuit.Tank, arm.A));
    }

    /// <summary>Brake valves without a pilot, which a mass this great would make hunt. They hold it on a side slope.</summary>
    private void AddSwing(Cylinder swing)
    {
        var (left, right) = (Hose("swing_left"), Hose("swing_right"));
        AddSection("swing", "left", "right", Gallery, swing, left, right, centreOpening: 0.02);
        AddHolding("swing_left_holding_valve", new CounterbalanceValve(right, swing.B, left, 24 * Si.Bar, 0, 3 * Si.LpmPerBar));
        AddHolding("swing_right_holding_valve", new CounterbalanceValve(left, swing.A, right, 18 * Si.Bar, 0, 3 * Si.LpmPerBar));
        foreach (var (name, chamber) in new[] { ("swing_left", swing.A), ("swing_right", swing.B) })
        {
            // Against its own momentum, when the gripper meets something.
            var relief = _circuit.Add(new ReliefValve(chamber, _circuit.Tank, _dimension("swing.relief_bar") * Si.Bar));
            Parts.Add(HydraulicParts.PressureValve(name + "_relief_valve", failure => relief.Failure = failure));
        }
    }

    /// <summary>A closed centre and a pilot check valve both hold the piston side. An orifice drains the rod side, and with it the pilot.</summary>
    private void AddPilotChecked(string name, string extend, string retract, Volume supply, Cylinder cylinder, ContactPort? cut = null)
    {
        var line = Hose($"{name}_{extend}");
        AddSection(name, extend, retract, supply, cylinder, line, cylinder.B, centreOpening: 0, cut);
        Parts.Add(HydraulicParts.Hose($"{name}_{retract}_hose", cylinder.B));
        _circuit.Add(new Orifice(cylinder.B, _circuit.Tank, Rating.Lpm(0.7, atBar: 20)));
        AddHolding(name + "_holding_valve", new PilotCheckValve(line, cylinder.A, cylinder.B, pilotRatio: 4));
    }

    private double FullFlowM3S(string name, Cylinder cylinder) => Math.Min(_ratedM3S, cylinder.Size.Count * _dimension(name + ".flow_lpm") * Si.Lpm);

    private Volume Hose(string name)
    {
        var hose = new Volume(0.2 * Si.Litre);
        Parts.Add(HydraulicParts.Hose(name + "_hose", hose));
        return hose;
    }

    private Volume AddReducer(string name, Volume feed, double fullBar)
    {
        var gallery = new Volume(0.1 * Si.Litre);
        var reducer = new ReducerSection(_circuit, _harness.Coil(name + "_reducer_coil"), feed, gallery, fullBar, Wide);
        _reducers.Add(reducer);
        Parts.Add(HydraulicParts.PressureValve(name + "_reducing_valve", reducer.Fail));
        return gallery;
    }

    private void AddHolding(string name, LoadHoldingValve valve)
    {
        _circuit.Add(valve);
        Parts.Add(HydraulicParts.PressureValve(name, failure => valve.Failure = failure));
    }

    /// <summary>The switch <paramref name="cut"/> is in the retracting coil's wire.</summary>
    private void AddSection(
        string name, string extend, string retract, Volume supply, Cylinder cylinder, Volume a, Volume b, double centreOpening, ContactPort? cut = null)
    {
        var positive = _harness.Coil($"{name}_{extend}_coil");
        var negative = _harness.Coil($"{name}_{retract}_coil", cut is null ? null : () => cut.Conducts);
        var rating = new Rating(FullFlowM3S(name, cylinder), CompensatorPa);
        AddSection(name, supply, a, b, rating, positive, negative, cylinder.Size.AnnulusAreaM2 / cylinder.Size.CapAreaM2, centreOpening);
    }

    private void AddSection(
        string name, Volume supply, Volume a, Volume b, Rating rating, OutputPort positive, OutputPort negative, double negativeShare, double centreOpening)
    {
        var valve = ValveSection.AddValve(_circuit, supply, a, b, rating, CompensatorPa, centreOpening);
        _valves.Add(valve);
        _sections.Add(new ValveSection(valve, positive, negative, negativeShare));
        Parts.Add(HydraulicParts.Valve(name + "_valve", valve.Spool));
    }
}
