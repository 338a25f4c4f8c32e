using AttachmentController.Board.Bus;
using AttachmentController.Esp32.Bench;
using AttachmentController.Hil.Bare;
using AttachmentController.Hil.Board;

namespace AttachmentController.Hil.Tests;

/// <summary>One direction of a serial line each way, in memory.</summary>
internal sealed class Pipe(Queue<byte> incoming, Queue<byte> outgoing) : ISerialPort
{
    public Func<byte, byte>? Spoil { get; set; }

    public int Read(byte[] buffer, int offset, int count)
    {
        count = Math.Min(count, incoming.Count);
        for (var i = 0; i < count; i++) buffer[offset + i] = incoming.Dequeue();
        return count;
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        Assert.InRange(count, 1, 128);
        foreach (var value in buffer.AsSpan(offset, count)) outgoing.Enqueue(Spoil?.Invoke(value) ?? value);
    }

    public static (Pipe Near, Pipe Far) Pair()
    {
        Queue<byte> there = [], back = [];
        return (new Pipe(back, there), new Pipe(there, back));
    }
}

/// <summary>The bench firmware in this process. It runs whenever the desktop waits, and messages can be changed on their way.</summary>
internal sealed class BenchOnWire : IHostClock, IDisposable
{
    private readonly MessageLine _toDesktop;
    private readonly MessageLine _toBoard;
    private readonly Pipe _boardEnd;
    private BenchLoop _loop;

    public BenchOnWire()
    {
        (DesktopEnd, TowardsDesktop) = Pipe.Pair();
        (var towardsBoard, _boardEnd) = Pipe.Pair();
        (_toDesktop, _toBoard) = (new MessageLine(TowardsDesktop), new MessageLine(towardsBoard));
        _loop = new BenchLoop(_boardEnd, BoardClock);
        Station = new BareStation(DesktopEnd, this, Interrupt.Token);
    }

    public BareStation Station { get; }

    public CancellationTokenSource Interrupt { get; } = new();

    public CountingClock BoardClock { get; } = new();

    public Pipe DesktopEnd { get; }

    public Pipe TowardsDesktop { get; }

    public bool IsCut { get; set; }

    public Action<Message>? ChangeRequest { get; set; }

    public Action<Message>? ChangeAnswer { get; set; }

    public double NowMs { get; private set; }

    public void Restart() => _loop = new BenchLoop(_boardEnd, BoardClock);

    public void WaitUntil(double timeMs)
    {
        NowMs = timeMs;
        if (IsCut) return;
        Relay(_toDesktop, _toBoard, ChangeRequest);
        _loop.Poll();
        Relay(_toBoard, _toDesktop, ChangeAnswer);
    }

    public void Dispose()
    {
        Station.Dispose();
        Interrupt.Dispose();
    }

    private static void Relay(MessageLine from, MessageLine to, Action<Message>? change)
    {
        if (!from.Receive()) return;
        change?.Invoke(from.Received);
        to.Send(from.Received);
    }
}
