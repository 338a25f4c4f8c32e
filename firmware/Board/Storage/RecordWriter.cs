namespace AttachmentController.Board.Storage;

/// <summary>
/// Writes one record at a time, a piece in each pass, and reads each piece back. A record with two copies has its first one
/// finished before the second is touched, so a power cut always leaves one of them whole.
/// </summary>
internal sealed class RecordWriter(MemoryChip chip, int maxWords)
{
    // Costs in IL instructions.
    private const int WordCost = 61;
    private const int PackCost = 140;
    private const int PieceCost = 350;

    // In the loop there is time to compare only the end of a piece. That tells whether the chip still writes; checksums guard the rest.
    private const int SpotCheckBytes = 4;
    private const int Attempts = 3;

    internal bool IsBusy;

    /// <summary>The last record was given up, because the chip did not keep it.</summary>
    internal bool HasFailed;

    private readonly byte[] _image = new byte[Record.Bytes(maxWords)];
    private int[] _words = new int[0];
    private int _wordCount;
    private int _packedWords;
    private int _checksum;
    private int _readyBytes;
    private int _writtenBytes;
    private int _address;
    private int _copyStride;
    private bool _comparesAll;
    private int _failures;

    /// <summary>The words must not change until the writer is done. A stride of 0 means a single copy.</summary>
    internal void Begin(RecordKind kind, int[] words, int wordCount, int address, int copyStride)
    {
        int header = Record.Header(kind, wordCount);
        Put(0, header);
        _checksum = Record.ChecksumSeed ^ header;
        _words = words;
        _wordCount = wordCount;
        _packedWords = 0;
        _readyBytes = Record.HeaderBytes;
        _writtenBytes = 0;
        _address = address;
        _copyStride = copyStride;
        _comparesAll = false;
        _failures = 0;
        IsBusy = true;
    }

    /// <summary>Goes on for about this many instructions, with three driver calls at most.</summary>
    internal void Work(int allowance)
    {
        bool isPieceReady = _readyBytes - _writtenBytes >= MemoryChip.MaxBytes;
        if (_packedWords < _wordCount) allowance -= Pack(isPieceReady ? allowance - PieceCost : allowance);
        int count = _readyBytes - _writtenBytes;
        if (allowance < PieceCost || (count < MemoryChip.MaxBytes && _packedWords < _wordCount)) return;
        WritePiece(count < MemoryChip.MaxBytes ? count : MemoryChip.MaxBytes);
    }

    /// <summary>Writes the rest at once and compares every byte, for when the machine is at rest. Returns whether the chip kept it.</summary>
    internal bool Finish()
    {
        _comparesAll = true;
        while (IsBusy) Work(int.MaxValue);
        return !HasFailed;
    }

    private int Pack(int allowance)
    {
        int count = (allowance - PackCost) / WordCost;
        if (count <= 0) return 0;
        int next = _packedWords;
        if (count > _wordCount - next) count = _wordCount - next;
        int end = next + count;
        int[] words = _words;
        byte[] image = _image;
        int at = _readyBytes;
        int checksum = _checksum;
        for (; next < end; next++, at += 4)
        {
            int word = words[next];
            image[at] = (byte)(word >> 24);
            image[at + 1] = (byte)(word >> 16);
            image[at + 2] = (byte)(word >> 8);
            image[at + 3] = (byte)word;
            checksum = (checksum ^ word) * Record.ChecksumFactor;
            checksum ^= (checksum >> 16) & 0xFFFF;
        }

        _packedWords = end;
        _checksum = checksum;
        _readyBytes = end < _wordCount ? at : at + 4;
        if (end == _wordCount) Put(at, checksum);
        return PackCost + count * WordCost;
    }

    private void WritePiece(int count)
    {
        int compared = _comparesAll ? count : SpotCheckBytes;
        int end = _writtenBytes + count;
        chip.Write(_address + _writtenBytes, _image, _writtenBytes, count);
        chip.Read(_address + end - compared, compared);
        if (!Matches(end - compared, end))
        {
            if (++_failures < Attempts) return;
            HasFailed = true;
            IsBusy = false;
            return;
        }

        _failures = 0;
        _writtenBytes = end;
        if (end < 4 * (_wordCount + 2)) return;
        IsBusy = _copyStride != 0;
        if (!IsBusy) HasFailed = false;
        _address += _copyStride;
        _copyStride = 0;
        _writtenBytes = 0;
    }

    private bool Matches(int from, int end)
    {
        byte[] image = _image;
        byte[] received = chip.Received;
        int shift = MemoryChip.DataAt - from;
        while (from < end && image[from] == received[from + shift]) from++;
        return from == end;
    }

    private void Put(int at, int word)
    {
        byte[] image = _image;
        image[at] = (byte)(word >> 24);
        image[at + 1] = (byte)(word >> 16);
        image[at + 2] = (byte)(word >> 8);
        image[at + 3] = (byte)word;
    }
}
