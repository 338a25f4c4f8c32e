namespace AttachmentController.Plant.World;

/// <summary>SplitMix64. Unlike <see cref="Random"/>, it promises the same numbers from a seed in every .NET version.</summary>
internal sealed class Dice
{
    private ulong _state;

    /// <summary>Each purpose has its own stream, so that one more noisy sensor does not change the logs or the soil.</summary>
    public Dice(int seed, string purpose)
    {
        _state = (ulong)seed;
        foreach (var letter in purpose) _state = NextBits() ^ letter;
    }

    /// <summary>From 0 up to, but not including, 1.</summary>
    public double Next() => (NextBits() >> 11) * (1.0 / (1UL << 53));

    public double Between(double low, double high) => low + (high - low) * Next();

    public int Below(int count) => (int)(Next() * count);

    /// <summary>Bell-shaped with a standard deviation of 1, and never beyond ±3.5.</summary>
    public double Noise()
    {
        var bits = NextBits();
        var sum = (bits & 0xFFFF) + (bits >> 16 & 0xFFFF) + (bits >> 32 & 0xFFFF) + (bits >> 48);
        return (sum / 65535.0 - 2) * 1.7320508075688772;
    }

    private ulong NextBits()
    {
        var bits = _state += 0x9E3779B97F4A7C15;
        bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
        return bits ^ bits >> 31;
    }
}
