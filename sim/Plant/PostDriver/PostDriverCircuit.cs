using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Ports;
using AttachmentController.Plant.World;

namespace AttachmentController.Plant.PostDriver;

/// <summary>
/// The hydraulics. The supply valve feeds the hammer at the tractor's pressure, and the four cylinder valves through one
/// proportional reducing valve. While it is off, an unloading valve on the same output sends the tractor's oil back.
/// </summary>
internal sealed class PostDriverCircuit
{
    private const double CompensatorPa = 2 * Si.Bar;
    private const double ReducerBar = 100;

    private readonly Circuit _circuit = new();
    private readonly Func<string, double> _dimension;
    private readonly Harness _harness;
    private readonly Boom _boom;
    private readonly List<ValveSection> _sections = [];
    private readonly OutputPort _supplyCoil, _hammerCoil;
    private readonly OnOffValve _series, _unloader;
    private readonly ReducerSection _reducer;
    private readonly ReliefValve _hammer;
    private readonly DirectionalValve _hammerValve;
    private readonly double _meanTiltLeverM, _tiltLeverPerRad;

    public PostDriverCircuit(Func<string, double> dimension, Harness harness, Boom boom, ContactPort postSwitch, ContactPort crowdSwitch)
    {
        (_dimension, _harness, _boom) = (dimension, harness, boom);
        var tank = _circuit.Tank;
        _supplyCoil = harness.Coil("supply_valve");
        var reducerCoil = harness.Coil("reducer_coil");
        _hammerCoil = harness.Coil("hammer_coil", () => postSwitch.Conducts);
        Tractor = _circuit.Add(new TractorSupply(dimension("tractor.flow_lpm") * Si.Lpm, dimension("tractor.pressure_bar") * Si.Bar));
        _series = _circuit.Add(new OnOffValve(Tractor.Outlet, Feed, Rating.Lpm(60, atBar: 5), ventTo: tank));
        _unloader = _circuit.Add(new OnOffValve(Tractor.Outlet, tank, Rating.Lpm(60, atBar: 5)));
        _reducer = new ReducerSection(_circuit, reducerCoil, Feed, Gallery, ReducerBar, Rating.Lpm(20, atBar: 10));

        // The hammer's piston starts to cycle a little under its least working pressure, which it reaches at its least flow.
        var hammerRating = new Rating(dimension("hammer.min_lpm") * Si.Lpm, CompensatorPa);
        _hammerValve = ValveSection.AddValve(_circuit, Feed, HammerLine, tank, hammerRating, CompensatorPa, centreOpening: 1);
        _hammer = _circuit.Add(new ReliefValve(HammerLine, tank, (dimension("hammer.min_bar") - 4) * Si.Bar, dimension("hammer.min_lpm") / 4 * Si.LpmPerBar));
        Parts.AddRange(
            HydraulicParts.Valve("series_valve", _series.Spool),
            HydraulicParts.Valve("unloading_valve", _unloader.Spool),
            HydraulicParts.Valve("hammer_valve", _hammerValve.Spool),
            new Part("hammer", PartKind.Mechanism, () => _hammer.Failure = ValveFailure.None,
                new FailureKind("seized", _ => _hammer.Failure = ValveFailure.StuckShut)),
            HydraulicParts.PressureValve("reducing_valve", _reducer.Fail),
            HydraulicParts.Hose("supply_hose", Tractor.Outlet),
            HydraulicParts.Hose("hammer_hose", HammerLine));

        // The tilt cylinder's lever has its mean value with the mast upright, and the drawing's value at full tilt.
        var tiltAngleRad = dimension("tilt.angle_deg") * Si.Degree;
        var fullLeverM = (Math.Cos(tiltAngleRad) * dimension("tilt.height_mm") - Math.Sin(tiltAngleRad) * dimension("tilt.offset_mm")) * Si.Mm;
        _meanTiltLeverM = boom.TiltSize.StrokeM / (2 * boom.Tilt.MaxRad);
        _tiltLeverPerRad = Math.Clamp(fullLeverM - _meanTiltLeverM, -_meanTiltLeverM / 2, _meanTiltLeverM / 2) / boom.Tilt.MaxRad;

        AddMast(crowdSwitch);
        AddReach();
        TiltPiston = AddTilt();
        (SlewLeftPiston, SlewRightPiston) = AddSlew();
    }

    public List<Part> Parts { get; } = [];

    public TractorSupply Tractor { get; }

    /// <summary>After the supply valve.</summary>
    public Volume Feed { get; } = new(0.2 * Si.Litre);

    /// <summary>After the reducing valve.</summary>
    public Volume Gallery { get; } = new(0.1 * Si.Litre);

    public Volume HammerLine { get; } = new(0.2 * Si.Litre);

    public Piston TiltPiston { get; }

    public Piston SlewLeftPiston { get; }

    public Piston SlewRightPiston { get; }

    public double HammerFlowM3S => _hammer.FlowM3S;

    /// <summary>Fills the chambers so that every cylinder starts at rest under its load.</summary>
    public void Balance()
    {
        _boom.Mast.BalanceLoad();
        TiltPiston.Lever = _meanTiltLeverM + _tiltLeverPerRad * _boom.Tilt.AngleRad;
        TiltPiston.ExtensionM = (_boom.Tilt.AngleRad + _boom.Tilt.MaxRad) * _meanTiltLeverM;
        var tiltN = _boom.Tilt.ExternalTorqueNm / TiltPiston.Lever;
        TiltPiston.B.PressurePa = Math.Max(0, tiltN) / _boom.TiltSize.AnnulusAreaM2;
        TiltPiston.A.PressurePa = Math.Max(0, -tiltN) / _boom.TiltSize.CapAreaM2;
        foreach (var piston in new[] { SlewLeftPiston, SlewRightPiston })
        {
            piston.ExtensionM = Math.Abs(piston.Lever) * _boom.Slew.MaxRad + piston.Lever * _boom.Slew.AngleRad;
            piston.A.PressurePa = Math.Max(0, -_boom.Slew.ExternalTorqueNm / piston.Lever) / _boom.SlewSize.CapAreaM2;
        }
    }

    public void Step()
    {
        _series.Command = _supplyCoil.Current;
        _unloader.Command = 1 - _supplyCoil.Current;
        _reducer.Drive();
        _hammerValve.Command = _hammerCoil.Current;
        foreach (var section in _sections) section.Drive();
        TiltPiston.Lever = _meanTiltLeverM + _tiltLeverPerRad * _boom.Tilt.AngleRad;
        _circuit.Step(Machine.StepS);
    }

    private static Volume Hose() => new(0.05 * Si.Litre);

    /// <summary>The mast's weight is always more than the crowd, so only its piston side ever holds a load.</summary>
    private void AddMast(ContactPort crowdSwitch)
    {
        var mast = _circuit.Add(_boom.Mast);
        var line = Hose();
        var downMps = _dimension("mast.down_speed_mps");
        var upM3S = _dimension("mast.speed_mps") * mast.Size.CapAreaM2;
        var downCoil = _harness.Coil("mast_down_coil", () => crowdSwitch.Conducts);
        AddSection("mast", _harness.Coil("mast_up_coil"), downCoil, line, mast.B, upM3S, downMps * mast.Size.AnnulusAreaM2, 0.005);
        var weightPa = mast.MassKg * Si.GravityMps2 / mast.Size.CapAreaM2;
        AddHolding("mast_holding_valve", new(line, mast.A, mast.B, 2 * weightPa, 3, downMps * mast.Size.CapAreaM2 / (2 * Si.Bar)) { PilotLagS = 0.08 });
        Parts.AddRange(HydraulicParts.Hose("mast_up_hose", line), HydraulicParts.Hose("mast_down_hose", mast.B));
    }

    /// <summary>The boom's pads hold it on any lean, so it needs no load-holding valve.</summary>
    private void AddReach()
    {
        var reach = _circuit.Add(_boom.Reach);
        var speedMps = _dimension("reach.speed_mps");
        var (outCoil, inCoil) = (_harness.Coil("reach_out_coil"), _harness.Coil("reach_in_coil"));
        AddSection("reach", outCoil, inCoil, reach.A, reach.B, speedMps * reach.Size.CapAreaM2, speedMps * reach.Size.AnnulusAreaM2, 0);
        Parts.AddRange(HydraulicParts.Hose("reach_out_hose", reach.A), HydraulicParts.Hose("reach_in_hose", reach.B));
    }

    /// <summary>The cylinder stands behind the mast, so its rod side carries the boom. The spool's closed centre backs its holding valves up.</summary>
    private Piston AddTilt()
    {
        var size = _boom.TiltSize;
        var piston = _circuit.Add(new Piston(_boom.Tilt, Hose(), Hose(), size) { Lever = _meanTiltLeverM, MechanicalEfficiency = 0.97 });
        var (outLine, inLine) = (Hose(), Hose());
        var speedMps = _dimension("tilt.speed_dps") * Si.Degree * _meanTiltLeverM;
        var (capM3S, rodM3S) = (speedMps * size.CapAreaM2, speedMps * size.AnnulusAreaM2);
        AddSection("tilt", _harness.Coil("tilt_out_coil"), _harness.Coil("tilt_in_coil"), outLine, inLine, capM3S, rodM3S, 0);
        var holdsN = 1.3 * _boom.WorstTiltNm / (_meanTiltLeverM + _tiltLeverPerRad * _boom.Tilt.MaxRad);
        AddHolding("tilt_out_holding_valve", new(inLine, piston.B, outLine, holdsN / size.AnnulusAreaM2, 3, rodM3S / (15 * Si.Bar)) { PilotLagS = 0.3 });
        AddHolding("tilt_in_holding_valve", new(outLine, piston.A, inLine, holdsN / size.CapAreaM2, 3, capM3S / (2 * Si.Bar)));
        Parts.AddRange(HydraulicParts.Hose("tilt_out_hose", outLine), HydraulicParts.Hose("tilt_in_hose", inLine));
        return piston;
    }

    /// <summary>Two cylinders that only push. The idle one returns through its counterbalance valve, which the other one's pressure opens.</summary>
    private (Piston Left, Piston Right) AddSlew()
    {
        var armM = _dimension("slew.arm_mm") * Si.Mm;
        var (leftLine, rightLine) = (Hose(), Hose());
        var flowM3S = _dimension("slew.speed_dps") * Si.Degree * armM * _boom.SlewSize.CapAreaM2;

        // No compensator: the boom swings on its oil like a pendulum, and only a flow that yields to pressure damps that.
        var rating = new Rating(flowM3S, 0.4 * _dimension("slew.relief_bar") * Si.Bar);
        var valve = ValveSection.AddValve(_circuit, Gallery, leftLine, rightLine, rating, double.PositiveInfinity, centreOpening: 1);
        AddSection("slew", new ValveSection(valve, _harness.Coil("slew_left_coil"), _harness.Coil("slew_right_coil"), 1));
        return (AddSlewCylinder("slew_left", armM, leftLine, rightLine, flowM3S), AddSlewCylinder("slew_right", -armM, rightLine, leftLine, flowM3S));
    }

    private Piston AddSlewCylinder(string name, double leverM, Volume line, Volume otherLine, double flowM3S)
    {
        var tank = _circuit.Tank;
        var reliefPa = _dimension("slew.relief_bar") * Si.Bar;
        var piston = _circuit.Add(new Piston(_boom.Slew, new(0.02 * Si.Litre), tank, _boom.SlewSize) { Lever = leverM, MechanicalEfficiency = 0.95 });
        AddHolding(name + "_holding_valve", new(line, piston.A, otherLine, reliefPa, 3, flowM3S / (3 * Si.Bar)));
        var relief = _circuit.Add(new ReliefValve(piston.A, tank, reliefPa, 1 * Si.LpmPerBar));
        Parts.AddRange(HydraulicParts.PressureValve(name + "_relief_valve", failure => relief.Failure = failure), HydraulicParts.Hose(name + "_hose", line));
        return piston;
    }

    private void AddHolding(string name, CounterbalanceValve valve)
    {
        _circuit.Add(valve);
        Parts.Add(HydraulicParts.PressureValve(name, failure => valve.Failure = failure));
    }

    private void AddSection(string name, OutputPort positive, OutputPort negative, Volume a, Volume b, double aM3S, double bM3S, double centreOpening)
    {
        var valve = ValveSection.AddValve(_circuit, Gallery, a, b, new Rating(aM3S, CompensatorPa), CompensatorPa, centreOpening);
        AddSection(name, new ValveSection(valve, positive, negative, Math.Min(1, bM3S / aM3S)));
    }

    private void AddSection(string name, ValveSection section)
    {
        _sections.Add(section);
        Parts.Add(HydraulicParts.Valve(name + "_valve", section.Spool));
    }
}
