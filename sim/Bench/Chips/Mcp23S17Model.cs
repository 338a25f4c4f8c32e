using AttachmentController.Plant.World;

namespace AttachmentController.Bench.Chips;

/// <summary>An MCP23S17's registers and serial interface, after Microchip's DS20001952 and its errata. Interrupts are left out.</summary>
internal sealed class Mcp23S17Model
{
    // Addresses in bank 0, where port B's register follows port A's.
    private const int IoDir = 0x00;
    private const int IPol = 0x02;
    private const int IoCon = 0x0A;
    private const int IntF = 0x0E;
    private const int Gpio = 0x12;
    private const int OLat = 0x14;
    private const int Count = 0x16;

    private const int Bank = 0x80;
    private const int ByteMode = 0x20;
    private const int HardwareAddress = 0x08;

    private readonly byte[] _registers = new byte[Count];
    private readonly int _addressPins;
    private readonly Dice _dice;
    private ChipFailure _failure;

    public Mcp23S17Model(int addressPins, Dice dice)
    {
        (_addressPins, _dice) = (addressPins, dice);
        Reset();
    }

    /// <summary>The levels that the circuit puts on the pins.</summary>
    public int Applied { get; set; }

    /// <summary>The pins that the chip drives high.</summary>
    public int DrivenHigh => Word(OLat) & ~Word(IoDir);

    /// <summary>Its reset pin is low.</summary>
    public bool IsHeld { get; private set; }

    public ChipFailure Failure
    {
        get => _failure;
        set
        {
            // Only losing its supply gets a chip out of a latch-up.
            var wasStuck = _failure == ChipFailure.Stuck;
            _failure = value;
            if (wasStuck || value == ChipFailure.Dead) Reset();
        }
    }

    public void Hold(bool isHeld)
    {
        if (isHeld && !IsHeld) Reset();
        IsHeld = isHeld;
    }

    public void Reset()
    {
        if (_failure == ChipFailure.Stuck) return;
        Array.Clear(_registers);
        _registers[IoDir] = _registers[IoDir + 1] = 0xFF;
    }

    /// <summary>One frame under the chip select. Where two chips answer at once, a low bit wins.</summary>
    public void Transfer(ReadOnlySpan<byte> sent, Span<byte> line)
    {
        if (_failure == ChipFailure.Stuck) line.Clear();
        if (sent.Length < 3 || !IsAddressedBy(sent[0]) || IsHeld || _failure is ChipFailure.Dead or ChipFailure.Stuck) return;
        if ((sent[0] & 1) == 0) Write(sent[1], sent[2..]);
        else Read(sent[1], line[2..]);
    }

    private bool IsAddressedBy(int opcode)
    {
        if ((opcode & 0xF0) != 0x40) return false;
        var address = (opcode >> 1) & 7;
        if ((_registers[IoCon] & HardwareAddress) != 0) return address == _addressPins;

        // The erratum: the A2 pin counts even before the address pins are enabled.
        return _addressPins < 4 ? address == 0 : address >= 4;
    }

    private void Read(int address, Span<byte> line)
    {
        var levels = DrivenHigh | ((Applied ^ Word(IPol)) & Word(IoDir));
        (_registers[Gpio], _registers[Gpio + 1]) = ((byte)levels, (byte)(levels >> 8));
        if ((_registers[IoCon] & (Bank | ByteMode)) == 0 && address + line.Length <= Count)
        {
            var registers = _registers.AsSpan(address, line.Length);
            for (var i = 0; i < line.Length; i++) line[i] &= registers[i];
        }
        else
        {
            for (var i = 0; i < line.Length; i++, address = Next(address)) line[i] &= IndexOf(address) < Count ? _registers[IndexOf(address)] : (byte)0;
        }

        if (_failure != ChipFailure.Garbage) return;
        foreach (ref var value in line) value = (byte)(_dice.Next() * 256);
    }

    private void Write(int address, ReadOnlySpan<byte> values)
    {
        foreach (var value in values)
        {
            var index = IndexOf(address);
            if (index is IoCon or IoCon + 1) _registers[IoCon] = _registers[IoCon + 1] = (byte)(value & 0xFE);
            else if (index is Gpio or Gpio + 1) _registers[index + OLat - Gpio] = value;
            else if (index is < IntF or OLat or OLat + 1) _registers[index] = value;
            address = Next(address);
        }
    }

    /// <summary>In bank 1 port A's registers start at 0x00 and port B's at 0x10.</summary>
    private int IndexOf(int address) => (_registers[IoCon] & Bank) == 0 ? address : address > 0x1F ? Count : 2 * (address & 0x0F) + (address >> 4);

    private int Next(int address) => (_registers[IoCon] & (Bank | ByteMode)) switch
    {
        0 => (address + 1) % Count,
        ByteMode => address ^ 1,
        Bank => (address & 0x0F) < 0x0A ? address + 1 : ~address & 0x10,
        _ => address,
    };

    private int Word(int index) => _registers[index] | (_registers[index + 1] << 8);
}
