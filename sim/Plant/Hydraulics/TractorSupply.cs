namespace AttachmentController.Plant.Hydraulics;

/// <summary>A pump that delivers a set flow into <see cref="Outlet"/>, its relief valve, and the temperature of the oil.</summary>
internal sealed class TractorSupply(double flowM3S, double crackingPa, double gradientM3SPerPa = 5 * Si.LpmPerBar, double volumeM3 = Si.Litre)
    : Element
{
    private Circuit? _circuit;
    private ReliefValve? _relief;

    public Volume Outlet { get; } = new(volumeM3);

    public ReliefValve Relief => _relief ?? throw new InvalidOperationException("Add the supply to a circuit first.");

    public double FlowM3S { get; set; } = flowM3S;

    public double OilTemperatureC { get; set; } = 40;

    public double AmbientC { get; set; } = 20;

    /// <summary>The default is about 40 l of oil and the housing that holds it.</summary>
    public double HeatCapacityJPerK { get; set; } = 120e3;

    public double CoolingWPerK { get; set; } = 300;

    public double PumpPowerW => FlowM3S * Outlet.PressurePa;

    internal override void Attach(Circuit circuit)
    {
        _circuit = circuit;
        _relief = circuit.Add(new ReliefValve(Outlet, circuit.Tank, crackingPa, gradientM3SPerPa));
    }

    internal override void Begin(double stepS)
    {
        // What the actuators do not turn into work is throttled somewhere, and returns to the tank as heat.
        var heatW = PumpPowerW - _circuit!.ActuatorPowerW - CoolingWPerK * (OilTemperatureC - AmbientC);
        OilTemperatureC += heatW * stepS / HeatCapacityJPerK;
    }

    internal override void Stamp(int iteration) => Outlet.Residual += FlowM3S;
}
