using System;
using AttachmentController.Board.Bus;

namespace AttachmentController.Board.Link;

/// <summary>
/// Finds this unit's requests in the received bytes. They carry no timestamps, so the gap between frames cannot be seen.
/// While in step, frames are told apart by function, length and CRC. After noise or another unit's frame, a request counts only if
/// the line falls silent behind it, as it does when a master waits: so none is ever found inside another frame's data.
/// </summary>
internal sealed class RequestFramer(ISerialPort port)
{
    // A USB adapter can hand a frame over in pieces. After this many silent passes no more of it will come.
    private const int IdlePasses = 5;
    private const int ShortestFrame = 4;
    private const int FixedFrame = 8;
    private const int WriteManyOverhead = 9;
    private const int WriteAndReadOverhead = 13;
    private const int NotYetKnown = Modbus.MaxFrameBytes;
    private const int LooksPerPass = 6;

    // Costs in IL instructions.
    private const int SearchCost = 150;
    private const int ByteCost = 21;
    private const int TailCost = 1400;

    internal readonly byte[] Bytes = new byte[2 * Modbus.MaxFrameBytes];
    internal int Start;

    /// <summary>Of the sound request at <see cref="Start"/>, with its CRC, or 0 while there is none.</summary>
    internal int Length;

    /// <summary>The passes since a byte last arrived.</summary>
    internal int QuietPasses;
    internal int BadFrames;

    private int _end;
    private bool _isInStep = true;
    private int _checked;
    private int _crc = Modbus.CrcSeed;

    internal void Receive()
    {
        if (_end > Modbus.MaxFrameBytes) MakeRoom();
        int count = port.Read(Bytes, _end, Bytes.Length - _end);
        _end += count;
        if (count > 0) QuietPasses = 0;
        else if (QuietPasses < IdlePasses) QuietPasses++;
    }

    /// <summary>Looks on for a request, and returns the instructions spent.</summary>
    internal int Search(int allowance)
    {
        if (Start == _end || allowance < SearchCost) return 0;
        if (!_isInStep)
        {
            if (QuietPasses == 0 || allowance < TailCost) return 0;
            FindTail();
            return TailCost;
        }

        int available = _end - Start;
        int length = LengthAt(Start, available);
        if (length < ShortestFrame || length > Modbus.MaxFrameBytes || (length > available && QuietPasses >= IdlePasses)) Skip(1);
        else if (length <= available) return SearchCost + Check(length, allowance - SearchCost);
        return SearchCost;
    }

    /// <summary>Lets go of the request that has been found.</summary>
    internal void Consume()
    {
        Skip(Length);
        _isInStep = true;
    }

    /// <summary>The length of a frame for this unit that starts here, or 0 if none can.</summary>
    private int LengthAt(int at, int available)
    {
        byte[] bytes = Bytes;
        if (bytes[at] != RegisterMap.Unit) return 0;
        if (available < ShortestFrame) return NotYetKnown;
        int function = bytes[at + 1];
        if (function == 0 || function >= Modbus.ExceptionBit) return 0;
        if (function <= Modbus.WriteOne) return FixedFrame;
        if (function == Modbus.WriteMany) return available < 7 ? NotYetKnown : WriteManyOverhead + bytes[at + 6];
        if (function == Modbus.WriteAndRead) return available < 11 ? NotYetKnown : WriteAndReadOverhead + bytes[at + 10];

        // An unknown function is owed an exception, and only the silence after it tells its length.
        return QuietPasses > 0 ? available : NotYetKnown;
    }

    private int Check(int length, int allowance)
    {
        int count = allowance / ByteCost;
        if (count > length - _checked) count = length - _checked;
        _crc = Modbus.Crc(_crc, Bytes, Start + _checked, Start + _checked + count);
        _checked += count;
        if (_checked < length) return count * ByteCost;
        if (_crc == 0)
        {
            Length = length;
        }
        else
        {
            BadFrames++;
            Skip(1);
        }

        return count * ByteCost;
    }

    /// <summary>Goes to the first byte at which a request could start and end with the last byte received.</summary>
    private void FindTail()
    {
        // A request that carries data has an odd length, and its count of data bytes stands at a fixed place.
        byte[] bytes = Bytes;
        int end = _end;
        int at = end - WriteAndReadOverhead - 2 * RegisterMap.MaxCount;
        if (at < Start) at = Start + ((end - Start + 1) & 1);
        int last = end - WriteManyOverhead;
        for (int looks = 0; at <= last; at += 2)
        {
            if (bytes[at] != RegisterMap.Unit) continue;
            int function = bytes[at + 1];
            if ((function == Modbus.WriteMany || function == Modbus.WriteAndRead) && LengthAt(at, end - at) == end - at) break;
            if (++looks < LooksPerPass) continue;

            // Data full of this unit's address would take too long at once.
            Start = at + 1;
            return;
        }

        if (at > last) at = end - FixedFrame;
        _isInStep = at >= Start && bytes[at] == RegisterMap.Unit && (at <= last || bytes[at + 1] <= Modbus.WriteOne);
        if (_isInStep) Start = at;
        else if (QuietPasses >= IdlePasses) Skip(end - Start);
    }

    private void Skip(int count)
    {
        Start += count;
        Length = 0;
        _checked = 0;
        _crc = Modbus.CrcSeed;
        _isInStep = Start == _end && QuietPasses > 0;
        if (Start == _end) Start = _end = 0;
    }

    private void MakeRoom()
    {
        if (_end - Start > Modbus.MaxFrameBytes) Skip(_end - Start - Modbus.MaxFrameBytes);
        Array.Copy(Bytes, Start, Bytes, 0, _end - Start);
        _end -= Start;
        Start = 0;
    }
}
