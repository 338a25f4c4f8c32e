namespace AttachmentController.Control;

/// <summary>The numbers are part of the register map.</summary>
public enum State
{
    /// <summary>From power-up until every input has been read.</summary>
    Starting = 0,

    /// <summary>The stop chain is being tested. Left for Safe when it passes.</summary>
    Checking = 1,

    /// <summary>Sound, with valve power off. Left for Ready by a reset with all controls neutral.</summary>
    Safe = 2,

    /// <summary>Armed and still.</summary>
    Ready = 3,

    /// <summary>Armed, and moving or in mid-sequence.</summary>
    Working = 4,

    /// <summary>A protective stop has latched. Left only by a reset once it is released.</summary>
    Stopped = 5,

    /// <summary>Something is broken. Left only by a reset, once it is mended or into recovery mode.</summary>
    Fault = 6,
}

/// <summary>Decides whether the machine may move at all, and holds the safety relay to that.</summary>
public sealed class Supervisor
{
    private const int StartingMs = 200;

    // The relay starts on the button's release, and needs its permit by then. A far longer press is a jammed button.
    private const int MinPermitMs = 60;
    private const int MaxPressMs = 5000;
    private const int RelayTimeMs = 300;
    private const int MaxHalfPressMs = 300;

    public State State;

    /// <summary>Valve power is on and the attachment may drive coils.</summary>
    public bool IsArmed;

    /// <summary>Armed in spite of recoverable faults: slow and hold-to-run only.</summary>
    public bool IsRecovering;

    /// <summary>The link has asked that the next reset arm in recovery mode.</summary>
    public bool IsRecoveryRequested;

    /// <summary>The safety relay may pick up and hold.</summary>
    internal bool Permit;

    /// <summary>A reset was accepted in this cycle.</summary>
    internal bool WasReset;

    private readonly Faults _faults;
    private readonly StopChainTest _chain;
    private readonly int _resetContacts;
    private int _startingMs;
    private int _pressedMs;
    private int _halfPressedMs;
    private int _permitMs;
    private int _relayMs;
    private bool _awaitsRelay;

    internal Supervisor(Faults faults, StopChainTest chain, int resetContacts)
    {
        _faults = faults;
        _chain = chain;
        _resetContacts = resetContacts;
    }

    internal void Start(int elapsedMs)
    {
        _startingMs += elapsedMs;
        if (_startingMs < StartingMs) return;
        _startingMs = StartingMs;
        State = State.Checking;

        // A button that is already down at power-up has not been pressed.
        _pressedMs = MaxPressMs;
    }

    internal void Update(int closed, bool isNeutral, int elapsedMs)
    {
        bool isPressed = (~closed & _resetContacts) == 0;
        WasReset = !isPressed && _pressedMs > 0 && _pressedMs < MaxPressMs && isNeutral;
        _pressedMs = isPressed ? Numbers.Min(_pressedMs + elapsedMs, MaxPressMs) : 0;
        if (IsArmed) StayArmed(closed);
        else if (_awaitsRelay) AwaitRelay(closed, isNeutral, elapsedMs);
        else AwaitReset(closed, isNeutral, isPressed && _pressedMs < MaxPressMs, elapsedMs);
    }

    /// <summary>Closes the cycle: a fault that the attachment has just raised disarms before its outputs are written.</summary>
    internal void Conclude(bool isWorking)
    {
        Reaction worst = _faults.Worst;
        if (worst != Reaction.None && (IsArmed || _awaitsRelay)) Disarm();
        if (IsArmed) State = isWorking ? State.Working : State.Ready;
        else if (_faults.Worst > Reaction.Stop) State = State.Fault;
        else if (worst == Reaction.Stop) State = State.Stopped;
        else State = _chain.HasPassed ? State.Safe : State.Checking;
    }

    internal void EndRecovery()
    {
        IsRecoveryRequested = false;
        if (IsRecovering) Disarm();
    }

    internal void Keep(Snapshot snapshot)
    {
        State = (State)snapshot.Mode((int)State);
        IsArmed = snapshot.Flag(IsArmed);
        IsRecovering = snapshot.Flag(IsRecovering);
        IsRecoveryRequested = snapshot.Flag(IsRecoveryRequested);
        Permit = snapshot.Flag(Permit);
        WasReset = snapshot.Flag(WasReset);
        _startingMs = snapshot.Timer(_startingMs);
        _pressedMs = snapshot.Timer(_pressedMs);
        _halfPressedMs = snapshot.Timer(_halfPressedMs);
        _permitMs = snapshot.Timer(_permitMs);
        _relayMs = snapshot.Timer(_relayMs);
        _awaitsRelay = snapshot.Flag(_awaitsRelay);
    }

    private void StayArmed(int closed)
    {
        // The relay drops with every protective stop, and is a fault of its own only when nothing else explains it.
        if ((closed & CommonContact.WatchdogOk) == 0) _faults.Raise(CommonFault.WatchdogTripped);
        if ((closed & CommonContact.RelayReleased) != 0 && _faults.Worst == Reaction.None) _faults.Raise(CommonFault.RelayDropped);
        if (_faults.Worst != Reaction.None) Disarm();
        else if (WasReset) _faults.Reset(IsRecovering);

        // A reset without the enabling switch ends recovery mode.
        if (WasReset && IsRecovering && (closed & CommonContact.Enable) == 0) Disarm();
    }

    private void AwaitReset(int closed, bool isNeutral, bool isPressed, int elapsedMs)
    {
        bool isReleased = (closed & CommonContact.RelayReleased) != 0;
        _relayMs = isReleased || Permit ? 0 : Numbers.Min(_relayMs + elapsedMs, RelayTimeMs);
        if (_relayMs >= RelayTimeMs) _faults.Raise(CommonFault.RelayWelded);
        WatchResetContacts(closed & _resetContacts, elapsedMs);
        if (!isPressed && !WasReset)
        {
            Permit = false;
            _permitMs = 0;
            return;
        }

        bool wantsRecovery = (IsRecoveryRequested || (closed & CommonContact.Enable) != 0) && _faults.AnyRecoverable();
        bool mayArm = isNeutral && _chain.HasPassed && (isReleased || Permit) && !_faults.PreventArming(wantsRecovery);
        if (isPressed)
        {
            // Counted in cycles, however late: it takes two to see a stop that was pressed during the chain test.
            _permitMs = mayArm ? Numbers.Min(_permitMs + Controller.CycleMs, MinPermitMs) : 0;
            Permit = mayArm;
            return;
        }

        _awaitsRelay = mayArm && _permitMs >= MinPermitMs;
        Permit = _awaitsRelay;
        IsRecovering = _awaitsRelay && wantsRecovery;
        _permitMs = 0;
        _relayMs = 0;
        if (_awaitsRelay) IsRecoveryRequested = false;

        // A refused recovery keeps its faults, or the next try would find nothing to recover from.
        if (_awaitsRelay || !wantsRecovery) _faults.Reset(IsRecovering);
    }

    /// <summary>Only contacts seen open together end the fault, or a shorted one would leave the other without a guard.</summary>
    private void WatchResetContacts(int closed, int elapsedMs)
    {
        if (closed == 0) _halfPressedMs = 0;
        else if (_halfPressedMs >= MaxHalfPressMs) _faults.Raise(CommonFault.ResetMismatch);
        else if (closed != _resetContacts) _halfPressedMs += elapsedMs;
    }

    private void AwaitRelay(int closed, bool isNeutral, int elapsedMs)
    {
        _relayMs += elapsedMs;

        // A stop contact that closes now starts the chain test anew. Once armed it would never end, and leave the stops unread.
        if (!isNeutral || _faults.Worst != Reaction.None || !_chain.HasPassed)
        {
            Disarm();
        }
        else if ((closed & (CommonContact.RelayReleased | CommonContact.WatchdogOk)) == CommonContact.WatchdogOk)
        {
            IsArmed = true;
            _awaitsRelay = false;
            _relayMs = 0;
        }
        else if (_relayMs >= RelayTimeMs)
        {
            _faults.Raise((closed & CommonContact.WatchdogOk) == 0 ? CommonFault.WatchdogTripped : CommonFault.RelayDropped);
        }
    }

    private void Disarm()
    {
        if (IsRecovering) _faults.EndRecovery();
        IsArmed = false;
        IsRecovering = false;
        Permit = false;
        _awaitsRelay = false;
        _relayMs = 0;
        _chain.Restart();
    }
}
