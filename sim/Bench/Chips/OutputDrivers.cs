using AttachmentController.Bench.Targets;
using AttachmentController.Control;
using AttachmentController.Plant.Ports;
using AttachmentController.Plant.World;

namespace AttachmentController.Bench.Chips;

/// <summary>A high-side switch for each output, a low-side PWM switch in the common return of each axis's coils, and their feedback.</summary>
internal sealed class OutputDrivers
{
    private readonly Terminals _terminals;
    private readonly PwmModel[] _pwm;
    private readonly (OutputPort Port, int Mask, int Axis)[] _outputs;
    private readonly int _behindRelay;

    // Failures, by output and by axis.
    private int _shorted;
    private int _dead;
    private int _pwmStuck;
    private int _pwmDead;

    private int _commanded;
    private int _supplied;
    private bool _isPwmEnabled;

    public OutputDrivers(Terminals terminals, PwmModel[] pwm)
    {
        (_terminals, _pwm, _behindRelay) = (terminals, pwm, terminals.Definition.BehindRelay());
        _outputs = [.. terminals.Outputs.Index().Where(o => o.Item is not null).Select(o => (o.Item!, 1 << o.Index, terminals.AxisOfOutput[o.Index]))];
    }

    public IEnumerable<Part> Parts =>
    [
        .. _outputs.Select(output => new Part(
            output.Port.Name + "_driver",
            PartKind.Chip,
            () => (_shorted, _dead) = (_shorted & ~output.Mask, _dead & ~output.Mask),
            new FailureKind("short", _ => _shorted |= output.Mask),
            new FailureKind("off", _ => _dead |= output.Mask))),
        .. _terminals.Definition.Axes.OfType<AxisEntry>().Select(axis => new Part(
            axis.Name + "_pwm",
            PartKind.Chip,
            () => (_pwmStuck, _pwmDead) = (_pwmStuck & ~(1 << axis.Index), _pwmDead & ~(1 << axis.Index)),
            new FailureKind("stuck", _ => _pwmStuck |= 1 << axis.Index),
            new FailureKind("off", _ => _pwmDead |= 1 << axis.Index))),
    ];

    private int Conducting => (_commanded | _shorted) & ~_dead & _supplied;

    /// <param name="commanded">The output expander's pins.</param>
    /// <param name="hasValvePower">The safety relay supplies the drivers of the coils and the PTO-stop relays.</param>
    /// <param name="hasSignalPower">The other drivers have their supply.</param>
    /// <param name="isPwmEnabled">The watchdog lets the PWM through.</param>
    public void Drive(int commanded, bool hasValvePower, bool hasSignalPower, bool isPwmEnabled)
    {
        (_commanded, _isPwmEnabled) = (commanded, isPwmEnabled);
        _supplied = (hasValvePower ? _behindRelay : 0) | (hasSignalPower ? ~_behindRelay : 0);
        var conducting = Conducting;
        foreach (var (port, mask, axis) in _outputs) port.Drive = (conducting & mask) == 0 ? 0 : axis < 0 ? 1 : Permille(axis) / 1000.0;
    }

    /// <summary>Puts the terminals' voltages, the drivers' status pins and the returns' pulse detectors on their expanders.</summary>
    public void Sense(ExpanderBus expanders)
    {
        int conducting = Conducting, live = 0, flagged = 0, switching = 0;
        foreach (var (port, mask, axis) in _outputs)
        {
            var isOn = (conducting & mask) != 0;
            if (!isOn && port.Failure != LoadFailure.Stuck) continue;
            var isLoaded = port.Failure != LoadFailure.Short && port.IsConnected;
            if (port.Failure != LoadFailure.Short) live |= mask;
            if (isOn && !isLoaded) flagged |= mask;
            if (axis >= 0 && isLoaded && Permille(axis) is > 0 and < 1000) switching |= 1 << axis;
        }

        var isReadable = _terminals.SupplyV >= InputConditioning.ReadsHighV;
        expanders.Live.Applied = isReadable ? live : 0;
        expanders.Switching.Applied = isReadable ? switching : 0;
        expanders.Status.Applied = ~flagged & 0xFFFF;
    }

    private int Permille(int axis) =>
        (_pwmStuck >> axis & 1) != 0 ? 1000 : (_pwmDead >> axis & 1) != 0 || !_isPwmEnabled ? 0 : _pwm[axis].Permille;
}
