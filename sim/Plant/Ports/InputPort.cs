using AttachmentController.Plant.World;

namespace AttachmentController.Plant.Ports;

internal enum SignalFailure
{
    None,

    /// <summary>A broken wire.</summary>
    Off,

    /// <summary>A short to the supply.</summary>
    Short,
    Stuck,
    Garbage,

    /// <summary>Plausible but untrue. Its size is the gain.</summary>
    Wrong,

    /// <summary>Its size is the time constant in seconds.</summary>
    Slow,

    /// <summary>Its size is the delay in seconds.</summary>
    Delayed,

    /// <summary>A loose contact. Its size is the length of a dropout in seconds.</summary>
    Intermittent,

    /// <summary>Interference that inverts a contact ten times a second. Its size is the length of a spike in seconds.</summary>
    Spikes,
}

/// <summary>A signal on its way to the controller, and what a failure does to it.</summary>
internal abstract class InputPort(string name, Dice dice)
{
    private const double LongestDelayS = 10;

    private double[] _delayLine = [];
    private int _steps;
    private int _nextDropoutStep;

    public string Name => name;

    public SignalFailure Failure { get; private set; }

    public abstract Part Part { get; }

    protected Dice Dice => dice;

    /// <summary>The signal as a stuck, wrong, slow or delayed source gives it; otherwise the truth of this step.</summary>
    protected double Distorted { get; private set; }

    /// <summary>The wire is open at this moment.</summary>
    protected bool IsCut { get; private set; }

    protected bool IsInSpike => Failure == SignalFailure.Spikes && _steps % 51 < SizeInSteps;

    private double Size { get; set; }

    private int SizeInSteps => (int)Math.Ceiling(Math.Clamp(Size, Machine.StepS, LongestDelayS) / Machine.StepS);

    /// <summary>Runs only while the port has failed: a sound one is worked out when it is read.</summary>
    public void Distort()
    {
        var truth = Truth();
        _steps++;
        switch (Failure)
        {
            case SignalFailure.Stuck:
                break;
            case SignalFailure.Wrong:
                Distorted = truth * Size;
                break;
            case SignalFailure.Slow:
                Distorted += (truth - Distorted) / SizeInSteps;
                break;
            case SignalFailure.Delayed:
                (Distorted, _delayLine[_steps % _delayLine.Length]) = (_delayLine[_steps % _delayLine.Length], truth);
                break;
            case SignalFailure.Intermittent:
                if (_steps >= _nextDropoutStep + SizeInSteps) _nextDropoutStep = _steps + (int)(dice.Between(0.1, 0.6) / Machine.StepS);
                (Distorted, IsCut) = (truth, _steps >= _nextDropoutStep);
                break;
            default:
                Distorted = truth;
                break;
        }
    }

    protected abstract double Truth();

    protected Part PartOf(PartKind kind, params (SignalFailure Failure, double UsualSize)[] failures) => new(
        name,
        kind,
        () => Fail(SignalFailure.None, 0),
        [.. failures.Select(f => new FailureKind(f.Failure.ToString().ToLowerInvariant(), size => Fail(f.Failure, size), f.UsualSize))]);

    private void Fail(SignalFailure failure, double size)
    {
        (Failure, Size, Distorted, IsCut) = (failure, size, Truth(), failure == SignalFailure.Off);
        _steps = _nextDropoutStep = 0;
        if (failure == SignalFailure.Delayed) _delayLine = [.. Enumerable.Repeat(Distorted, SizeInSteps)];
    }
}
