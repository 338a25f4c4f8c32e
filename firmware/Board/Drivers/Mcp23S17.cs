using System;
using AttachmentController.Board.Bus;

namespace AttachmentController.Board.Drivers;

/// <summary>A 16-bit port expander, all inputs or all outputs. SPI has no acknowledge, so every read also proves the chip's settings.</summary>
internal sealed class Mcp23S17
{
    /// <summary>What <see cref="Read"/> returns for a chip that has reset or does not answer.</summary>
    internal const int Lost = -1;

    private const int Opcode = 0x40;
    private const byte Direction = 0x00;
    private const byte ControlInOtherBank = 0x05;
    private const byte Control = 0x0A;
    private const byte Port = 0x12;
    private const byte Latch = 0x14;
    private const byte AddressEnable = 0x08;
    private const int Header = 2;
    private const int ReadLength = Header + Port + 2;

    private readonly ISpiDevice _bus;
    private readonly byte _opcode;
    private readonly bool _isOutput;
    private readonly byte[] _settings;
    private readonly long _expected;
    private readonly byte[] _request = new byte[ReadLength];
    private readonly byte[] _reply = new byte[ReadLength];
    private readonly byte[] _latch;

    internal Mcp23S17(ISpiDevice bus, int address, bool isOutput)
    {
        _bus = bus;
        _opcode = (byte)(Opcode | (address << 1));
        _isOutput = isOutput;
        _request[0] = (byte)(_opcode | 1);
        _latch = [_opcode, Latch, 0, 0];

        // Direction, polarity, interrupt enable and default value, for both ports. The last is unused without interrupts,
        // so it holds a signature that neither a reset nor a stuck bus gives.
        byte direction = isOutput ? (byte)0x00 : (byte)0xFF;
        byte signature = (byte)(0xA8 | address);
        _settings = [_opcode, Direction, direction, direction, 0, 0, 0, 0, signature, (byte)~signature];
        _expected = BitConverter.ToInt64(_settings, Header);
    }

    /// <summary>
    /// The frames that make chips fresh from reset heed their address pins. Until then they answer to address 0,
    /// except that early silicon with its A2 pin high answers to 4 and above.
    /// </summary>
    internal static byte[][] AddressingFrames() => [[Opcode, Control, AddressEnable], [Opcode | (4 << 1), Control, AddressEnable]];

    /// <summary>The frames that set this chip up from any state, with its outputs off before they become outputs.</summary>
    internal byte[][] SetUpFrames()
    {
        byte[] firstBank = [_opcode, ControlInOtherBank, AddressEnable];
        byte[] control = [_opcode, Control, AddressEnable];
        return _isOutput ? [firstBank, control, [_opcode, Latch, 0, 0], _settings] : [firstBank, control, _settings];
    }

    /// <summary>The levels on the 16 pins, or <see cref="Lost"/>.</summary>
    internal int Read()
    {
        _bus.Transfer(_request, _reply, ReadLength);
        return BitConverter.ToInt64(_reply, Header) == _expected ? BitConverter.ToUInt16(_reply, Header + Port) : Lost;
    }

    internal void Write(int levels)
    {
        _latch[Header] = (byte)levels;
        _latch[Header + 1] = (byte)(levels >> 8);
        _bus.Transfer(_latch, _reply, Header + 2);
    }
}
