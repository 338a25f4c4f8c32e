namespace AttachmentController.Board.Link;

/// <summary>A run of registers. A request must lie within one.</summary>
internal sealed class Block(int start, int length, bool isWritable, int cost)
{
    /// <summary>The <see cref="Cost"/> of a block that needs no filling.</summary>
    internal const int CopyCost = 190;

    internal readonly int Start = start;
    internal readonly int End = start + length;
    internal readonly bool IsWritable = isWritable;

    /// <summary>The IL instructions that a read takes, before its reply is encoded.</summary>
    internal readonly int Cost = cost;

    /// <summary>One register each, in the low 16 bits. The high bits may hold anything.</summary>
    internal readonly int[] Values = new int[length];

    /// <summary>Puts 32-bit values at an address, two registers each.</summary>
    internal void PutWide(int address, int[] values, int count)
    {
        int[] registers = Values;
        for (int i = 0, at = address - Start; i < count; i++, at += 2) registers[at] = (registers[at + 1] = values[i]) >> 16;
    }

    internal void PutWide(int address, int value) => Values[address - Start] = (Values[address - Start + 1] = value) >> 16;

    internal int Wide(int address) => (Values[address - Start] << 16) | (Values[address - Start + 1] & 0xFFFF);
}
