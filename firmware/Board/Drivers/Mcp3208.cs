using System;
using AttachmentController.Board.Bus;

namespace AttachmentController.Board.Drivers;

/// <summary>An 8-channel 12-bit converter. Clocked on, it repeats its result backwards, which serves as a checksum.</summary>
internal sealed class Mcp3208
{
    /// <summary>What <see cref="Read"/> returns for a reply that no working chip gives.</summary>
    internal const int Lost = -1;

    private const int StartSingleEnded = 0x06;
    private const int NullBit = 0x1000;
    private const int Length = 4;

    private readonly ISpiDevice _bus;
    private readonly byte[][] _requests = new byte[8][];
    private readonly byte[] _reply = new byte[Length];
    private readonly byte[] _backwards = new byte[256];

    internal Mcp3208(ISpiDevice bus)
    {
        _bus = bus;
        for (int channel = 0; channel < _requests.Length; channel++)
        {
            _requests[channel] = [(byte)(StartSingleEnded | (channel >> 2)), (byte)(channel << 6), 0, 0];
        }

        for (int value = 1; value < _backwards.Length; value++) _backwards[value] = (byte)((_backwards[value >> 1] >> 1) | (value << 7));
    }

    /// <summary>The counts of a channel, or <see cref="Lost"/>.</summary>
    internal int Read(int channel)
    {
        _bus.Transfer(_requests[channel], _reply, Length);

        // From the low end: a byte in which the chip leaves the line to its pull-up, which tells a true zero from a line stuck low;
        // the null bit and bits 11 to 8; bits 7 to 0; and bits 1 to 8.
        int reply = BitConverter.ToInt32(_reply, 0);
        int counts = (reply & 0x0F00) | ((reply >> 16) & 0xFF);
        return (reply & (NullBit | 0xFF)) == 0xFF && ((reply >> 24) & 0xFF) == _backwards[(counts >> 1) & 0xFF] ? counts : Lost;
    }
}
