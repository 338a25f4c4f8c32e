namespace AttachmentController.Plant.Hydraulics;

/// <summary>A valve on an actuator's port: oil enters through a check valve, and leaves only as the pilot or the load allows.</summary>
internal abstract class LoadHoldingValve(Volume line, Volume load) : Passage(line, load)
{
    protected const double CheckCrackingPa = 0.5 * Si.Bar;
    protected const double CheckGradientM3SPerPa = 20 * Si.LpmPerBar;

    public ValveFailure Failure { get; set; }

    /// <summary>Passes oil in freely, and out at the given gradient once the load exceeds the line by the given pressure.</summary>
    protected void Hold(int iteration, double holdsPa, double gradientM3SPerPa)
    {
        var dropPa = Path.DropPa;
        if (Failure == ValveFailure.StuckOpen) Path.Pass(iteration, CheckGradientM3SPerPa * dropPa, CheckGradientM3SPerPa);
        else if (dropPa > CheckCrackingPa) Path.Pass(iteration, CheckGradientM3SPerPa * (dropPa - CheckCrackingPa), CheckGradientM3SPerPa);
        else if (-dropPa > holdsPa && Failure == ValveFailure.None) Path.Pass(iteration, gradientM3SPerPa * (dropPa + holdsPa), gradientM3SPerPa);
        else Path.Pass(iteration, 0, 0);
    }
}

/// <summary>
/// Lets a load down once load - line + ratio × pilot passes the setting, by the gradient's flow for each pascal beyond.
/// Like a real one, it hunts if it is too large for its load or its pilot is not damped enough.
/// </summary>
internal sealed class CounterbalanceValve(Volume line, Volume load, Volume pilot, double settingPa, double pilotRatio, double gradientM3SPerPa)
    : LoadHoldingValve(line, load)
{
    private const double ClosingLagS = 0.02;

    private double _pilotPa;

    public double SettingPa { get; set; } = settingPa;

    /// <summary>The pilot fills through an orifice with this time constant, and drains quickly through a check valve.</summary>
    public double PilotLagS { get; init; } = 0.15;

    internal override void Begin(double stepS)
    {
        // Pressure beyond what opens the valve fully only pushes the pilot piston against its stop.
        var targetPa = pilot.PressurePa;
        _pilotPa = Lag.Follow(_pilotPa, targetPa, targetPa > _pilotPa ? PilotLagS : ClosingLagS, stepS);
        if (pilotRatio * _pilotPa > SettingPa) _pilotPa = SettingPa / pilotRatio;
    }

    internal override void Stamp(int iteration) => Hold(iteration, SettingPa - pilotRatio * _pilotPa, gradientM3SPerPa);
}

/// <summary>Tight until ratio × pilot exceeds load - line, then open. It does not meter, so an overrunning load makes it judder.</summary>
internal sealed class PilotCheckValve(Volume line, Volume load, Volume pilot, double pilotRatio = 3) : LoadHoldingValve(line, load)
{
    private const double SpringPa = 3 * Si.Bar;
    private const double FullyOpenPa = 10 * Si.Bar;
    private const double LagS = 0.02;

    private double _opening;

    internal override void Begin(double stepS)
    {
        var excessPa = pilotRatio * pilot.PressurePa + Math.Min(0, Path.DropPa) - SpringPa;
        _opening = Lag.Follow(_opening, Math.Clamp(excessPa / FullyOpenPa, 0, 1), LagS, stepS);
    }

    internal override void Stamp(int iteration) => Hold(iteration, 0, _opening * _opening * CheckGradientM3SPerPa);
}
