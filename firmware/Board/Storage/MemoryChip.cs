using System;
using AttachmentController.Board.Bus;

namespace AttachmentController.Board.Storage;

/// <summary>An SPI FRAM of 256 KiB with three address bytes, such as the MB85RS2MTA. It writes at bus speed and has no pages.</summary>
internal sealed class MemoryChip(ISpiDevice device)
{
    /// <summary>The most that one transfer carries: half a millisecond at 4 MHz.</summary>
    internal const int MaxBytes = 256;

    /// <summary>Where the data start in <see cref="Received"/>, after the command and the address.</summary>
    internal const int DataAt = 4;

    private const byte WriteData = 0x02;
    private const byte ReadData = 0x03;
    private const byte ReadStatus = 0x05;
    private const byte EnableWrite = 0x06;

    // Of the status register: the write latch and the bit below it, which always reads 0.
    private const int LatchBits = 0x03;
    private const int LatchSet = 0x02;

    internal readonly byte[] Received = new byte[DataAt + MaxBytes];

    private readonly byte[] _sent = new byte[DataAt + MaxBytes];

    /// <summary>A missing chip reads as all zeros or all ones, and so would pass for a blank one.</summary>
    internal bool Answers()
    {
        _sent[0] = EnableWrite;
        device.Transfer(_sent, Received, 1);
        _sent[0] = ReadStatus;
        device.Transfer(_sent, Received, 2);
        return (Received[1] & LatchBits) == LatchSet;
    }

    /// <summary>Reads into <see cref="Received"/>.</summary>
    internal void Read(int address, int count) => Transfer(ReadData, address, count);

    internal void Write(int address, byte[] bytes, int offset, int count)
    {
        _sent[0] = EnableWrite;
        device.Transfer(_sent, Received, 1);
        Array.Copy(bytes, offset, _sent, DataAt, count);
        Transfer(WriteData, address, count);
    }

    private void Transfer(byte command, int address, int count)
    {
        byte[] sent = _sent;
        sent[0] = command;
        sent[1] = (byte)(address >> 16);
        sent[2] = (byte)(address >> 8);
        sent[3] = (byte)address;
        device.Transfer(sent, Received, DataAt + count);
    }
}
