namespace AttachmentController.Plant.Hydraulics;

/// <summary>A 4/3 proportional valve. A positive command opens P to A and B to T. The rating is that of each edge.</summary>
internal sealed class DirectionalValve(Volume p, Volume t, Volume a, Volume b, Rating rating) : Element
{
    /// <summary>The centre's paths to tank have closed by this opening.</summary>
    private const double CentreClosedAt = 0.05;

    private readonly double _coefficient = rating.Coefficient;
    private readonly FlowPath _pa = new(p, a), _pb = new(p, b), _at = new(a, t), _bt = new(b, t);
    private double _paOpen, _pbOpen, _atOpen, _btOpen;

    /// <summary>The coil drive, -1 to 1.</summary>
    public double Command { get; set; }

    public Spool Spool { get; } = new();

    /// <summary>Laminar leakage across each of the four lands.</summary>
    public double LeakageM3SPerPa { get; set; }

    /// <summary>How far A and B are open to tank in the centre, as a share of the rating: 0 is closed, 1 a float or motor spool.</summary>
    public double CentreOpening { get; init; }

    /// <summary>A compensator keeps the drop across the inlet edge at or under this, so the flow does not depend on the load.</summary>
    public double CompensatorPa { get; init; } = double.PositiveInfinity;

    /// <summary>A check valve in the inlet keeps a load from sinking back into a weak supply.</summary>
    public bool LoadCheck { get; init; }

    public double SupplyFlowM3S => _pa.FlowM3S + _pb.FlowM3S;

    internal override void Attach(Circuit circuit)
    {
        foreach (var path in new[] { _pa, _pb, _at, _bt }) path.Attach(circuit);
    }

    internal override void Begin(double stepS)
    {
        var opening = Spool.Advance(Math.Clamp(Command, -1, 1), stepS);
        var centre = CentreOpening > 0 ? CentreOpening * Math.Max(0, 1 - Math.Abs(opening) / CentreClosedAt) : 0;
        _paOpen = opening > 0 ? opening * _coefficient : 0;
        _pbOpen = opening < 0 ? -opening * _coefficient : 0;
        _atOpen = _pbOpen + centre * _coefficient;
        _btOpen = _paOpen + centre * _coefficient;
    }

    internal override void Stamp(int iteration)
    {
        if (_paOpen > 0) Meter(_pa, iteration, _paOpen); else Seal(_pa);
        if (_pbOpen > 0) Meter(_pb, iteration, _pbOpen); else Seal(_pb);
        if (_atOpen > 0) _at.Throttle(iteration, _atOpen); else Seal(_at);
        if (_btOpen > 0) _bt.Throttle(iteration, _btOpen); else Seal(_bt);
    }

    private void Meter(FlowPath path, int iteration, double coefficient)
    {
        var dropPa = path.DropPa;
        var meteredPa = dropPa > CompensatorPa ? CompensatorPa : LoadCheck && dropPa < 0 ? 0 : dropPa;
        var (flowM3S, slope) = FlowPath.Turbulent(coefficient, meteredPa);
        path.Pass(iteration, flowM3S, meteredPa == dropPa ? slope : 0);
    }

    private void Seal(FlowPath path)
    {
        if (LeakageM3SPerPa > 0) path.Carry(LeakageM3SPerPa * path.DropPa, LeakageM3SPerPa, LeakageM3SPerPa);
        else path.Shut();
    }
}
