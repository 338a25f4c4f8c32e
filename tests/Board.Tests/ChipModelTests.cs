using System.Device.Gpio;
using System.Device.Spi;
using AttachmentController.Bench.Chips;
using AttachmentController.Plant.World;
using Iot.Device.Adc;
using Iot.Device.Mcp23xxx;

namespace AttachmentController.Board.Tests;

/// <summary>Our drivers and our models could share a misreading of a data sheet. The drivers of .NET IoT are a second reading.</summary>
public sealed class ChipModelTests
{
    private const int FirstAddress = 0x20;
    private const byte AddressEnable = 0x08;

    private readonly Dice _dice = new(1, "chips");

    [Fact]
    public void Their_expander_driver_sets_each_pin_of_the_model()
    {
        var model = new Mcp23S17Model(0, _dice);
        using var pins = new GpioController(new Mcp23s17(Wire(model), FirstAddress));
        for (var pin = 0; pin < 16; pin++)
        {
            pins.OpenPin(pin, PinMode.Output);
            pins.Write(pin, PinValue.High);
            Assert.Equal(1 << pin, model.DrivenHigh);
            pins.Write(pin, PinValue.Low);
        }
    }

    [Fact]
    public void Their_expander_driver_reads_each_pin_of_the_model()
    {
        var model = new Mcp23S17Model(0, _dice);
        using var pins = new GpioController(new Mcp23s17(Wire(model), FirstAddress));
        for (var pin = 0; pin < 16; pin++) pins.OpenPin(pin, PinMode.Input);
        for (var high = 0; high < 16; high++)
        {
            model.Applied = 1 << high;
            Assert.Equal([high], Enumerable.Range(0, 16).Where(pin => pins.Read(pin) == PinValue.High));
        }
    }

    [Fact]
    public void Their_expander_driver_finds_the_registers_where_it_expects_them()
    {
        var model = new Mcp23S17Model(0, _dice) { Applied = 0x1234 };
        using var driver = new Mcp23s17(Wire(model), FirstAddress);
        driver.WriteUInt16(Register.IPOL, 0x00FF);
        driver.WriteUInt16(Register.DEFVAL, 0xBEEF);
        Assert.Equal(0x12CB, driver.ReadUInt16(Register.GPIO));
        Assert.Equal(0xBE, driver.ReadByte(Register.DEFVAL, Port.PortB));

        driver.WriteUInt16(Register.IODIR, 0x0FFF);
        driver.WriteUInt16(Register.GPIO, 0xA5A5);
        Assert.Equal(0xA5A5, driver.ReadUInt16(Register.OLAT));
        Assert.Equal(0xA000, model.DrivenHigh);

        model.Reset();
        Assert.Equal((0xFFFF, 0, 0), (driver.ReadUInt16(Register.IODIR), driver.ReadUInt16(Register.DEFVAL), model.DrivenHigh));
    }

    [Fact]
    public void The_expander_model_heeds_its_address_pins_only_once_told_to()
    {
        var model = new Mcp23S17Model(3, _dice) { Applied = 0x1234 };
        using var unaddressed = new Mcp23s17(Wire(model), FirstAddress);
        using var addressed = new Mcp23s17(Wire(model), FirstAddress + 3);
        Assert.Equal((0x1234, 0xFFFF), (unaddressed.ReadUInt16(Register.GPIO), addressed.ReadUInt16(Register.GPIO)));
        unaddressed.WriteByte(Register.IOCON, AddressEnable);
        Assert.Equal((0xFFFF, 0x1234), (unaddressed.ReadUInt16(Register.GPIO), addressed.ReadUInt16(Register.GPIO)));
    }

    [Fact]
    public void Their_expander_driver_reads_back_what_ours_has_written()
    {
        var bus = new ExpanderBus(1);
        using var theirs = new Mcp23s17(new TheirBus(bus.Transfer), FirstAddress + ChipMap.Outputs);
        var ours = new Expanders(bus);
        ours.SetUp(100);
        ours.Outputs.Write(0x8421);
        Assert.Equal((0, 0x8421), (theirs.ReadUInt16(Register.IODIR), theirs.ReadUInt16(Register.OLAT)));
    }

    [Fact]
    public void Their_converter_driver_and_ours_read_every_code_on_every_channel()
    {
        var volts = new double[8];
        var model = new Mcp3208Model(channel => volts[channel], _dice);
        using var theirs = new Mcp3208(new TheirBus(model.Transfer));
        var ours = new Drivers.Mcp3208(model);
        for (var code = 0; code < 4096; code++)
        {
            for (var channel = 0; channel < 8; channel++)
            {
                Array.Fill(volts, 1.0);
                volts[channel] = (code + 0.5) * 3.3 / 4096;
                Assert.Equal((code, code), (theirs.Read(channel), ours.Read(channel)));
            }
        }
    }

    [Fact]
    public void Their_converter_driver_reads_a_difference_and_notices_a_dead_model()
    {
        var model = new Mcp3208Model(channel => channel == 2 ? 1.7 : 0.05, _dice);
        using var theirs = new Mcp3208(new TheirBus(model.Transfer));
        Assert.InRange(theirs.ReadPseudoDifferential(2, 3), 2047, 2048);
        model.Failure = ChipFailure.Dead;
        Assert.Throws<InvalidOperationException>(() => theirs.Read(2));
    }

    private static TheirBus Wire(Mcp23S17Model model) => new((write, read, length) =>
    {
        Array.Fill(read, (byte)0xFF);
        model.Transfer(write.AsSpan(0, length), read.AsSpan(0, length));
    });

    private sealed class TheirBus(Action<byte[], byte[], int> transfer) : SpiDevice
    {
        public override SpiConnectionSettings ConnectionSettings { get; } = new(0);

        public override void Read(Span<byte> buffer) => TransferFullDuplex(new byte[buffer.Length], buffer);

        public override void Write(ReadOnlySpan<byte> buffer) => TransferFullDuplex(buffer, new byte[buffer.Length]);

        public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
        {
            // Their expander driver gives only the two bytes of its command, and expects the clock to run on for the reply.
            var (write, read) = (new byte[readBuffer.Length], new byte[readBuffer.Length]);
            writeBuffer.CopyTo(write);
            transfer(write, read, read.Length);
            read.CopyTo(readBuffer);
        }
    }
}
