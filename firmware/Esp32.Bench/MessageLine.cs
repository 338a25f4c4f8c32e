using AttachmentController.Board.Bus;
using AttachmentController.Board.Link;

namespace AttachmentController.Esp32.Bench;

/// <summary>
/// Messages on a serial line: a start byte, each word in as few six-bit digits as it needs, a CRC as one more word, and an end byte.
/// No digit looks like either mark, so the reader finds its place again after any damage.
/// </summary>
internal sealed class MessageLine(ISerialPort port)
{
    private const int StartMark = 0xB1;
    private const int EndMark = 0xB2;
    private const int DigitBits = 6;
    private const int DigitMask = 0x3F;
    private const int MoreDigits = 0x40;
    private const int MostDigits = 6;
    private const int ChunkBytes = 128;

    /// <summary>Whole once <see cref="Receive"/> has said so, and until it is called again.</summary>
    internal readonly Message Received = new();

    internal int BadFrames;

    private readonly byte[] _out = new byte[(Message.Capacity + 1) * MostDigits + 2];
    private readonly byte[] _in = new byte[ChunkBytes];
    private int _inAt;
    private int _inCount;
    private bool _isInFrame;
    private uint _digits;
    private int _shift;
    private int _crc;
    private int _crcBeforeWord;
    private int _crcBeforeLastWord;

    internal void Send(Message message)
    {
        _out[0] = StartMark;
        int length = 1;
        for (int i = 0; i < message.Count; i++) length = Encode(message.Words[i], length);
        length = Encode(Modbus.Crc(Modbus.CrcSeed, _out, 1, length), length);
        _out[length++] = EndMark;
        for (int at = 0; at < length; at += ChunkBytes) port.Write(_out, at, length - at < ChunkBytes ? length - at : ChunkBytes);
    }

    /// <summary>Takes in what has arrived, up to the end of a good message. It never waits.</summary>
    internal bool Receive()
    {
        // Bounded, so that a line full of noise cannot hold the caller.
        for (int taken = 0; taken < _out.Length; taken++)
        {
            if (_inAt == _inCount)
            {
                _inAt = 0;
                _inCount = port.Read(_in, 0, _in.Length);
                if (_inCount == 0) return false;
            }

            int next = _in[_inAt++];
            if (next == StartMark) Open();
            else if (_isInFrame && next != EndMark) Decode(next);
            else if (_isInFrame && Close()) return true;
        }

        return false;
    }

    private int Encode(int word, int at)
    {
        // The sign goes into the lowest bit, so that small negative numbers stay short.
        uint rest = (uint)((word << 1) ^ (word >> 31));
        for (; rest >> DigitBits != 0; rest >>= DigitBits) _out[at++] = (byte)((rest & DigitMask) | MoreDigits);
        _out[at] = (byte)rest;
        return at + 1;
    }

    private void Open()
    {
        _isInFrame = true;
        _digits = 0;
        Received.Count = _shift = 0;
        _crc = _crcBeforeWord = Modbus.CrcSeed;
    }

    private void Decode(int digit)
    {
        if (digit > (MoreDigits | DigitMask) || _shift == MostDigits * DigitBits || Received.Count == Message.Capacity)
        {
            _isInFrame = false;
            BadFrames++;
            return;
        }

        _crc = Modbus.Crc(_crc, _in, _inAt - 1, _inAt);
        _digits |= (uint)(digit & DigitMask) << _shift;
        _shift += DigitBits;
        if ((digit & MoreDigits) != 0) return;
        Received.Put((int)(_digits >> 1) ^ -(int)(_digits & 1));
        _digits = 0;
        _shift = 0;
        _crcBeforeLastWord = _crcBeforeWord;
        _crcBeforeWord = _crc;
    }

    private bool Close()
    {
        _isInFrame = false;
        Received.Rewind();
        if (_shift == 0 && Received.Count > Message.HeadLength && Received.Words[--Received.Count] == _crcBeforeLastWord) return true;
        BadFrames++;
        return false;
    }
}
