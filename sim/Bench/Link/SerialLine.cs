using AttachmentController.Bench.Targets;
using AttachmentController.Board.Bus;
using AttachmentController.Link;
using AttachmentController.Plant;
using AttachmentController.Plant.World;

namespace AttachmentController.Bench.Link;

/// <summary>The RS-485 line between the panel and the controller in simulated time: 115200 baud, 8E1, one talker at a time.</summary>
internal sealed class SerialLine
{
    private const double ByteMs = 11 * 1000.0 / SerialDevice.BaudRate;
    private const int BufferBytes = 512;
    private const int RepeatMs = 60;

    private readonly End _controller;
    private readonly End _master;
    private readonly Dice _dice;
    private ControllerLink? _panel;
    private bool _isCut;
    private double _errorsPerByte;
    private double _dropoutMs;
    private double _delayMs;
    private byte[]? _repeated;

    public SerialLine(int seed)
    {
        _dice = new Dice(seed, "link");
        _controller = new End(this);
        _master = new End(this);
    }

    public ISerialPort ControllerEnd => _controller;

    public ISerialPort MasterEnd => _master;

    /// <summary>The real client on the master's end. The first use plugs it in, and from then on it is polled in every step.</summary>
    public ControllerLink Panel => _panel ??= new ControllerLink(new RtuChannel(_master));

    /// <summary>The bit of the motion whose key a finger holds on <see cref="Panel"/>, or 0. The hold is renewed in every step.</summary>
    public int HeldKey { get; set; }

    public long NowMs { get; private set; }

    /// <summary>
    /// The size of <c>garbage</c> is the share of bytes spoilt, and those of <c>intermittent</c> and <c>delayed</c> are seconds.
    /// A <c>stuck</c> master repeats its last request for ever.
    /// </summary>
    public Part Part => new(
        "link",
        PartKind.Link,
        () => (_isCut, _errorsPerByte, _dropoutMs, _delayMs, _repeated) = (false, 0, 0, 0, null),
        new FailureKind("off", _ => _isCut = true),
        new FailureKind("stuck", _ => _repeated = _master.LastFrame),
        new FailureKind("garbage", share => _errorsPerByte = share, 0.02),
        new FailureKind("delayed", s => _delayMs = 1000 * s, 0.5),
        new FailureKind("intermittent", s => _dropoutMs = 1000 * s, 0.3));

    private bool IsOpen => _isCut || (_dropoutMs > 0 && (long)(NowMs / _dropoutMs) % 2 == 0);

    /// <exception cref="InvalidOperationException">The rig's target is not the virtual board.</exception>
    public static SerialLine Of(Rig rig) => (rig.Target as VirtualBoard)?.Line ?? throw new InvalidOperationException("Only the virtual board has a line.");

    public void ReleaseKey()
    {
        HeldKey = 0;
        Panel.ReleaseJog();
    }

    /// <summary>Passes one step of the plant's time.</summary>
    public void Step(bool isControllerOn = true)
    {
        NowMs += Machine.StepMs;
        if (!isControllerOn) _controller.Clear();
        if (_repeated != null && NowMs % RepeatMs == 0) Send(_master, _repeated);
        if (HeldKey != 0) Panel.HoldJog(HeldKey);
        _panel?.Poll(NowMs);
    }

    private void Send(End from, ReadOnlySpan<byte> frame)
    {
        var to = from == _master ? _controller : _master;
        foreach (var sent in frame)
        {
            var startMs = Math.Max(NowMs, from.TalksUntilMs);
            from.TalksUntilMs = startMs + ByteMs;
            var isSpoilt = startMs < to.TalksUntilMs || (_errorsPerByte > 0 && _dice.Next() < _errorsPerByte);
            var value = isSpoilt ? (byte)(sent ^ (1 + (int)(255 * _dice.Next()))) : sent;
            if (!IsOpen) to.Expect(value, from.TalksUntilMs + _delayMs);
        }
    }

    private sealed class End(SerialLine line) : ISerialPort
    {
        private readonly Queue<(byte Value, double AtMs)> _onTheWay = [];
        private readonly Queue<byte> _received = [];

        public double TalksUntilMs { get; set; }

        public byte[] LastFrame { get; private set; } = [];

        public int Read(byte[] buffer, int offset, int count)
        {
            TakeArrivals();
            count = Math.Min(count, _received.Count);
            for (var i = 0; i < count; i++) buffer[offset + i] = _received.Dequeue();
            return count;
        }

        public void Write(byte[] buffer, int offset, int count)
        {
            if (this == line._master)
            {
                if (line._repeated != null) return;
                LastFrame = buffer[offset..(offset + count)];
            }

            line.Send(this, buffer.AsSpan(offset, count));
        }

        public void Expect(byte value, double atMs)
        {
            TakeArrivals();
            _onTheWay.Enqueue((value, atMs));
        }

        public void Clear()
        {
            TakeArrivals();
            _received.Clear();
        }

        /// <summary>Like the UART, it drops in silence what its buffer cannot hold.</summary>
        private void TakeArrivals()
        {
            while (_onTheWay.TryPeek(out var next) && next.AtMs <= line.NowMs)
            {
                _onTheWay.Dequeue();
                if (_received.Count < BufferBytes) _received.Enqueue(next.Value);
            }
        }
    }
}
