using AttachmentController.Board;
using AttachmentController.Board.Bus;
using AttachmentController.Plant.Ports;

namespace AttachmentController.Bench.Chips;

/// <summary>An output pin with its pull-down. It keeps its level through a crash and a software reset.</summary>
internal sealed class PinModel : IOutputPin
{
    public bool IsHigh { get; private set; }

    public int RisingEdges { get; private set; }

    public void Write(bool isHigh)
    {
        if (isHigh && !IsHigh) RisingEdges++;
        IsHigh = isHigh;
    }

    public void Toggle() => Write(!IsHigh);
}

/// <summary>A PWM pin, which runs on by itself as well.</summary>
internal sealed class PwmModel : IPwmChannel
{
    public int Permille { get; private set; }

    public void SetDuty(int permille) =>
        Permille = permille is >= 0 and <= 1000 ? permille : throw new ArgumentOutOfRangeException(nameof(permille));
}

/// <summary>A pulse counter, which counts whatever is wired to the pin that it is started on.</summary>
internal sealed class CounterModel(PulsePort?[] ports) : IPulseCounter
{
    private readonly PulsePort[] _inputs = [.. ports.OfType<PulsePort>().SelectMany(port => Enumerable.Repeat(port, port.IsQuadrature ? 2 : 1))];
    private PulsePort? _port;
    private long _startCount;

    public void Start(int pinA, int pinB)
    {
        _port = _inputs[pinA - PinMap.Pulse(0)];
        if (pinB != (_port.IsQuadrature ? pinA + 1 : -1)) throw new InvalidOperationException($"The sensor on GPIO {pinA} has other tracks.");
        _startCount = _port.Count;
    }

    public int Read() => unchecked((int)((_port ?? throw new InvalidOperationException("The counter was not started.")).Count - _startCount));
}

/// <summary>Simulated time, in which a pass takes none.</summary>
internal sealed class ClockModel : IClock
{
    private const int TickMs = 10;

    public long NowMs { get; set; }

    /// <summary>A failure: the next reading throws, as any defect in the program might.</summary>
    public bool ThrowsOnce { get; set; }

    public long NowUs()
    {
        if (!ThrowsOnce) return NowMs * 1000;
        ThrowsOnce = false;
        throw new InvalidOperationException("An injected crash.");
    }

    public void AwaitTick() => NowMs += TickMs;
}
