using AttachmentController.Board.Bus;

namespace AttachmentController.Board.Link;

/// <summary>A Modbus RTU server that never waits. It takes one request at a time through its stages, as far in each pass as it may.</summary>
internal sealed class ModbusServer(ISerialPort port, RequestFramer framer, Registers registers)
{
    /// <summary>The IL instructions that the dearest stage takes. With less in every pass, a request would never be answered.</summary>
    internal const int FullAllowance = 1780;

    private const int RestPasses = 2;

    private const int DecodeCost = 300;
    private const int WriteCost = 280;
    private const int WrittenRegisterCost = 25;
    private const int EncodeCost = 100;
    private const int EncodedRegisterCost = 54;

    // More would not shorten the usual replies by a pass, and would starve the store.
    private const int EncodedPerPass = 27;

    // A jog that has waited in the queue says nothing of the operator's finger now. The recorder can hold it up this long.
    private const int FreshPasses = 2;

    /// <summary>Counts down from <see cref="RestPasses"/> after each reply. The link can best be spared then.</summary>
    internal int RestLeft;

    private readonly byte[] _reply = new byte[5 + 2 * RegisterMap.MaxCount];
    private readonly int[] _values = new int[RegisterMap.MaxCount];
    private Stage _stage;
    private int _function;
    private Block? _written;
    private int _writeAddress;
    private int _writeCount;
    private int _dataOffset;
    private Block? _read;
    private int _readAddress;
    private int _readCount;
    private int _encoded;
    private int _valueCount;
    private int _replyLength;
    private int _crc;

    private enum Stage
    {
        Listening,
        Writing,
        Reading,
        Encoding,
    }

    internal bool IsListening => _stage == Stage.Listening;

    /// <summary>Returns the instructions spent.</summary>
    internal int Poll(int allowance)
    {
        int left = allowance;
        if (RestLeft > 0) RestLeft--;
        framer.Receive();
        if (_stage == Stage.Listening)
        {
            if (framer.Length == 0) left -= framer.Search(left);
            if (framer.Length == 0 || left < DecodeCost) return allowance - left;
            left -= DecodeCost;
            Decode();
        }

        if (_stage == Stage.Writing) left -= Write(left);
        if (_stage == Stage.Reading && left >= _read!.Cost)
        {
            left -= _read.Cost;
            Read();
        }

        if (_stage == Stage.Encoding) left -= Encode(left);
        return allowance - left;
    }

    private void Decode()
    {
        byte[] bytes = framer.Bytes;
        int at = framer.Start;
        int function = _function = bytes[at + 1];
        int address = (bytes[at + 2] << 8) | bytes[at + 3];
        int count = (bytes[at + 4] << 8) | bytes[at + 5];
        bool reads = function == Modbus.ReadHolding || function == Modbus.ReadInput || function == Modbus.WriteAndRead;
        _readAddress = _writeAddress = address;
        _readCount = _writeCount = count;
        _dataOffset = function == Modbus.WriteOne ? 4 : function == Modbus.WriteMany ? 7 : function == Modbus.WriteAndRead ? 11 : 0;
        if (function == Modbus.WriteOne) _writeCount = 1;
        if (function == Modbus.WriteAndRead)
        {
            _writeAddress = (bytes[at + 6] << 8) | bytes[at + 7];
            _writeCount = (bytes[at + 8] << 8) | bytes[at + 9];
        }

        registers.Live.Requests++;
        Refusal refusal = Validate(reads, _dataOffset != 0);
        _stage = _dataOffset != 0 ? Stage.Writing : Stage.Reading;
        if (refusal != Refusal.None) Refuse(refusal);
        if (_stage != Stage.Writing) framer.Consume();
    }

    /// <summary>In the standard's order: function, counts, addresses. Nothing is written unless all of the request is sound.</summary>
    private Refusal Validate(bool reads, bool writes)
    {
        if (!reads && !writes) return Refusal.IllegalFunction;
        if (reads && (_readCount < 1 || _readCount > RegisterMap.MaxCount)) return Refusal.IllegalValue;
        if (writes && (_writeCount < 1 || _writeCount > RegisterMap.MaxCount)) return Refusal.IllegalValue;
        if (writes && framer.Length != _dataOffset + 2 * _writeCount + 2) return Refusal.IllegalValue;
        _read = reads ? registers.Find(_readAddress, _readCount) : null;
        _written = writes ? registers.Find(_writeAddress, _writeCount) : null;
        return (reads && _read == null) || (writes && (_written == null || !_written.IsWritable)) ? Refusal.IllegalAddress : Refusal.None;
    }

    private int Write(int allowance)
    {
        int count = _writeCount;
        int cost = WriteCost + count * WrittenRegisterCost;

        // A flood can push the request out of the framer while it waits here.
        if (framer.Length == 0) _stage = Stage.Listening;
        if (framer.Length == 0 || cost > allowance) return 0;

        byte[] bytes = framer.Bytes;
        int[] values = _values;
        for (int i = 0, at = framer.Start + _dataOffset; i < count; i++, at += 2) values[i] = (bytes[at] << 8) | bytes[at + 1];
        framer.Consume();
        Refusal refusal = registers.Write(_written!, _writeAddress, values, count, framer.QuietPasses <= FreshPasses);
        if (refusal != Refusal.None) Refuse(refusal);
        else if (_read != null) _stage = Stage.Reading;
        else Confirm();
        return cost;
    }

    private void Read()
    {
        Refusal refusal = registers.Read(_read!, _readAddress, _values, _readCount);
        if (refusal != Refusal.None) Refuse(refusal);
        else BeginReply(_function, 2 * _readCount, 3, _readCount);
    }

    /// <summary>The reply to a write repeats its address, and its value or its count.</summary>
    private void Confirm()
    {
        _values[1] = _function == Modbus.WriteOne ? _values[0] : _writeCount;
        _values[0] = _writeAddress;
        BeginReply(_function, 0, 2, 2);
    }

    private void Refuse(Refusal refusal) => BeginReply(_function | Modbus.ExceptionBit, (int)refusal, 3, 0);

    private void BeginReply(int function, int thirdByte, int headLength, int valueCount)
    {
        _reply[0] = RegisterMap.Unit;
        _reply[1] = (byte)function;
        _reply[2] = (byte)thirdByte;
        _crc = Modbus.Crc(Modbus.CrcSeed, _reply, 0, headLength);
        _replyLength = headLength;
        _valueCount = valueCount;
        _encoded = 0;
        _stage = Stage.Encoding;
    }

    private int Encode(int allowance)
    {
        if (allowance < EncodeCost) return 0;
        int count = (allowance - EncodeCost) / EncodedRegisterCost;
        int next = _encoded;
        if (count > EncodedPerPass) count = EncodedPerPass;
        if (count > _valueCount - next) count = _valueCount - next;
        int end = _encoded = next + count;
        int[] values = _values;
        int[] table = Modbus.CrcTable;
        byte[] reply = _reply;
        int at = _replyLength;
        int crc = _crc;
        for (; next < end; next++, at += 2)
        {
            int value = values[next];
            crc = (crc >> 8) ^ table[(crc ^ (reply[at] = (byte)(value >> 8))) & 0xFF];
            crc = (crc >> 8) ^ table[(crc ^ (reply[at + 1] = (byte)value)) & 0xFF];
        }

        _replyLength = at;
        _crc = crc;
        if (end == _valueCount)
        {
            reply[at] = (byte)crc;
            reply[at + 1] = (byte)(crc >> 8);
            port.Write(reply, 0, at + 2);
            RestLeft = RestPasses;
            _stage = Stage.Listening;
        }

        return EncodeCost + count * EncodedRegisterCost;
    }
}
