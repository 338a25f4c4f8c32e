using AttachmentController.Control;
using AttachmentController.Plant;
using AttachmentController.Plant.Ports;
using AttachmentController.Plant.World;

namespace AttachmentController.Bench.Targets;

/// <summary>A two-channel safety relay with a monitored start: it picks up when Reset is released, and only then.</summary>
internal sealed class SafetyRelay
{
    private const int PickUpMs = 20;
    private const int DropOutMs = 10;
    private const double HoldsV = 7;

    private readonly Terminals _terminals;
    private readonly (ContactPort Contact, bool IsChannelA)[] _loop;
    private readonly ContactPort _reset;
    private bool _wasResetClosed;
    private bool _isLatched;
    private int _latchedMs;
    private int _openMs;
    private bool _isWelded;
    private bool _isDead;

    public SafetyRelay(Terminals terminals)
    {
        _terminals = terminals;
        _loop = [.. terminals.StopLoop.Select(port => (port, (terminals.ChainA >> Array.IndexOf(terminals.Contacts, port) & 1) != 0))];
        _reset = terminals.Contacts[int.Log2(CommonContact.Reset)]!;
    }

    /// <summary>The valves have power. The mirror contact shows the opposite.</summary>
    public bool IsClosed { get; private set; }

    public Part Part => new(
        "relay",
        PartKind.Relay,
        () => _isWelded = _isDead = false,
        new FailureKind("welded", _ => _isWelded = true),
        new FailureKind("off", _ => _isDead = true));

    /// <param name="isFeedAOn">The feed of stop channel A.</param>
    /// <param name="isFeedBOn">The feed of stop channel B.</param>
    /// <param name="isPermitted">The processor's permit and the watchdog's contact, which are in series with the coil.</param>
    public void Step(bool isFeedAOn, bool isFeedBOn, bool isPermitted)
    {
        var isLoopClosed = isPermitted && !_isDead && _terminals.SupplyV >= HoldsV;
        foreach (var (contact, isChannelA) in _loop)
        {
            isLoopClosed &= contact.Failure == SignalFailure.Short || ((isChannelA ? isFeedAOn : isFeedBOn) && contact.Conducts);
        }

        var isResetClosed = _reset.Conducts;
        if (isLoopClosed && _wasResetClosed && !isResetClosed) _isLatched = true;
        _wasResetClosed = isResetClosed;
        _openMs = isLoopClosed ? 0 : Math.Min(_openMs + Machine.StepMs, DropOutMs);
        if (_openMs >= DropOutMs) _isLatched = false;
        _latchedMs = _isLatched ? Math.Min(_latchedMs + Machine.StepMs, PickUpMs) : 0;
        IsClosed = _latchedMs >= PickUpMs || (_isWelded && IsClosed);
    }
}
