using System;

namespace AttachmentController.Control;

/// <summary>
/// Carries the controller's whole state out to an array, or back in. Each part names every field that it changes once,
/// as <c>_field = snapshot.Timer(_field)</c>, so saving and restoring cannot drift apart. The methods differ only in what
/// they tell a subclass, such as the state explorer, about the field.
/// </summary>
public class Snapshot
{
    public const int Capacity = 256;

    public readonly int[] Words = new int[Capacity];

    /// <summary>The number of words carried so far.</summary>
    public int Length;

    private bool _isRestoring;

    /// <summary>Something with few values that decides what the logic does: a phase, a mask, a number of retries.</summary>
    public virtual int Mode(int value) => _isRestoring ? Words[Length++] : Words[Length++] = value;

    public virtual bool Flag(bool value) => (_isRestoring ? Words[Length++] : Words[Length++] = value ? 1 : 0) != 0;

    /// <summary>Milliseconds that count towards a threshold, and stop there.</summary>
    public virtual int Timer(int valueMs) => _isRestoring ? Words[Length++] : Words[Length++] = valueMs;

    /// <summary>A measurement, a set point or a running total.</summary>
    public virtual int Value(int value) => _isRestoring ? Words[Length++] : Words[Length++] = value;

    public virtual void Modes(int[] values) => Carry(values);

    public virtual void Timers(int[] valuesMs) => Carry(valuesMs);

    public virtual void Values(int[] values) => Carry(values);

    internal void Begin(bool isRestoring)
    {
        _isRestoring = isRestoring;
        Length = 0;
    }

    private void Carry(int[] values)
    {
        if (_isRestoring) Array.Copy(Words, Length, values, 0, values.Length);
        else Array.Copy(values, 0, Words, Length, values.Length);
        Length += values.Length;
    }
}
