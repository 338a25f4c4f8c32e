namespace AttachmentController.Plant.Hydraulics;

/// <summary>A normally closed 2/2 valve or, given a volume to vent to, a 3/2 valve that drains its outlet when off.</summary>
internal sealed class OnOffValve(Volume inlet, Volume outlet, Rating rating, Volume? ventTo = null) : Element
{
    private readonly double _coefficient = rating.Coefficient;
    private readonly FlowPath _main = new(inlet, outlet);
    private readonly FlowPath? _vent = ventTo is null ? null : new(outlet, ventTo);
    private double _opening;

    /// <summary>The coil drive, 0 or 1.</summary>
    public double Command { get; set; }

    /// <summary>The deadband is the poppet's overlap: it seats in a finite time, about 40 ms.</summary>
    public Spool Spool { get; } = new() { Deadband = 0.1, Saturation = 0.9, DampingRatio = 1 };

    /// <summary>The size of the vent, as a share of the rating.</summary>
    public double VentOpening { get; init; } = 1;

    public double FlowM3S => _main.FlowM3S;

    internal override void Attach(Circuit circuit)
    {
        _main.Attach(circuit);
        _vent?.Attach(circuit);
    }

    internal override void Begin(double stepS) => _opening = Math.Max(0, Spool.Advance(Math.Clamp(Command, 0, 1), stepS));

    internal override void Stamp(int iteration)
    {
        if (_opening > 0) _main.Throttle(iteration, _opening * _coefficient); else _main.Shut();

        // The vent has closed by the time that the inlet is a quarter open.
        if (_opening < 0.25) _vent?.Throttle(iteration, (1 - 4 * _opening) * VentOpening * _coefficient);
    }
}
