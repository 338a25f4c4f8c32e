namespace AttachmentController.Board.Link;

/// <summary>The exception codes of the Modbus application protocol.</summary>
internal enum Refusal
{
    None = 0,
    IllegalFunction = 1,
    IllegalAddress = 2,
    IllegalValue = 3,
    DeviceFailure = 4,
    Busy = 6,
}

/// <summary>The function codes and the CRC of Modbus RTU.</summary>
internal static class Modbus
{
    internal const int ReadHolding = 3;
    internal const int ReadInput = 4;
    internal const int WriteOne = 6;
    internal const int WriteMany = 16;
    internal const int WriteAndRead = 23;
    internal const int ExceptionBit = 0x80;

    internal const int MaxFrameBytes = 256;
    internal const int CrcSeed = 0xFFFF;

    /// <summary>CRC-16 with the reflected polynomial A001.</summary>
    internal static readonly int[] CrcTable = NewCrcTable();

    /// <summary>Carries a CRC on over more bytes. Over a whole frame with its own CRC, it comes to 0.</summary>
    internal static int Crc(int crc, byte[] bytes, int from, int end)
    {
        int[] table = CrcTable;
        for (; from < end; from++) crc = (crc >> 8) ^ table[(crc ^ bytes[from]) & 0xFF];
        return crc;
    }

    private static int[] NewCrcTable()
    {
        int[] table = new int[256];
        for (int i = 0; i < table.Length; i++)
        {
            int crc = i;
            for (int bit = 0; bit < 8; bit++) crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ 0xA001;
            table[i] = crc;
        }

        return table;
    }
}
