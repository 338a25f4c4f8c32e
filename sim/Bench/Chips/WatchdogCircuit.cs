using AttachmentController.Plant;
using AttachmentController.Plant.World;

namespace AttachmentController.Bench.Chips;

/// <summary>A timer that each rising edge of the toggle restarts, and a latch that the timer sets and only a press of Reset clears.</summary>
internal sealed class WatchdogCircuit(PinModel toggle)
{
    /// <summary>The slowest that the timer's parts allow.</summary>
    public const int TimeoutMs = 140;

    private int _edges;
    private int _leftMs;
    private bool _wasResetClosed;
    private bool _timerSticks;
    private bool _latchSticks;
    private bool _isOff;

    /// <summary>The timer runs, and lets the expanders out of reset.</summary>
    public bool IsFed { get; private set; }

    /// <summary>The latch is clear, and lets the PWM and the relay's permit through.</summary>
    public bool IsOk { get; private set; }

    public Part Part => new(
        "watchdog",
        PartKind.Chip,
        () => _timerSticks = _latchSticks = _isOff = false,
        new FailureKind("dead", _ => _timerSticks = true),
        new FailureKind("stuck", _ => _latchSticks = true),
        new FailureKind("trip", _ => IsOk = false),
        new FailureKind("off", _ => _isOff = true));

    public void Step(bool isPowered, bool isResetClosed)
    {
        if (toggle.RisingEdges != _edges) _leftMs = TimeoutMs;
        else if (_leftMs > 0) _leftMs -= Machine.StepMs;
        _edges = toggle.RisingEdges;
        if (!isPowered) _leftMs = 0;
        IsFed = isPowered && !_isOff && (_leftMs > 0 || _timerSticks);

        // The latch takes the button's edge, so one that is jammed down cannot clear it again.
        IsOk = (IsFed && (IsOk || (isResetClosed && !_wasResetClosed))) || (isPowered && _latchSticks);
        _wasResetClosed = isResetClosed;
    }
}
