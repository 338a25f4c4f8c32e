using AttachmentController.Plant.Hydraulics;

namespace AttachmentController.Plant.Tests.Hydraulics;

/// <summary>The axis that docs/simulator.md works through, sound and failed.</summary>
public class AxisTests
{
    private readonly Circuit _circuit = new();
    private readonly Volume _lineA = new(0.1 * Si.Litre), _lineB = new(0.1 * Si.Litre);
    private readonly TractorSupply _supply;
    private readonly OnOffValve _series;
    private readonly DirectionalValve _valve;
    private readonly Cylinder _mast;
    private readonly CounterbalanceValve _holding;

    public AxisTests()
    {
        var gallery = new Volume(0.3 * Si.Litre);
        _supply = _circuit.Add(new TractorSupply(43.4 * Si.Lpm, crackingPa: 160 * Si.Bar));
        _series = _circuit.Add(new OnOffValve(_supply.Outlet, gallery, Rating.Lpm(60, atBar: 5), ventTo: _circuit.Tank));
        _valve = _circuit.Add(new DirectionalValve(gallery, _circuit.Tank, _lineA, _lineB, Rating.Lpm(12, atBar: 10))
        {
            Spool = { Deadband = 0.2, Saturation = 0.9 },
            CompensatorPa = 10 * Si.Bar,
            CentreOpening = 0.3,
        });
        _mast = _circuit.Add(new Cylinder(CylinderSize.Mm(50, 28, 1450), massKg: 89.4)
        {
            PositionM = 0.5,
            GravityMps2 = -Si.GravityMps2,
            FrictionN = 300,
            ViscousNsPerM = 2000,
        });
        _holding = _circuit.Add(new CounterbalanceValve(_lineA, _mast.A, pilot: _lineB, 60 * Si.Bar, pilotRatio: 3, 0.5 * Si.LpmPerBar));
        _circuit.Add(new CounterbalanceValve(_lineB, _mast.B, pilot: _lineA, 60 * Si.Bar, pilotRatio: 3, 0.5 * Si.LpmPerBar));
        _mast.BalanceLoad();
        _series.Command = 1;
    }

    [Theory]
    [InlineData(1, 101.9)]
    [InlineData(0.55, 50.9)]
    [InlineData(0.19, 0)]
    [InlineData(-0.6, -84.8)]
    public void The_speed_follows_the_drive_beyond_the_deadband(double command, double speedMmS)
    {
        Drive(command, 2);
        Assert.Equal(speedMmS, _mast.SpeedMps / Si.Mm, 0.5);
    }

    [Fact]
    public void A_stuck_spool_moves_on_until_the_series_valve_closes()
    {
        Drive(1, 0.5);
        _valve.Spool.Stuck = true;
        Drive(0, 1);
        Assert.InRange(_mast.SpeedMps, 0.1, 0.105);
        _series.Command = 0;
        _circuit.Run(0.3);
        Assert.Equal(0, _mast.SpeedMps);
    }

    [Fact]
    public void The_counterbalance_valve_holds_the_load_on_a_burst_hose_unless_it_sticks_open()
    {
        _lineA.Burst = true;
        _circuit.Run(2);
        Assert.Equal(0.5, _mast.PositionM, 1e-4);
        _holding.Failure = ValveFailure.StuckOpen;
        _circuit.Run(1);
        Assert.True(_mast.PositionM < 0.4);
    }

    [Fact]
    public void The_end_stop_records_one_impact_and_the_relief_flow_heats_the_oil()
    {
        Drive(1, 12);
        Assert.Equal((1.45, 1), (_mast.PositionM, _mast.Impacts));
        Assert.Equal(0.102, _mast.HardestImpactMps, 0.002);

        // 43.4 l/min at 168.7 bar are 12.2 kW, of which the cooling takes half.
        var beforeC = _supply.OilTemperatureC;
        _circuit.Run(1);
        Assert.Equal((12_200 - 300 * (beforeC - 20)) / 120e3, _supply.OilTemperatureC - beforeC, 1e-3);
    }

    [Fact]
    public void Any_drive_converges_and_allocates_nothing()
    {
        var random = new Random(1);
        _circuit.Step(Stepping.StepS);
        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var step = 0; step < 100_000; step++)
        {
            if (random.Next(50) == 0) _valve.Command = 2.4 * random.NextDouble() - 1.2;
            if (random.Next(300) == 0) _series.Command = 1 - _series.Command;
            _circuit.Step(Stepping.StepS);
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal(0, _circuit.UnconvergedSteps);
    }

    private void Drive(double command, double durationS)
    {
        _valve.Command = command;
        _circuit.Run(durationS);
    }
}
