using AttachmentController.Bench.Chips;
using AttachmentController.Bench.Profiles;
using AttachmentController.Board;
using AttachmentController.Board.Bus;
using AttachmentController.Control;

namespace AttachmentController.Link.Tests;

/// <summary>The services of a chipper's controller with nothing else wired to it, fed bytes pass by pass.</summary>
internal sealed class Desk : ISerialPort, ISpiDevice
{
    private const int SupplyCounts = 2800;

    private readonly Queue<byte> _arrived = [];
    private int _calls;

    public Desk(Fram? memory = null, string machine = "chipper")
    {
        var definition = BuiltIn.Named(machine);
        Memory = memory ?? Fram.With(definition.NewProfile());
        Inputs.AnalogCounts.AsSpan().Fill(1000);
        Inputs.AnalogCounts[Inputs.SupplyChannel] = SupplyCounts;
        Services = new Services(this, this, definition.Id, Inputs);
    }

    public Fram Memory { get; }

    public Inputs Inputs { get; } = new();

    public Services Services { get; }

    public List<byte[]> Replies { get; } = [];

    /// <summary>Runs before each request of the client goes out, as a second master behind a gateway might.</summary>
    public Action<byte[]>? BeforeRequest { get; set; }

    public static byte[] Frame(Request request, int unit = 1) => RtuChannel.Frame(unit, request.ToPdu());

    public void Feed(IEnumerable<byte> bytes)
    {
        foreach (var value in bytes) _arrived.Enqueue(value);
    }

    /// <summary>Every pass is also held to its share of driver calls.</summary>
    public void Pass(int count = 1)
    {
        for (var i = 0; i < count; i++)
        {
            var controller = Services.Controller!;
            Inputs.NowMs += Controller.CycleMs;
            Inputs.BoardFaults = Services.BoardFaults;
            Services.BeforeStep();
            controller.Step(Inputs);
            var wasSound = Services.BoardFaults == 0;
            _calls = 0;
            Services.Serve(1000);
            if (Services.Controller == controller && wasSound && Services.BoardFaults == 0) Assert.InRange(_calls, 1, 5);
        }
    }

    /// <summary>Sends a frame, and returns the one reply to it.</summary>
    public byte[] Ask(byte[] frame)
    {
        Replies.Clear();
        Feed(frame);
        for (var i = 0; i < 12 && Replies.Count == 0; i++) Pass();
        return Assert.Single(Replies);
    }

    public Request Ask(Request request)
    {
        Assert.True(request.TryAccept(Ask(Frame(request))[1..^2]));
        return request;
    }

    /// <summary>Connects the real client, and runs one of its operations to the end.</summary>
    public T Finish<T>(Func<ControllerLink, Task<T>> start)
    {
        var link = new ControllerLink(new Channel(this));
        Task<T>? task = null;
        for (var pass = 0; pass < 10_000 && task?.IsCompleted != true; pass++)
        {
            link.Poll(pass * Controller.CycleMs);
            Pass();
            if (link.View.IsLive) task ??= start(link);
        }

        Assert.True(task?.IsCompleted);
        return task!.GetAwaiter().GetResult();
    }

    int ISerialPort.Read(byte[] buffer, int offset, int count)
    {
        _calls++;
        count = Math.Min(count, _arrived.Count);
        for (var i = 0; i < count; i++) buffer[offset + i] = _arrived.Dequeue();
        return count;
    }

    void ISerialPort.Write(byte[] buffer, int offset, int count)
    {
        _calls++;
        Assert.InRange(count, 5, 128);
        Replies.Add(buffer[offset..(offset + count)]);
    }

    void ISpiDevice.Transfer(byte[] write, byte[] read, int length)
    {
        _calls++;
        Memory.Transfer(write, read, length);
    }

    private sealed class Channel(Desk desk) : IModbusChannel
    {
        public int TimeoutMs => 200;

        public string Problem => "";

        public void Send(byte[] pdu)
        {
            desk.BeforeRequest?.Invoke(pdu);
            desk.Feed(RtuChannel.Frame(1, pdu));
        }

        public byte[]? Receive()
        {
            var reply = desk.Replies.LastOrDefault();
            desk.Replies.Clear();
            return reply?[1..^2];
        }
    }
}
