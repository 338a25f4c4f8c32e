using AttachmentController.Board.Bus;
using AttachmentController.Board.Storage;
using AttachmentController.Control;
using AttachmentController.Sizing;

namespace AttachmentController.Bench.Chips;

/// <summary>
/// An SPI FRAM of 256 KiB. Each byte is stored as its last bit arrives. The write latch drops after every write,
/// as on the FM25V20A; the MB85RS2MTA keeps it, so a driver that works here works on both.
/// </summary>
internal sealed class Fram : ISpiDevice
{
    private const int Size = 256 * 1024;
    private const int DataAt = 4;
    private const byte WriteData = 0x02;
    private const byte ReadData = 0x03;
    private const byte DisableWrite = 0x04;
    private const byte ReadStatus = 0x05;
    private const byte EnableWrite = 0x06;

    private bool _mayWrite;

    /// <summary>The cells, which outlast a power cut. A new chip holds zeros.</summary>
    public byte[] Bytes { get; } = new byte[Size];

    /// <summary>A failure: the chip hears nothing, and its data line stays at this byte.</summary>
    public byte? StuckAt { get; set; }

    /// <summary>A failure: the chip answers, but keeps nothing new.</summary>
    public bool IgnoresWrites { get; set; }

    /// <summary>A power cut in mid-write: only this many more bytes are stored.</summary>
    public long BytesUntilPowerCut { get; set; } = long.MaxValue;

    public long BytesWritten { get; private set; }

    /// <summary>A chip as it is once a machine has been set up. The calibration and the retained values default to the nominal ones.</summary>
    public static Fram With(Profile profile, Calibration? calibration = null, int[]? retained = null)
    {
        var fram = new Fram();
        fram.Load(profile, calibration, retained);
        return fram;
    }

    /// <summary>Stores one attachment's settings through the firmware's own code. A controller reads them when it starts.</summary>
    public void Load(Profile profile, Calibration? calibration = null, int[]? retained = null)
    {
        Definition definition = Catalogue.ById(profile.AttachmentId)
            ?? throw new ArgumentException($"No attachment has the id {profile.AttachmentId}.", nameof(profile));
        int[] settings = SettingsWords.From(profile, calibration ?? new Calibration(definition));
        if (!new Store(new MemoryChip(this), definition.Id).Save(settings, retained ?? definition.NewRetained()))
        {
            throw new InvalidOperationException("A failed memory chip cannot be loaded.");
        }
    }

    public void Transfer(byte[] write, byte[] read, int length)
    {
        read.AsSpan(0, length).Fill(StuckAt ?? 0xFF);
        if (StuckAt != null || length == 0) return;
        switch (write[0])
        {
            case EnableWrite or DisableWrite:
                _mayWrite = write[0] == EnableWrite;
                break;
            case ReadStatus:
                read.AsSpan(1, length - 1).Fill(_mayWrite ? (byte)0x02 : (byte)0);
                break;
            case ReadData when length > DataAt:
                for (int i = DataAt, address = AddressIn(write); i < length; i++) read[i] = Bytes[address++ % Size];
                break;
            case WriteData when length > DataAt:
                if (_mayWrite && !IgnoresWrites) Keep(AddressIn(write), write.AsSpan(DataAt, length - DataAt));
                _mayWrite = false;
                break;
        }
    }

    private static int AddressIn(byte[] command) => (command[1] << 16) | (command[2] << 8) | command[3];

    private void Keep(int address, ReadOnlySpan<byte> data)
    {
        int count = (int)Math.Min(data.Length, BytesUntilPowerCut);
        for (int i = 0; i < count; i++) Bytes[(address + i) % Size] = data[i];
        BytesUntilPowerCut -= count;
        BytesWritten += count;
    }
}
