namespace AttachmentController.Control;

/// <summary>What the operator asks for, by physical control or over the link, and why any of it is refused.</summary>
public sealed class Demand
{
    private const int JogTimeoutMs = 240;

    /// <summary>One bit for each motion whose control is held.</summary>
    public int Asked;

    /// <summary>Those of them that nothing has blocked. The attachment moves by this alone.</summary>
    public int Allowed;

    /// <summary>The first reason given in this cycle for refusing a motion, or for not being armed.</summary>
    public int Reason;

    /// <summary>The motion comes from the link, and must be slow.</summary>
    internal bool IsJog;

    private readonly int _joggable;
    private int _locked;
    private int _beat;
    private int _beatAgeMs = JogTimeoutMs;
    private int _jogRefusal = CommonReason.PressAgain;
    private bool _sawEnableOpen;

    internal Demand(Definition definition)
    {
        foreach (MotionEntry? motion in definition.Motions)
        {
            if (motion != null && motion.CanJog) _joggable |= 1 << motion.Index;
        }
    }

    /// <summary>An interlock: refuses the motions, and keeps each refused until its control has been released.</summary>
    internal void Block(int motions, int reason)
    {
        motions &= Asked;
        if (motions == 0) return;
        _locked |= motions;
        Allowed &= ~motions;
        if (Reason == CommonReason.None) Reason = reason;
    }

    /// <summary>A wait inside a sequence: refuses the motions for this cycle only. Never for a protective stop.</summary>
    internal void Pause(int motions, int reason)
    {
        if ((Allowed & motions) == 0) return;
        Allowed &= ~motions;
        if (Reason == CommonReason.None) Reason = reason;
    }

    /// <summary>Says why the machine stands still, unless that has been said already.</summary>
    internal void Explain(int reason)
    {
        if (Reason == CommonReason.None) Reason = reason;
    }

    internal void Update(int physical, Inputs inputs, int closed, bool isArmed, int elapsedMs)
    {
        // A switch that has been tied down since arming enables nothing.
        bool isEnableHeld = (closed & CommonContact.Enable) != 0;
        _sawEnableOpen = isArmed && (_sawEnableOpen || !isEnableHeld);

        // A beat arrives during the cycle before the one that sees it, so it is already a cycle old.
        if (inputs.JogBeat != _beat) _beatAgeMs = elapsedMs;
        else if (_beatAgeMs < JogTimeoutMs) _beatAgeMs += elapsedMs;
        _beat = inputs.JogBeat;

        Reason = CommonReason.None;
        int jog = inputs.Jog;
        if (jog == 0) _jogRefusal = CommonReason.None;
        else jog = ValidJog(jog, physical, isEnableHeld && _sawEnableOpen);
        IsJog = jog != 0;
        Asked = physical | jog;
        _locked = isArmed ? _locked & Asked : Asked;
        Allowed = Asked & ~_locked;
    }

    /// <summary>Gives a reason for what is held but no longer has an interlock against it.</summary>
    internal void Conclude()
    {
        if (Reason == CommonReason.None) Reason = _locked != 0 ? CommonReason.PressAgain : _jogRefusal;
    }

    internal void Keep(Snapshot snapshot)
    {
        Asked = snapshot.Mode(Asked);
        Allowed = snapshot.Mode(Allowed);
        Reason = snapshot.Value(Reason);
        IsJog = snapshot.Flag(IsJog);
        _locked = snapshot.Mode(_locked);
        _beat = snapshot.Value(_beat);
        _beatAgeMs = snapshot.Timer(_beatAgeMs);
        _jogRefusal = snapshot.Mode(_jogRefusal);
        _sawEnableOpen = snapshot.Flag(_sawEnableOpen);
    }

    /// <summary>A jog that fails once stays refused until the link has let go of it, so a link that returns resumes nothing.</summary>
    private int ValidJog(int jog, int physical, bool isEnabled)
    {
        if (_jogRefusal != CommonReason.None) return 0;
        if (!isEnabled) _jogRefusal = CommonReason.NeedsEnable;
        else if (_beatAgeMs >= JogTimeoutMs) _jogRefusal = CommonReason.JogExpired;
        else if (physical != 0 || (jog & (jog - 1)) != 0 || (jog & _joggable) == 0) _jogRefusal = CommonReason.OpposingControls;
        else if (IsJog && jog != Asked) _jogRefusal = CommonReason.PressAgain;
        return _jogRefusal == CommonReason.None ? jog : 0;
    }
}
