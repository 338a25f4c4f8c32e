using AttachmentController.Board.Bus;

namespace AttachmentController.Board.Drivers;

/// <summary>A 16-bit port expander, all inputs or all outputs. SPI has no acknowledge, so every read also proves the chip's settings.</summary>
internal sealed class Mcp23S17
{
    /// <summary>What <see cref="Read"/> returns for a chip that has reset or does not answer.</summary>
    internal const int Lost = -1;

    private const int Opcode = 0x40;
    private const byte Direction = 0x00;
    private const byte Polarity = 0x02;
    private const byte ControlInOtherBank = 0x05;
    private const byte Default = 0x06;
    private const byte Control = 0x0A;
    private const byte Port = 0x12;
    private const byte Latch = 0x14;
    private const byte AddressEnable = 0x08;
    private const int Header = 2;
    private const int ReadLength = Header + Port + 2;

    private readonly ISpiDevice _bus;
    private readonly byte _opcode;
    private readonly byte _direction;
    private readonly byte _signature;
    private readonly byte[] _request = new byte[ReadLength];
    private readonly byte[] _reply = new byte[ReadLength];
    private readonly byte[] _latch;

    internal Mcp23S17(ISpiDevice bus, int address, bool isOutput)
    {
        _bus = bus;
        _opcode = (byte)(Opcode | (address << 1));
        _direction = isOutput ? (byte)0x00 : (byte)0xFF;
        _signature = (byte)(0xA8 | address);
        _request[0] = (byte)(_opcode | 1);
        _latch = [_opcode, Latch, 0, 0];
    }

    /// <summary>
    /// The frames that make chips fresh from reset heed their address pins. Until then they answer to address 0,
    /// except that early silicon with its A2 pin high answers to 4 and above.
    /// </summary>
    internal static byte[][] AddressingFrames() => [[Opcode, Control, AddressEnable], [Opcode | (4 << 1), Control, AddressEnable]];

    /// <summary>The frames that set this chip up from any state, with its outputs off before they become outputs.</summary>
    internal byte[][] SetUpFrames()
    {
        // The default-value register is unused without interrupts, so it holds a signature that neither a reset nor a stuck bus gives.
        byte[] settings = [_opcode, Direction, _direction, _direction, 0, 0, 0, 0, _signature, (byte)~_signature];
        byte[] firstBank = [_opcode, ControlInOtherBank, AddressEnable];
        byte[] control = [_opcode, Control, AddressEnable];
        return _direction == 0 ? [firstBank, control, [_opcode, Latch, 0, 0], settings] : [firstBank, control, settings];
    }

    /// <summary>The levels on the 16 pins, or <see cref="Lost"/>.</summary>
    internal int Read()
    {
        byte[] reply = _reply;
        _bus.Transfer(_request, reply, ReadLength);
        bool isIntact = reply[Header + Default] == _signature && (reply[Header + Default + 1] ^ _signature) == 0xFF
            && reply[Header + Direction] == _direction && reply[Header + Direction + 1] == _direction
            && (reply[Header + Polarity] | reply[Header + Polarity + 1]) == 0;
        return isIntact ? reply[Header + Port] | (reply[Header + Port + 1] << 8) : Lost;
    }

    internal void Write(int levels)
    {
        _latch[Header] = (byte)levels;
        _latch[Header + 1] = (byte)(levels >> 8);
        _bus.Transfer(_latch, _reply, Header + 2);
    }
}
