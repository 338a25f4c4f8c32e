using System;
using AttachmentController.Control;

namespace AttachmentController.Board.Storage;

/// <summary>
/// A record that is kept twice, as found at start-up. Both copies are written every time, so a damaged one
/// never brings older settings back. Loading mends the copy that a power cut left torn or old.
/// </summary>
internal sealed class TwinRecord
{
    /// <summary>Null if neither copy is whole.</summary>
    internal readonly int[]? Words;

    /// <summary>Never written, or cut off in its very first write.</summary>
    internal readonly bool IsBlank;

    internal TwinRecord(MemoryChip chip, RecordKind kind, int wordCount, int address, int stride)
    {
        int length = Record.Bytes(wordCount);
        byte[] first = Read(chip, address, length);
        byte[] second = Read(chip, address + stride, length);
        int[]? firstWords = Unpack(first, kind, wordCount);
        int[]? secondWords = Unpack(second, kind, wordCount);
        Words = firstWords ?? secondWords;
        int header = Record.WordAt(second, 0);
        IsBlank = Words == null && (header == 0 || header == -1);
        if (Words == null) return;

        if (firstWords == null) Write(chip, address, second);
        else if (secondWords == null || Record.WordAt(first, length - 4) != Record.WordAt(second, length - 4)) Write(chip, address + stride, first);
    }

    private static int[]? Unpack(byte[] bytes, RecordKind kind, int wordCount) =>
        Record.WordCount(bytes, 0, kind) == wordCount ? Record.Unpack(bytes, 0, kind) : null;

    private static byte[] Read(MemoryChip chip, int address, int length)
    {
        byte[] bytes = new byte[length];
        for (int at = 0; at < length; at += MemoryChip.MaxBytes)
        {
            int count = Numbers.Min(MemoryChip.MaxBytes, length - at);
            chip.Read(address + at, count);
            Array.Copy(chip.Received, MemoryChip.DataAt, bytes, at, count);
        }

        return bytes;
    }

    private static void Write(MemoryChip chip, int address, byte[] bytes)
    {
        for (int at = 0; at < bytes.Length; at += MemoryChip.MaxBytes)
        {
            chip.Write(address + at, bytes, at, Numbers.Min(MemoryChip.MaxBytes, bytes.Length - at));
        }
    }
}
