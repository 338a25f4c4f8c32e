using AttachmentController.Board.Link;

namespace AttachmentController.Link;

/// <summary>One Modbus transaction: a read, a write, or a write and then a read.</summary>
internal sealed class Request(int readAddress, int readCount, int writeAddress, int[] written)
{
    /// <summary>The most registers asked for at once: the controller then needs two passes for the reply, not three.</summary>
    public const int BestCount = 54;

    /// <summary>What the reply held.</summary>
    public RegisterValues Values { get; private set; } = new(readAddress, []);

    public Refusal Refusal { get; private set; }

    private int Function => written.Length == 0 ? Modbus.ReadInput : readCount == 0 ? Modbus.WriteMany : Modbus.WriteAndRead;

    public static Request Read(int address, int count) => new(address, count, 0, []);

    public static Request Write(int address, params int[] values) => new(0, 0, address, values);

    public static int[] Halves(int value) => [(value >> 16) & 0xFFFF, value & 0xFFFF];

    public byte[] ToPdu()
    {
        byte[] read = readCount == 0 ? [] : Bytes([readAddress, readCount]);
        byte[] write = written.Length == 0 ? [] : [.. Bytes([writeAddress, written.Length]), (byte)(2 * written.Length), .. Bytes(written)];
        return [(byte)Function, .. read, .. write];
    }

    /// <summary>Takes the reply, unless it answers some earlier request.</summary>
    public bool TryAccept(byte[] pdu)
    {
        if (pdu.Length == 2 && pdu[0] == (Function | Modbus.ExceptionBit) && pdu[1] != 0)
        {
            Refusal = (Refusal)pdu[1];
            return true;
        }

        if (pdu[0] != Function) return false;
        if (readCount == 0) return pdu.AsSpan(1).SequenceEqual(Bytes([writeAddress, written.Length]));
        if (pdu.Length != 2 + 2 * readCount) return false;
        Values = new RegisterValues(readAddress, pdu[2..]);
        return true;
    }

    /// <summary>What the reply held, unless it was an exception.</summary>
    public RegisterValues ThrowIfRefused() => Refusal == Refusal.None
        ? Values
        : throw new LinkException(LinkError.Refused, $"The controller refused a request with Modbus exception {(int)Refusal}.");

    private static byte[] Bytes(int[] registers) => [.. registers.SelectMany(value => new[] { (byte)(value >> 8), (byte)value })];
}
