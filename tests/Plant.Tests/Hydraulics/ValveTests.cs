using AttachmentController.Plant.Hydraulics;

namespace AttachmentController.Plant.Tests.Hydraulics;

public class ValveTests
{
    private readonly Circuit _circuit = new();
    private readonly PressureSource _source = new(100 * Si.Bar);

    [Fact]
    public void Oil_is_conserved_between_closed_volumes()
    {
        Volume small = new(Si.Litre, 200 * Si.Bar), large = new(3 * Si.Litre);
        _circuit.Add(new Orifice(small, large, Rating.Lpm(1, 10)));
        _circuit.Run(2);
        Assert.Equal(50, small.PressurePa / Si.Bar, 0.001);
        Assert.Equal(50, large.PressurePa / Si.Bar, 0.001);
    }

    [Fact]
    public void A_check_valve_passes_one_way()
    {
        var volume = new Volume(Si.Litre);
        _circuit.Add(new CheckValve(_source, volume, crackingPa: 2 * Si.Bar));
        _circuit.Run(0.1);
        _source.PressurePa = 0;
        _circuit.Run(1);
        Assert.Equal(98, volume.PressurePa / Si.Bar, 0.01);
    }

    [Theory]
    [InlineData(0, nameof(ValveFailure.None), 30)]
    [InlineData(0.5, nameof(ValveFailure.None), 80)]
    [InlineData(0.5, nameof(ValveFailure.StuckOpen), 10)]
    [InlineData(0.5, nameof(ValveFailure.StuckShut), 210)]
    public void A_proportional_relief_valve_holds_its_setting_plus_its_override(double command, string failure, double bar)
    {
        var supply = _circuit.Add(new TractorSupply(50 * Si.Lpm, 200 * Si.Bar));
        _circuit.Add(new ReliefValve(supply.Outlet, _circuit.Tank, 20 * Si.Bar)
        {
            FullCommandPa = 120 * Si.Bar,
            Command = command,
            Failure = Enum.Parse<ValveFailure>(failure),
        });
        _circuit.Run(1);
        Assert.Equal(bar, supply.Outlet.PressurePa / Si.Bar, 0.01);
    }

    [Theory]
    [InlineData(nameof(ValveFailure.None), 40)]
    [InlineData(nameof(ValveFailure.StuckOpen), 100)]
    [InlineData(nameof(ValveFailure.StuckShut), 0)]
    public void A_reducing_valve_fills_its_outlet_to_the_setting(string failure, double bar)
    {
        var outlet = new Volume(Si.Litre);
        _circuit.Add(new ReducingValve(_source, outlet, 40 * Si.Bar, Rating.Lpm(40, 5)) { Failure = Enum.Parse<ValveFailure>(failure) });
        _circuit.Run(1);
        Assert.Equal(bar, outlet.PressurePa / Si.Bar, 0.05);
    }

    [Theory]
    [InlineData(30, 100)]
    [InlineData(40, 0)]
    public void A_pilot_check_valve_opens_above_its_ratio(double pilotBar, double leftBar)
    {
        var load = new Volume(Si.Litre, 100 * Si.Bar);
        _circuit.Add(new PilotCheckValve(_circuit.Tank, load, new PressureSource(pilotBar * Si.Bar)));
        _circuit.Run(1);
        Assert.Equal(leftBar, load.PressurePa / Si.Bar, 0.05);
    }

    [Fact]
    public void A_slowed_spool_takes_that_many_times_as_long()
    {
        Spool sound = new(), slow = new() { Slowdown = 5 };
        for (var i = 0; i < 10; i++) sound.Advance(1, Stepping.StepS);
        for (var i = 0; i < 50; i++) slow.Advance(1, Stepping.StepS);
        Assert.InRange(sound.Position, 0.5, 0.7);
        Assert.Equal(sound.Position, slow.Position, 1e-9);
    }

    [Fact]
    public void A_spool_stuck_part_open_passes_that_share_without_drive()
    {
        var valve = _circuit.Add(new OnOffValve(_source, _circuit.Tank, Rating.Lpm(40, 100)));
        valve.Spool.StickAt(0.25);
        _circuit.Run(0.1);
        Assert.Equal(10, valve.FlowM3S / Si.Lpm, 0.01);
    }

    [Fact]
    public void An_impossible_size_is_refused_by_name() =>
        Assert.Equal("sizeM3", Assert.Throws<ArgumentOutOfRangeException>(() => new Volume(0)).ParamName);
}
