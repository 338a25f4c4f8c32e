namespace AttachmentController.Board.Storage;

/// <summary>The numbers are stored, as the letters L, R, S, J, F and G.</summary>
internal enum RecordKind
{
    Ledger = 0x4C,
    Retained = 0x52,
    Settings = 0x53,
    Job = 0x4A,
    Fault = 0x46,
    Segment = 0x47,
}

/// <summary>The form of everything stored: a header of kind, version and length, then 32-bit words, then a checksum. High bytes first.</summary>
internal static class Record
{
    internal const int Version = 1;
    internal const int HeaderBytes = 4;

    // Each round of the checksum is one-to-one, so a change within one word always shows. It costs a quarter of a CRC-32.
    internal const int ChecksumSeed = 0x2F6B1D35;
    internal const int ChecksumFactor = 0x5BD1E995;

    internal static int Header(RecordKind kind, int wordCount) => ((int)kind << 24) | (Version << 16) | wordCount;

    internal static int Bytes(int wordCount) => 4 * (wordCount + 2);

    internal static int WordAt(byte[] bytes, int at) => (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];

    /// <summary>The number of words that the header announces, or -1 if it is not of this kind and version.</summary>
    internal static int WordCount(byte[] bytes, int at, RecordKind kind)
    {
        int header = WordAt(bytes, at);
        return header == Header(kind, header & 0xFFFF) ? header & 0xFFFF : -1;
    }

    /// <summary>The words of the record that starts at <paramref name="at"/>, or null unless it is whole and of this kind.</summary>
    internal static int[]? Unpack(byte[] bytes, int at, RecordKind kind)
    {
        int count = bytes.Length - at < HeaderBytes ? -1 : WordCount(bytes, at, kind);
        if (count < 0 || bytes.Length - at < Bytes(count)) return null;
        int[] words = new int[count];
        int checksum = ChecksumSeed ^ WordAt(bytes, at);
        for (int i = 0; i < count; i++)
        {
            words[i] = WordAt(bytes, at + HeaderBytes + 4 * i);
            checksum = (checksum ^ words[i]) * ChecksumFactor;
            checksum ^= (checksum >> 16) & 0xFFFF;
        }

        return checksum == WordAt(bytes, at + HeaderBytes + 4 * count) ? words : null;
    }
}
