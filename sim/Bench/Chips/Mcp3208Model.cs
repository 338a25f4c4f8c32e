using System.Numerics;
using AttachmentController.Board.Bus;
using AttachmentController.Plant.World;

namespace AttachmentController.Bench.Chips;

/// <summary>
/// An MCP3208 clock by clock, after Microchip's DS21298, with a pull-up on its data line. Frames are eight bytes at most.
/// It has no settings, so there is nothing for a reset to lose but the conversion in hand.
/// </summary>
internal sealed class Mcp3208Model(Func<int, double> inputV, Dice dice) : ISpiDevice
{
    public const double NominalReferenceV = 3.3;

    private int _result;
    private bool _isInterrupted;

    public ChipFailure Failure { get; set; }

    public double ReferenceV { get; set; } = NominalReferenceV;

    /// <summary>Spoils the next frame.</summary>
    public void Reset() => _isInterrupted = true;

    public void Transfer(byte[] write, byte[] read, int length)
    {
        // The first clock's bit is the highest.
        ulong sent = 0;
        for (var i = 0; i < length; i++) sent |= (ulong)write[i] << (56 - 8 * i);
        var line = Failure == ChipFailure.Dead || _isInterrupted ? ulong.MaxValue : Answer(sent);
        _isInterrupted = false;
        for (var i = 0; i < length; i++) read[i] = Failure == ChipFailure.Garbage ? (byte)(dice.Next() * 256) : (byte)(line >> (56 - 8 * i));
    }

    private ulong Answer(ulong sent)
    {
        // The first high bit starts it. The mode, three bits of channel and a clock for sampling follow.
        var start = BitOperations.LeadingZeroCount(sent);
        var floating = start + 6;
        if (floating >= 64) return ulong.MaxValue;
        if (Failure != ChipFailure.Stuck) _result = Convert((int)(sent >> (59 - start)) & 15);

        // Then a null bit, the result from its top, the result again from its second bit upwards, and zeros.
        var bits = (ulong)_result;
        for (var bit = 1; bit < 12; bit++) bits = (bits << 1) | (uint)((_result >> bit) & 1);
        return ~(ulong.MaxValue >> floating) | (bits << 40 >> floating);
    }

    private int Convert(int command)
    {
        var channel = command & 7;
        var volts = command >= 8 ? inputV(channel) : inputV(channel) - inputV(channel ^ 1);
        return (int)Math.Clamp(volts / ReferenceV * 4096, 0, 4095);
    }
}
