using AttachmentController.Plant.World;

namespace AttachmentController.Plant.Ports;

/// <summary>A toothed wheel or an encoder. Only a quadrature one tells backwards from forwards.</summary>
internal sealed class PulsePort(string name, bool isQuadrature, Func<double> pulsesPerS, Dice dice) : InputPort(name, dice)
{
    // Interference gives a burst of this many pulses a second at most.
    private const double GarbagePerS = 4000;

    private double _pulses;

    public bool IsQuadrature => isQuadrature;

    /// <summary>All pulses since the start.</summary>
    public long Count => (long)Math.Floor(_pulses);

    public override Part Part => PartOf(
        PartKind.Sensor,
        (SignalFailure.Off, 0), (SignalFailure.Stuck, 0), (SignalFailure.Garbage, 0), (SignalFailure.Wrong, 0.7),
        (SignalFailure.Slow, 1), (SignalFailure.Delayed, 0.5), (SignalFailure.Intermittent, 0.06));

    public void Step()
    {
        var perS = Failure switch
        {
            SignalFailure.None => pulsesPerS(),

            // A level that stands still is no pulse, whether it is high or low.
            SignalFailure.Stuck => 0,
            SignalFailure.Garbage => Dice.Between(-GarbagePerS, GarbagePerS),
            _ => IsCut ? 0 : Distorted,
        };
        _pulses += (isQuadrature ? perS : Math.Abs(perS)) * Machine.StepS;
    }

    protected override double Truth() => pulsesPerS();
}
