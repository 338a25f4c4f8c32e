using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Mechanics;
using AttachmentController.Plant.World;

namespace AttachmentController.Plant.Winch;

/// <summary>The oil's way from the tractor to the motor: supply valve, directional valve, relief valve, counterbalance valve.</summary>
internal sealed class WinchCircuit
{
    // The volumetric efficiency is that of the design's slowest point.
    private const double RatedRadS = 900 * Si.Rpm;
    private const double RatedPa = 190 * Si.Bar;
    private const double PayOutReliefPa = 140 * Si.Bar;

    private readonly Volume _gallery = new(0.4 * Si.Litre);
    private readonly Volume _pullLine = new(0.6 * Si.Litre);
    private readonly CounterbalanceValve _counterbalance;
    private readonly ReliefValve _payOutRelief;

    public WinchCircuit(MachineSetup setup, Circuit circuit, RotaryBody shaft)
    {
        var tank = circuit.Tank;
        var tractorLpm = setup.Dimension("tractor.flow_lpm");
        var valveLpm = setup.Dimension("valve.flow_lpm");
        var displacementM3 = setup.Dimension("motor.displacement_cm3") * Si.Cm3;

        // A tractor's oil tank and cooler grow with its pump.
        Tractor = circuit.Add(new TractorSupply(0, setup.Dimension("tractor.pressure_bar") * Si.Bar)
        {
            HeatCapacityJPerK = 2500 * tractorLpm,
            CoolingWPerK = 7 * tractorLpm,
        });
        SupplyValve = circuit.Add(new OnOffValve(Tractor.Outlet, _gallery, Rating.Lpm(valveLpm, atBar: 4), ventTo: tank));
        Motor = circuit.Add(new Motor(shaft, new Volume(0.4 * Si.Litre), new Volume(Si.Litre), displacementM3)
        {
            MechanicalEfficiency = setup.Dimension("motor.mechanical_efficiency"),
            LeakageM3SPerPa = (1 / setup.Dimension("motor.volumetric_efficiency") - 1) * displacementM3 * RatedRadS / Math.Tau / RatedPa,
        });
        Valve = circuit.Add(new DirectionalValve(_gallery, tank, _pullLine, Motor.B, Rating.Lpm(valveLpm, atBar: 7))
        {
            Spool = { Deadband = 0.2, Saturation = 0.9 },
            CompensatorPa = 7 * Si.Bar,
            CentreOpening = 0.1,
            LoadCheck = true,
        });

        // Across the lines, so that it limits the difference at the motor whatever the back pressure.
        var gradient = setup.Dimension("relief.gradient_lpm_per_bar") * Si.LpmPerBar;
        Relief = circuit.Add(new ReliefValve(_pullLine, Motor.B, setup.Dimension("relief.min_bar") * Si.Bar, gradient)
        {
            FullCommandPa = setup.Dimension("relief.max_bar") * Si.Bar,
        });
        var holdsPa = setup.Dimension("counterbalance.setting_bar") * Si.Bar;
        _counterbalance = circuit.Add(new CounterbalanceValve(_pullLine, Motor.A, pilot: Motor.B, holdsPa, pilotRatio: 3, Si.LpmPerBar)
        {
            PilotLagS = 0.4,
        });
        _payOutRelief = circuit.Add(new ReliefValve(Motor.B, tank, PayOutReliefPa));
        circuit.Add(CheckValve.AntiCavitation(tank, _pullLine));
        circuit.Add(CheckValve.AntiCavitation(tank, Motor.B));
    }

    public TractorSupply Tractor { get; }

    public OnOffValve SupplyValve { get; }

    public DirectionalValve Valve { get; }

    public ReliefValve Relief { get; }

    public Motor Motor { get; }

    public double GalleryPa => _gallery.PressurePa;

    /// <summary>The counterbalance valve is flanged to the motor, so there is no hose between them.</summary>
    public IEnumerable<Part> Parts =>
    [
        HydraulicParts.Valve("supply_spool", SupplyValve.Spool),
        HydraulicParts.Valve("drum_valve", Valve.Spool),
        HydraulicParts.PressureValve("relief_valve", failure => Relief.Failure = failure),
        HydraulicParts.PressureValve("counterbalance_valve", failure => _counterbalance.Failure = failure),
        HydraulicParts.PressureValve("pay_out_relief_valve", failure => _payOutRelief.Failure = failure),
        HydraulicParts.Hose("supply_hose", Tractor.Outlet),
        HydraulicParts.Hose("pull_hose", _pullLine),
        HydraulicParts.Hose("pay_out_hose", Motor.B),
    ];

    /// <summary>While the supply valve is shut, the tractor's oil bypasses the winch without pressure.</summary>
    public void Feed(double flowM3S, double reliefPa)
    {
        Tractor.FlowM3S = flowM3S * Math.Max(0, SupplyValve.Spool.Opening);
        Tractor.Relief.SettingPa = reliefPa;
    }
}
