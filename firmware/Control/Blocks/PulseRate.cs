namespace AttachmentController.Control;

/// <summary>
/// The rate of a pulse counter over its last few cycles, 32 at most. When the pulses stop, as with a broken wire, the rate falls to zero
/// within that window instead of keeping its last value.
/// </summary>
internal sealed class PulseRate(int windowCycles)
{
    /// <summary>Signed, for a quadrature counter.</summary>
    internal int PulsesPerS;

    /// <summary>The pulses of this cycle alone.</summary>
    internal int NewPulses;

    // Each cycle's pulses in the upper bits and its milliseconds in the lower twelve, so that one sum serves both.
    private readonly int[] _window = new int[windowCycles];
    private int _sum;
    private int _oldest = -1;
    private int _lastCount;

    internal void Update(int count, int elapsedMs)
    {
        // The counter has run since power-up, so the first reading is only a starting point.
        int pulses = _oldest < 0 ? 0 : unchecked(count - _lastCount);
        _lastCount = count;
        NewPulses = pulses;
        if (pulses > 8191 || pulses < -8191) pulses = pulses > 0 ? 8191 : -8191;
        if (++_oldest >= _window.Length) _oldest = 0;
        int entry = elapsedMs <= 127 ? (pulses << 12) + elapsedMs : ((pulses * 127 / elapsedMs) << 12) + 127;
        _sum += entry - _window[_oldest];
        _window[_oldest] = entry;
        PulsesPerS = (_sum >> 12) * 1000 / (_sum & 0xFFF);
    }

    internal void Keep(Snapshot snapshot)
    {
        snapshot.Values(_window);
        PulsesPerS = snapshot.Value(PulsesPerS);
        NewPulses = snapshot.Value(NewPulses);
        _sum = snapshot.Value(_sum);
        _oldest = snapshot.Value(_oldest);
        _lastCount = snapshot.Value(_lastCount);
    }
}
