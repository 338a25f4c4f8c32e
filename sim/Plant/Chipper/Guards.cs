using AttachmentController.Plant.Ports;
using AttachmentController.Plant.World;

namespace AttachmentController.Plant.Chipper;

/// <summary>The stop bar with the relay that latches it, the disc's hood with its spring-applied lock, and the roller's cover.</summary>
internal sealed class Guards
{
    private const double RelayDropS = 0.01;
    private const double RelayHoldsV = 6;
    private const double BoltS = 0.1;

    private readonly ContactPort _barA, _barB, _reset;
    private readonly Knob _supply;
    private bool _isRelayIn;
    private bool _wasReset;
    private double _relayStarvedS;
    private double _boltOut;
    private bool? _relayStuckAt;
    private bool? _boltStuckOut;

    public Guards(Harness harness, Button bar, Knob supply)
    {
        _supply = supply;
        _reset = harness.Contacts.Single(contact => contact.Name == "reset");
        _barA = harness.Contact("bar_a", () => !bar.IsPressed);
        _barB = harness.Contact("bar_b", () => !bar.IsPressed);
        harness.Contact("bar_relay_released", () => !HasForwardPower);
        harness.AddToStopLoop(harness.Contact("hood_a", () => !IsHoodOpen));
        harness.AddToStopLoop(harness.Contact("hood_b", () => !IsHoodOpen));
        harness.AddToStopLoop(harness.Contact("cover_a", () => !IsCoverOpen));
        harness.AddToStopLoop(harness.Contact("cover_b", () => !IsCoverOpen));
        harness.Contact("hood_locked", () => IsHoodLocked);
        Unlock = harness.Signal("hood_unlock");
    }

    public OutputPort Unlock { get; }

    public bool IsHoodOpen { get; private set; }

    public bool IsCoverOpen { get; set; }

    public bool IsHoodLocked => !IsHoodOpen && !(_boltStuckOut ?? _boltOut > 0.5);

    /// <summary>The bar's relay is in, so the forward coil and the series valve can draw current.</summary>
    public bool HasForwardPower => _relayStuckAt ?? _isRelayIn;

    public Part[] Parts =>
    [
        new("bar_relay", PartKind.Relay, () => _relayStuckAt = null, new("welded", _ => _relayStuckAt = true), new("off", _ => _relayStuckAt = false)),
        new("hood_lock", PartKind.Mechanism, () => _boltStuckOut = null, new("stuck_open", _ => _boltStuckOut = true), new("stuck_shut", _ => _boltStuckOut = false)),
    ];

    /// <summary>Somebody pulls at the hood, which opens unless it is locked.</summary>
    public void TryHood() => IsHoodOpen = !IsHoodLocked;

    public void ShutHood() => IsHoodOpen = false;

    public void Step()
    {
        var isFed = _barA.Conducts && _barB.Conducts && _supply.Value >= RelayHoldsV;
        var isReset = _reset.Conducts;
        _relayStarvedS = isFed ? 0 : _relayStarvedS + Machine.StepS;
        if (_relayStarvedS >= RelayDropS) _isRelayIn = false;
        else if (isFed && _wasReset && !isReset) _isRelayIn = true;
        _wasReset = isReset;
        _boltOut = Math.Clamp(_boltOut + (Unlock.IsOn ? 1 : -1) * Machine.StepS / BoltS, 0, 1);
    }
}
