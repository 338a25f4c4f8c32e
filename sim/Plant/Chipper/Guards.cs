using AttachmentController.Plant.Ports;
using AttachmentController.Plant.World;

namespace AttachmentController.Plant.Chipper;

/// <summary>
/// The stop bar with the relay that latches it, the roller's cover, and the disc's hood. Two spring-applied bolts lock the hood;
/// their contacts are in series, and a standstill relay with a pickup of its own is in their solenoids' wire.
/// </summary>
internal sealed class Guards
{
    private const double RelayDropS = 0.01;
    private const double RelayHoldsV = 6;
    private const double BoltS = 0.1;
    private const double StandstillRpm = 5;

    private readonly ContactPort _barA, _barB, _reset;
    private readonly OutputPort _unlock;
    private readonly Knob _supply;
    private bool _isRelayIn;
    private bool _wasReset;
    private double _relayStarvedS;
    private double _boltOut;
    private bool? _relayStuckAt;
    private bool? _firstBoltStuckOut, _secondBoltStuckOut;
    private bool? _standstillStuckAt;

    public Guards(Harness harness, Button bar, Knob supply, Func<double> discRpm)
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
        harness.Contact("hood_locked", () => !IsHoodOpen && IsIn(_firstBoltStuckOut) && IsIn(_secondBoltStuckOut));
        _unlock = harness.Signal("hood_unlock", () => _standstillStuckAt ?? discRpm() < StandstillRpm);
    }

    public bool IsHoodOpen { get; private set; }

    public bool IsCoverOpen { get; set; }

    public bool IsHoodLocked => !IsHoodOpen && (IsIn(_firstBoltStuckOut) || IsIn(_secondBoltStuckOut));

    /// <summary>The bar's relay is in, so the forward coil and the series valve can draw current.</summary>
    public bool HasForwardPower => _relayStuckAt ?? _isRelayIn;

    public Part[] Parts =>
    [
        Sticking("bar_relay", PartKind.Relay, "welded", "off", state => _relayStuckAt = state),
        Sticking("standstill_relay", PartKind.Relay, "welded", "off", state => _standstillStuckAt = state),
        Sticking("hood_bolt_a", PartKind.Mechanism, "stuck_open", "stuck_shut", state => _firstBoltStuckOut = state),
        Sticking("hood_bolt_b", PartKind.Mechanism, "stuck_open", "stuck_shut", state => _secondBoltStuckOut = state),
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
        _boltOut = Math.Clamp(_boltOut + (_unlock.IsOn ? 1 : -1) * Machine.StepS / BoltS, 0, 1);
    }

    private static Part Sticking(string name, PartKind kind, string whenTrue, string whenFalse, Action<bool?> stick) =>
        new(name, kind, () => stick(null), new FailureKind(whenTrue, _ => stick(true)), new FailureKind(whenFalse, _ => stick(false)));

    private bool IsIn(bool? boltStuckOut) => !(boltStuckOut ?? _boltOut > 0.5);
}
