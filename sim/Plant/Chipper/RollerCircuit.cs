using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Mechanics;
using AttachmentController.Plant.Ports;
using AttachmentController.Plant.World;

namespace AttachmentController.Plant.Chipper;

/// <summary>
/// The feed roller's hydraulics: a proportional relief valve across the supply, the supply valve, the directional valve,
/// and a series valve in the forward line with a check valve for the returning oil of a reverse.
/// </summary>
internal sealed class RollerCircuit
{
    // The pressure valve's drive: nothing happens below the first duty, and the setting is at its top at the second.
    private const double PressureStartDuty = 0.15;
    private const double PressureEndDuty = 0.85;

    private readonly OutputPort _supplyCoil, _forwardCoil, _reverseCoil, _feedCoil, _pressureCoil;
    private readonly OnOffValve _supplyValve, _feedValve;
    private readonly DirectionalValve _valve;
    private readonly ReliefValve _pressureValve, _forwardRelief, _reverseRelief;
    private readonly MovingMean _torqueNm = new();

    public RollerCircuit(Circuit circuit, Func<string, double> dimension, Harness harness, Func<bool> hasForwardPower)
    {
        _supplyCoil = harness.Coil("supply_valve");
        _forwardCoil = harness.Coil("forward_coil", hasForwardPower);
        _reverseCoil = harness.Coil("reverse_coil");
        _feedCoil = harness.Coil("feed_valve", hasForwardPower);
        _pressureCoil = harness.Coil("pressure_coil");

        var tank = circuit.Tank;
        Volume valvePort = new(0.02 * Si.Litre), forward = new(0.05 * Si.Litre), reverse = new(0.05 * Si.Litre);
        Supply = circuit.Add(new TractorSupply(0, dimension("tractor.pressure_bar") * Si.Bar));
        _pressureValve = circuit.Add(new ReliefValve(Supply.Outlet, tank, 0) { FullCommandPa = 160 * Si.Bar });
        _supplyValve = circuit.Add(new OnOffValve(Supply.Outlet, Gallery, Rating.Lpm(40, atBar: 5), ventTo: tank));
        var valveLpm = dimension("feed.valve_lpm");
        _valve = circuit.Add(new DirectionalValve(Gallery, tank, valvePort, reverse, Rating.Lpm(valveLpm, atBar: 8))
        {
            Spool = { Deadband = 0.25, Saturation = 0.85 },
            CompensatorPa = 8 * Si.Bar,
        });
        _feedValve = circuit.Add(new OnOffValve(valvePort, forward, Rating.Lpm(5 * valveLpm, atBar: 5)));
        circuit.Add(new CheckValve(forward, valvePort));

        var reliefPa = dimension("roller.relief_bar") * Si.Bar;
        _forwardRelief = circuit.Add(new ReliefValve(forward, reverse, reliefPa, 0.5 * valveLpm * Si.LpmPerBar));
        _reverseRelief = circuit.Add(new ReliefValve(reverse, forward, reliefPa, 0.5 * valveLpm * Si.LpmPerBar));

        // The volumetric efficiency holds at 50 rpm and 120 bar.
        var displacementM3 = dimension("roller.displacement_cm3") * Si.Cm3;
        Motor = circuit.Add(new Motor(Roller, forward, reverse, displacementM3)
        {
            MechanicalEfficiency = dimension("roller.mechanical_efficiency"),
            LeakageM3SPerPa = (1 / dimension("roller.volumetric_efficiency") - 1) * displacementM3 * 50 / 60 / (120 * Si.Bar),
        });
    }

    public RotaryBody Roller { get; } = new(Infeed.RollerKgM2) { FrictionNm = 4, ViscousNmsPerRad = 0.6 };

    public TractorSupply Supply { get; }

    public Volume Gallery { get; } = new(0.1 * Si.Litre);

    public Motor Motor { get; }

    /// <summary>As a 0.2 s mean, positive when feeding.</summary>
    public double TorqueNm => _torqueNm.Value;

    public Part[] Parts =>
    [
        HydraulicParts.Valve("supply_poppet", _supplyValve.Spool),
        HydraulicParts.Valve("roller_valve", _valve.Spool),
        HydraulicParts.Valve("feed_poppet", _feedValve.Spool),
        HydraulicParts.PressureValve("pressure_valve", failure => _pressureValve.Failure = failure),
        HydraulicParts.PressureValve("forward_relief", failure => _forwardRelief.Failure = failure),
        HydraulicParts.PressureValve("reverse_relief", failure => _reverseRelief.Failure = failure),
        HydraulicParts.Hose("supply_hose", Supply.Outlet),
        HydraulicParts.Hose("forward_hose", Motor.A),
        HydraulicParts.Hose("reverse_hose", Motor.B),
    ];

    public void Drive()
    {
        _supplyValve.Command = _supplyCoil.Current;
        _feedValve.Command = _feedCoil.Current;
        _valve.Command = _forwardCoil.Current - _reverseCoil.Current;
        _pressureValve.Command = (_pressureCoil.Current - PressureStartDuty) / (PressureEndDuty - PressureStartDuty);
        _torqueNm.Add(Motor.TorqueNm);
    }
}
