using AttachmentController.Board;
using AttachmentController.Board.Bus;
using AttachmentController.Control;
using AttachmentController.Plant;
using AttachmentController.Plant.World;

namespace AttachmentController.Bench.Chips;

/// <summary>The ESP32 as its pins show it: when it boots, when a pass of the real loop is due, and how it stalls, crashes and resets.</summary>
internal sealed class Processor(int clockAtBootMs)
{
    private const int GlitchMs = 20;

    private int _bootMs;
    private int _glitchMs;
    private int _untilPassMs;
    private int _periodMs = Controller.CycleMs;
    private bool _isFrozen;
    private bool _wasPowered;

    public ClockModel Clock { get; } = new();

    public PinModel FeedA { get; } = new();

    public PinModel FeedB { get; } = new();

    public PinModel Permit { get; } = new();

    public PinModel Watchdog { get; } = new();

    public PwmModel[] Pwm { get; } = [.. Enumerable.Range(0, Definition.MaxAxes).Select(_ => new PwmModel())];

    /// <summary>Null while the processor is off or booting.</summary>
    public MainLoop? Loop { get; private set; }

    /// <summary>The program gives no sign of life.</summary>
    public bool IsSilent => Loop is null || _isFrozen;

    /// <summary>Sizes are seconds: of the stall, of the slow cycle, or of the boot that follows a reset.</summary>
    public Part Part => new(
        "processor",
        PartKind.Program,
        () => (_isFrozen, _periodMs) = (false, Controller.CycleMs),
        new FailureKind("frozen", _ => _isFrozen = true),
        new FailureKind("stall", s => _untilPassMs += Ms(s), 0.3),
        new FailureKind("slow", s => _periodMs = Ms(s), 0.07),
        new FailureKind("crash", _ => Clock.ThrowsOnce = true),
        new FailureKind("software_reset", s => Reboot(Ms(s)), 0.5),
        new FailureKind("reset", s => ResetPins(Ms(s), false), 0.5),
        new FailureKind("boot_glitch", s => ResetPins(Ms(s), true), 0.5));

    /// <summary>Passes one step of the plant's time, and says whether a pass is due.</summary>
    public bool Step(bool isPowered, Hardware hardware)
    {
        if (_wasPowered && !isPowered) ResetPins(0, false);
        _wasPowered = isPowered;
        if (!isPowered) return false;
        Clock.NowMs += Machine.StepMs;
        if (Loop is null && !Boot(hardware)) return false;
        _untilPassMs -= Machine.StepMs;
        if (_untilPassMs > 0 || _isFrozen) return false;
        _untilPassMs = _periodMs;
        return true;
    }

    private static int Ms(double seconds) => (int)Math.Clamp(seconds * 1000, 0, 3_600_000);

    private bool Boot(Hardware hardware)
    {
        if (_bootMs > 0)
        {
            _bootMs -= Machine.StepMs;

            // Far worse than the chip's 60 µs on pins that the board does not use: every output pulses high, again and again.
            if (_glitchMs > 0) SetPins((_glitchMs += Machine.StepMs) / GlitchMs % 2 == 1);
            return false;
        }

        (Clock.NowMs, _glitchMs, _untilPassMs) = (clockAtBootMs, 0, 0);

        // Opening the pins drives them low. The expanders keep what they had.
        SetPins(false);
        Loop = new MainLoop(hardware);
        return true;
    }

    private void Reboot(int bootMs) => (Loop, _bootMs, _isFrozen) = (null, bootMs, false);

    private void ResetPins(int bootMs, bool glitches)
    {
        Reboot(bootMs);
        SetPins(false);
        _glitchMs = glitches ? 1 : 0;
    }

    private void SetPins(bool isHigh)
    {
        foreach (var pin in (ReadOnlySpan<PinModel>)[FeedA, FeedB, Permit, Watchdog]) pin.Write(isHigh);
        foreach (var channel in Pwm) channel.SetDuty(isHigh ? 1000 : 0);
    }
}
