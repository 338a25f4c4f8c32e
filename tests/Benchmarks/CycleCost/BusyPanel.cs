using AttachmentController.Board.Bus;

namespace AttachmentController.Benchmarks.CycleCost;

/// <summary>A panel that polls flat out: the longest reads, each sent as soon as the last is answered, and noise between.</summary>
internal sealed class BusyPanel : ISerialPort
{
    private const int PatienceReads = 25;

    private static readonly byte[][] Frames =
    [
        Convert.FromHexString("01040000003271df"), // the status
        Convert.FromHexString("010400640038b007"), // the signals
        Convert.FromHexString("01170000003201f400020400000000c498"), // a released jog, and the status
        Convert.FromHexString("010400c80035b1e3"), // the meters
        Convert.FromHexString("010403e8003c706b"), // settings
        Convert.FromHexString("01040c1c003c328d"), // checks
        Convert.FromHexString("01041388003c74b5"), // storage
        [.. Convert.FromHexString("011007d0003c78"), .. new byte[120], 0x0E, 0x26], // the longest write
        [.. Enumerable.Range(0, 100).Select(i => (byte)(i % 3 == 0 ? 1 : i * 37))], // noise, much of it like this unit's address
    ];

    private int _frame;
    private int _sentBytes;
    private int _idleReads;

    /// <summary>The replies that were not refusals.</summary>
    public int Answers { get; private set; }

    public int Read(byte[] buffer, int offset, int count)
    {
        if (_sentBytes == Frames[_frame].Length && ++_idleReads > PatienceReads) Next();
        count = Math.Min(count, Frames[_frame].Length - _sentBytes);
        Array.Copy(Frames[_frame], _sentBytes, buffer, offset, count);
        _sentBytes += count;
        return count;
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        if (buffer[offset + 1] == Frames[_frame][1]) Answers++;
        Next();
    }

    private void Next() => (_frame, _sentBytes, _idleReads) = ((_frame + 1) % Frames.Length, 0, 0);
}
