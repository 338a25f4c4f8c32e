namespace AttachmentController.Plant.Hydraulics;

internal enum ValveFailure
{
    None,
    StuckOpen,
    StuckShut,
}

/// <summary>A valve that works to a pressure setting: fixed, or proportional once <see cref="FullCommandPa"/> is given.</summary>
internal abstract class PressureValve(Volume from, Volume to, double settingPa) : Passage(from, to)
{
    private double _drive;

    /// <summary>The setting of a fixed valve, and that of a proportional one without current.</summary>
    public double SettingPa { get; set; } = settingPa;

    /// <summary>The setting at full drive. It may lie below <see cref="SettingPa"/>, for an inverse valve.</summary>
    public double? FullCommandPa { get; init; }

    /// <summary>The coil drive, 0 to 1.</summary>
    public double Command { get; set; }

    /// <summary>The time constant with which the setting follows the drive.</summary>
    public double LagS { get; set; } = 0.03;

    public ValveFailure Failure { get; set; }

    /// <summary>The setting in force.</summary>
    public double ActiveSettingPa { get; private set; } = settingPa;

    internal override void Begin(double stepS)
    {
        ActiveSettingPa = SettingPa;
        if (FullCommandPa is not { } fullPa) return;
        _drive = Lag.Follow(_drive, Math.Clamp(Command, 0, 1), LagS, stepS);
        ActiveSettingPa += _drive * (fullPa - SettingPa);
    }
}

/// <summary>Opens when the drop across it passes the setting, and passes the gradient's flow for each pascal beyond.</summary>
internal sealed class ReliefValve(Volume from, Volume to, double settingPa, double gradientM3SPerPa = 5 * Si.LpmPerBar)
    : PressureValve(from, to, settingPa)
{
    internal override void Stamp(int iteration)
    {
        var excessPa = Path.DropPa - (Failure == ValveFailure.StuckOpen ? 0 : ActiveSettingPa);
        var open = Failure == ValveFailure.None ? excessPa > 0 : Failure == ValveFailure.StuckOpen;
        var slope = open ? gradientM3SPerPa : 0;
        Path.Pass(iteration, slope * excessPa, slope);
    }
}

/// <summary>
/// Feeds its outlet until that reaches the setting; the outlet droops by the flow over the gradient. The rating is that of
/// the wide-open valve. It does not relieve its outlet: add a <see cref="ReliefValve"/> for that.
/// </summary>
internal sealed class ReducingValve : PressureValve
{
    private readonly Volume _outlet;
    private readonly double _coefficient;
    private readonly double _gradientM3SPerPa;
    private SlopeGuard _guard;

    public ReducingValve(Volume from, Volume to, double settingPa, Rating rating, double gradientM3SPerPa = 5 * Si.LpmPerBar)
        : base(from, to, settingPa)
    {
        _outlet = to;
        _coefficient = rating.Coefficient;
        _gradientM3SPerPa = Require.Positive(gradientM3SPerPa);
    }

    internal override void Stamp(int iteration)
    {
        var (openM3S, openSlope) = FlowPath.Turbulent(Failure == ValveFailure.StuckShut ? 0 : _coefficient, Path.DropPa);
        var wantedM3S = Math.Max(0, _gradientM3SPerPa * (ActiveSettingPa - _outlet.Trial));
        var slope = _guard.Steepen(iteration, -_outlet.Trial, wantedM3S, wantedM3S > 0 ? _gradientM3SPerPa : 0);
        if (Failure != ValveFailure.None || openM3S < wantedM3S) Path.Pass(iteration, openM3S, openSlope);
        else Path.Carry(wantedM3S, 0, slope);
    }
}
