using AttachmentController.Bench.Chips;
using AttachmentController.Board.Bus;
using AttachmentController.Board.Drivers;
using AttachmentController.Control;
using AttachmentController.Plant.World;

namespace AttachmentController.Board.Tests;

public sealed class DriverTests
{
    [Theory]
    [InlineData(0x00)]
    [InlineData(0xFF)]
    public void A_data_line_that_is_stuck_is_never_taken_for_a_reading(byte level)
    {
        var line = new Line((_, read, _) => Array.Fill(read, level));
        Assert.Equal(Mcp3208.Lost, new Mcp3208(line).Read(0));
        Assert.Equal(Mcp23S17.Lost, new Mcp23S17(line, 1, true).Read());
        Assert.Equal(Mcp23S17.Lost, new Mcp23S17(line, 2, false).Read());
    }

    [Fact]
    public void A_converter_reply_with_one_of_its_repeated_bits_flipped_is_refused()
    {
        var model = new Mcp3208Model(_ => 2.0, new Dice(1, "converter"));
        for (var bit = 1; bit <= 8; bit++)
        {
            var line = new Line((write, read, length) =>
            {
                model.Transfer(write, read, length);
                read[2 - bit / 8] ^= (byte)(1 << bit % 8);
            });
            Assert.Equal(Mcp3208.Lost, new Mcp3208(line).Read(0));
        }
    }

    [Fact]
    public void An_expander_with_any_bit_of_its_settings_upset_is_noticed_or_unharmed_and_set_up_again()
    {
        const int Contacts = 0x5A3C;
        for (var upset = 0; upset < 8 * 0x16; upset++)
        {
            var bus = new ExpanderBus(1);
            bus.LowContacts.Applied = Contacts;
            var expanders = new Expanders(bus);
            expanders.SetUp(100);
            Flip(bus, ChipMap.LowContacts, (byte)(upset / 8), upset % 8);
            if (!expanders.ReadContacts()) expanders.SetUp(100);
            Assert.True(expanders.ReadContacts(), $"Register {upset / 8}, bit {upset % 8}");
            Assert.Equal(Contacts, expanders.Contacts);
        }
    }

    [Fact]
    public void Setting_up_never_drives_an_output_that_was_left_in_the_latch()
    {
        var bus = new ExpanderBus(1);
        bus.Transfer([0x40, 0x14, 0xFF, 0xFF], new byte[4], 4);
        var expanders = new Expanders(bus);
        for (var transfers = 0; transfers < 100; transfers++)
        {
            expanders.SetUp(1);
            Assert.Equal(0, bus.Outputs.DrivenHigh);
        }

        Assert.True(expanders.IsReady);
    }

    [Fact]
    public void No_single_broken_or_bridged_link_turns_a_coding_plug_into_another()
    {
        for (var id = 1; id <= Catalogue.MaxId; id++)
        {
            Assert.Equal(id, Read(CodingPlug.ContactsOf(id)));
            for (var link = 0; link < 5; link++) Assert.Equal(0, Read(CodingPlug.ContactsOf(id) ^ (1 << (CommonContact.CodingPlugShift + link))));
        }

        static int Read(int contacts)
        {
            var plug = new CodingPlug();
            for (var sample = 0; sample < 3; sample++) plug.Update(contacts | ~CodingPlug.Mask);
            return plug.Id;
        }
    }

    private static void Flip(ExpanderBus bus, int address, byte register, int bit)
    {
        var (opcode, read) = ((byte)(0x40 | address << 1), new byte[3]);
        bus.Transfer([(byte)(opcode | 1), register, 0], read, 3);
        bus.Transfer([opcode, register, (byte)(read[2] ^ 1 << bit)], read, 3);
    }

    private sealed class Line(Action<byte[], byte[], int> transfer) : ISpiDevice
    {
        public void Transfer(byte[] write, byte[] read, int length) => transfer(write, read, length);
    }
}
