using System;

namespace AttachmentController.Control;

/// <summary>The faults of the moment. Whoever sees a cause raises its fault in every cycle for as long as the cause lasts.</summary>
public sealed class Faults
{
    public const int WordCount = 5;
    public const int CodeCount = 32 * WordCount;

    /// <summary>One bit per code: latched, or for a warning, present.</summary>
    public readonly int[] Active = new int[WordCount];

    /// <summary>The codes raised last: number n, counted from 0, is at <c>n % Recent.Length</c>.</summary>
    public readonly int[] Recent = new int[8];

    /// <summary>How many faults have become active, so that a log can tell which of <see cref="Recent"/> are new.</summary>
    public int RaisedCount;

    /// <summary>The strongest reaction that keeps the controller from working: None, or Stop and above.</summary>
    public Reaction Worst;

    /// <summary>The first fault that called for <see cref="Worst"/>, or 0.</summary>
    public int Cause;

    private readonly FaultEntry?[] _table;
    private readonly int[] _present = new int[WordCount];
    private readonly int[] _disarming = new int[WordCount];
    private readonly int[] _recoverable = new int[WordCount];
    private readonly int _commonLatching;
    private readonly int _ownLatching;

    internal Faults(Definition definition)
    {
        _table = definition.Faults;
        foreach (FaultEntry? fault in _table)
        {
            if (fault == null || fault.Reaction == Reaction.Warning) continue;
            int word = fault.Index >> 5;
            int bit = 1 << fault.Index;
            if (word == 0) _commonLatching |= bit;
            if (word == 1) _ownLatching |= bit;
            if (fault.Reaction >= Reaction.Stop) _disarming[word] |= bit;
            if (fault.Reaction == Reaction.Recoverable) _recoverable[word] |= bit;
        }
    }

    public bool IsActive(int code) => (Active[code >> 5] & (1 << code)) != 0;

    internal void Raise(int code)
    {
        int word = code >> 5;
        int bit = 1 << code;
        _present[word] |= bit;
        if ((Active[word] & bit) != 0) return;
        Active[word] |= bit;
        Recent[RaisedCount++ & 7] = code;
        Weigh(code);
    }

    /// <summary>Raises the codes of one word. One new code a cycle is enough to stop the machine, and bounds the cycle's cost.</summary>
    internal void RaiseAll(int firstCode, int bits)
    {
        int word = firstCode >> 5;
        _present[word] |= bits;
        int fresh = bits & ~Active[word];
        if (fresh != 0) Raise(firstCode + Numbers.LowestBit(fresh));
    }

    /// <summary>Lets warnings lapse whose cause was not seen in the last cycle.</summary>
    internal void BeginCycle()
    {
        Active[0] &= _commonLatching | _present[0];
        Active[1] &= _ownLatching | _present[1];
        Array.Clear(_present, 0, WordCount);
    }

    /// <summary>Whether a cause seen in this cycle would outlast a reset and keep the controller from arming.</summary>
    internal bool PreventArming(bool forRecovery)
    {
        for (int word = 0; word < WordCount; word++)
        {
            int blocking = _present[word] & _disarming[word];
            if (blocking != 0 && (!forRecovery || (blocking & ~_recoverable[word]) != 0)) return true;
        }

        return false;
    }

    internal bool AnyRecoverable() =>
        ((Active[0] & _recoverable[0]) | (Active[1] & _recoverable[1]) | (Active[2] & _recoverable[2])
            | (Active[3] & _recoverable[3]) | (Active[4] & _recoverable[4])) != 0;

    /// <summary>Unlatches every fault whose cause has gone. For recovery the recoverable ones stay, but no longer disarm.</summary>
    internal void Reset(bool forRecovery)
    {
        Worst = Reaction.None;
        Cause = 0;
        for (int word = 0; word < WordCount; word++)
        {
            int tolerated = forRecovery ? _recoverable[word] : 0;
            Active[word] &= _present[word] | tolerated;
            WeighLowest(word, Active[word] & ~tolerated);
        }
    }

    /// <summary>Makes the faults that recovery mode tolerated count again.</summary>
    internal void EndRecovery()
    {
        for (int word = 0; word < WordCount; word++) WeighLowest(word, Active[word]);
    }

    internal void Keep(Snapshot snapshot)
    {
        snapshot.Modes(Active);
        snapshot.Modes(_present);
        snapshot.Values(Recent);
        RaisedCount = snapshot.Value(RaisedCount);
        Worst = (Reaction)snapshot.Mode((int)Worst);
        Cause = snapshot.Value(Cause);
    }

    private void WeighLowest(int word, int bits)
    {
        bits &= _disarming[word];
        if (bits != 0) Weigh(32 * word + Numbers.LowestBit(bits));
    }

    private void Weigh(int code)
    {
        // A code without a row can only come from a defect, which is reason enough to stop.
        FaultEntry? fault = _table[code];
        Reaction reaction = fault == null ? Reaction.Shutdown : fault.Reaction;
        if (reaction < Reaction.Stop || reaction <= Worst) return;
        Worst = reaction;
        Cause = code;
    }
}
