using AttachmentController.Plant.World;

namespace AttachmentController.Plant.Ports;

/// <summary>The electrical range of a transmitter, and the most that it gives when saturated or shorted.</summary>
internal sealed record SignalRange(string Unit, double Low, double High, double Floor, double Ceiling, double Shorted)
{
    public static readonly SignalRange Current = new("mA", 4, 20, 3.8, 20.5, 24);
    public static readonly SignalRange Voltage = new("V", 0.5, 4.5, 0.35, 4.65, 5);
}

/// <summary>An analogue transmitter that spans <paramref name="low"/> to <paramref name="high"/> of its quantity.</summary>
internal sealed class SensorPort(string name, SignalRange range, double low, double high, double noise, Func<double> read, Knob supply, Dice dice)
    : InputPort(name, dice)
{
    // A transmitter starves below this, and its signal sags with the supply.
    private const double NeedsV = 8.5;

    public SignalRange Range => range;

    /// <summary>In mA or V. Each reading has its own noise.</summary>
    public double Signal
    {
        get
        {
            if (IsCut) return 0;
            if (Failure == SignalFailure.Short) return range.Shorted;
            if (Failure == SignalFailure.Garbage) return Dice.Between(range.Low, range.High);
            var value = (Failure == SignalFailure.None ? read() : Distorted) + noise * Dice.Noise();
            var signal = Math.Clamp(range.Low + (value - low) / (high - low) * (range.High - range.Low), range.Floor, range.Ceiling);
            return supply.Value >= NeedsV ? signal : signal * Math.Pow(supply.Value / NeedsV, 3);
        }
    }

    public override Part Part => PartOf(
        PartKind.Sensor,
        (SignalFailure.Off, 0), (SignalFailure.Short, 0), (SignalFailure.Stuck, 0), (SignalFailure.Garbage, 0), (SignalFailure.Wrong, 0.7),
        (SignalFailure.Slow, 1), (SignalFailure.Delayed, 0.5), (SignalFailure.Intermittent, 0.06));

    protected override double Truth() => read();
}
