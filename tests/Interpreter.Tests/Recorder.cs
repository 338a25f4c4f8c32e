using AttachmentController.Board.Bus;

namespace AttachmentController.Interpreter.Tests;

/// <summary>Puts every answer that the hardware gives on a tape, for the replay program's player.</summary>
internal sealed class Recorder
{
    /// <summary>As Base64, a part and its last answer fit an assembly's 64 KiB of strings.</summary>
    private const int PartBytes = 44_000;

    private readonly List<BinaryWriter> _parts = [];

    public IReadOnlyList<byte[]> Tape => [.. _parts.Select(part => ((MemoryStream)part.BaseStream).ToArray())];

    private BinaryWriter Writer
    {
        get
        {
            if (_parts.Count == 0 || _parts[^1].BaseStream.Length >= PartBytes) _parts.Add(new BinaryWriter(new MemoryStream()));
            return _parts[^1];
        }
    }

    public Hardware Around(Hardware inner) => new(
        new Clock(inner.Clock, this), new Spi(inner.Expanders, this), new Spi(inner.Memory, this),
        [.. inner.Converters.Select(converter => new Spi(converter, this))], inner.Pwm,
        [.. inner.Counters.Select(counter => new Counter(counter, this))],
        inner.FeedA, inner.FeedB, inner.Permit, inner.Watchdog, new Port(inner.Port, this));

    private sealed class Clock(IClock inner, Recorder recorder) : IClock
    {
        private long _lastUs;

        public long NowUs()
        {
            long nowUs = inner.NowUs();
            recorder.Writer.Write7BitEncodedInt64(nowUs - _lastUs);
            return _lastUs = nowUs;
        }

        public void AwaitTick() => inner.AwaitTick();
    }

    private sealed class Spi(ISpiDevice inner, Recorder recorder) : ISpiDevice
    {
        public void Transfer(byte[] write, byte[] read, int length)
        {
            inner.Transfer(write, read, length);
            recorder.Writer.Write(read, 0, length);
        }
    }

    private sealed class Counter(IPulseCounter inner, Recorder recorder) : IPulseCounter
    {
        public void Start(int pinA, int pinB) => inner.Start(pinA, pinB);

        public int Read()
        {
            int count = inner.Read();
            recorder.Writer.Write7BitEncodedInt(count);
            return count;
        }
    }

    private sealed class Port(ISerialPort inner, Recorder recorder) : ISerialPort
    {
        public int Read(byte[] buffer, int offset, int count)
        {
            int arrived = inner.Read(buffer, offset, count);
            BinaryWriter writer = recorder.Writer;
            writer.Write7BitEncodedInt(arrived);
            writer.Write(buffer, offset, arrived);
            return arrived;
        }

        public void Write(byte[] buffer, int offset, int count) => inner.Write(buffer, offset, count);
    }
}
