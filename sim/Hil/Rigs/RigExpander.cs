using System.Device.Spi;
using Iot.Device.Mcp23xxx;

namespace AttachmentController.Hil.Rigs;

/// <summary>One of the rig's MCP23S17, all inputs or all outputs. It carries a signature, which a reset or a loose wire spoils.</summary>
internal sealed class RigExpander : IDisposable
{
    private const int BaseAddress = 0x20;

    // Address pins on, and byte mode, in which a long write alternates between the two ports.
    private const byte Configuration = 0x28;
    private const byte LatchAddress = 0x14;

    private readonly SpiDevice _bus;
    private readonly Mcp23s17 _chip;
    private readonly int _address;
    private readonly string _name;
    private int _levels;

    public RigExpander(SpiDevice bus, int address, string name, bool isOutput)
    {
        (_bus, _address, _name) = (bus, address, name);
        _chip = new Mcp23s17(new SharedSpi(bus), BaseAddress + address);
        _chip.WriteUInt16(Register.DEFVAL, Signature);
        if (isOutput) _chip.WriteUInt16(Register.IODIR, 0);
    }

    private ushort Signature => (ushort)(0xA550 + _address);

    /// <summary>Until its address pins are on, a chip answers to 0, or by an erratum to 4 if its A2 is high.</summary>
    public static void EnableAddresses(SpiDevice bus)
    {
        foreach (var address in (int[])[0, 4])
        {
            using var all = new Mcp23s17(new SharedSpi(bus), BaseAddress + address);
            all.WriteByte(Register.IOCON, Configuration);
        }
    }

    public void Set(int levels)
    {
        if ((levels & 0xFFFF) != _levels) Write(levels);
    }

    public void Write(int levels) => _chip.WriteUInt16(Register.OLAT, (ushort)(_levels = levels & 0xFFFF));

    /// <summary>Puts one state after another on port A in a single transfer, so that the bus's clock times them.</summary>
    public void Stream(List<byte> states)
    {
        if (states.Count == 0) return;
        _bus.Write([(byte)((BaseAddress + _address) << 1), LatchAddress, .. states.SelectMany(state => new byte[] { state, 0 })]);
        _levels = states[^1];
    }

    public int Read()
    {
        var levels = _chip.ReadUInt16(Register.GPIO);
        Verify();
        return levels;
    }

    public void Verify()
    {
        if (_chip.ReadUInt16(Register.DEFVAL) != Signature) throw new IOException($"its {_name} expander, at address {_address}, does not answer");
    }

    public void Dispose() => _chip.Dispose();
}
