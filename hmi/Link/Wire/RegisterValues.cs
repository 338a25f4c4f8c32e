using System.Buffers.Binary;

namespace AttachmentController.Link;

/// <summary>Registers as they were read, found by their addresses in the map.</summary>
internal sealed class RegisterValues(int start, byte[] bytes)
{
    public byte[] Bytes => bytes;

    public int Unsigned(int address) => BinaryPrimitives.ReadUInt16BigEndian(At(address));

    public int Signed(int address) => BinaryPrimitives.ReadInt16BigEndian(At(address));

    public int Wide(int address) => BinaryPrimitives.ReadInt32BigEndian(At(address));

    public float Float(int address) => BinaryPrimitives.ReadSingleBigEndian(At(address));

    public int[] Signed(int address, int count) => [.. Enumerable.Range(address, count).Select(at => Signed(at))];

    public int[] Wide(int address, int count) => [.. Enumerable.Range(0, count).Select(i => Wide(address + 2 * i))];

    private ReadOnlySpan<byte> At(int address) => bytes.AsSpan(2 * (address - start));
}
