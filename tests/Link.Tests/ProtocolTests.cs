using AttachmentController.Board.Link;
using AttachmentController.Control;

namespace AttachmentController.Link.Tests;

public sealed class ProtocolTests
{
    private static readonly byte[] ReadVersion = Hex("01 04 0000 0001 31CA");
    private static readonly byte[] VersionOne = Hex("01 04 02 0001 78F0");

    private readonly Desk _desk = new();

    public static TheoryData<string> Requests => ["04 0000 0032", "06 01F5 1234", "10 01F4 0002 04 0000 0001", "17 0000 0032 01F4 0002 04 0000 0001"];

    [Fact]
    public void Input_register_0_is_the_maps_version() => Assert.Equal(VersionOne, _desk.Ask(ReadVersion));

    [Fact]
    public void The_CRC_has_the_standard_check_value() => Assert.Equal(0x4B37, Modbus.Crc(Modbus.CrcSeed, "123456789"u8.ToArray(), 0, 9));

    [Theory]
    [InlineData("03 0000 0002", "03 04 0001 0002")]
    [InlineData("06 01F5 1234", "06 01F5 1234")]
    [InlineData("10 01F4 0002 04 0000 0007", "10 01F4 0002")]
    [InlineData("17 01F4 0002 01F5 0001 02 ABCD", "17 04 0000 ABCD")]
    [InlineData("01 0000 0001", "81 01")]
    [InlineData("05 0000 FF00", "85 01")]
    [InlineData("0F 0000 0008 01 FF", "8F 01")]
    [InlineData("2B 0E 01 00", "AB 01")]
    [InlineData("11", "91 01")]
    [InlineData("04 0031 0002", "84 02")]
    [InlineData("04 004F 0001", "84 02")]
    [InlineData("04 FFFF 0002", "84 02")]
    [InlineData("06 0000 0001", "86 02")]
    [InlineData("06 03EA 0001", "86 02")]
    [InlineData("04 0000 0000", "84 03")]
    [InlineData("04 03E8 003D", "84 03")]
    [InlineData("10 01F4 0002 02 0000", "90 03")]
    [InlineData("06 01FE 0005", "86 03")]
    [InlineData("06 01FE 0002", "86 06")]
    public void A_request_gets_the_standards_reply(string request, string reply) => Assert.Equal(Framed(reply), _desk.Ask(Framed(request)));

    [Fact]
    public void A_write_with_a_bad_read_beside_it_is_not_done()
    {
        Assert.Equal(Framed("97 02"), _desk.Ask(Framed("17 004F 0001 01F4 0001 02 0002")));
        Assert.Equal(0, _desk.Inputs.Jog);
    }

    [Theory]
    [InlineData(-2)]
    [InlineData(0x3FFFF)]
    [InlineData(int.MaxValue)]
    public void The_window_reaches_nothing_outside_the_memory(int address) =>
        Assert.Equal(Refusal.IllegalAddress, _desk.Ask(new Request(RegisterMap.Memory, 1, RegisterMap.MemoryAddress, Request.Halves(address))).Refusal);

    [Fact]
    public void The_longest_write_and_read_go_through_together()
    {
        int[] values = [.. Enumerable.Range(1, RegisterMap.MaxCount)];
        _desk.Ask(Request.Write(RegisterMap.ChangeAction, (int)ChangeAction.Open, 1));
        var both = _desk.Ask(new Request(RegisterMap.Draft, values.Length, RegisterMap.Draft, values));
        Assert.Equal(values, both.Values.Signed(RegisterMap.Draft, values.Length));
    }

    [Theory]
    [MemberData(nameof(Requests))]
    public void A_frame_split_at_any_byte_is_answered_once(string request)
    {
        var frame = Framed(request);
        for (var at = 1; at < frame.Length; at++)
        {
            _desk.Replies.Clear();
            _desk.Feed(frame[..at]);
            _desk.Pass(1 + at % 4);
            Assert.Empty(_desk.Replies);
            Assert.Equal(frame[1], _desk.Ask(frame[at..])[1]);
        }
    }

    [Fact]
    public void Merged_frames_are_answered_in_order()
    {
        _desk.Feed([.. Framed("06 01F5 0001"), .. ReadVersion, .. Framed("06 01F5 0002")]);
        _desk.Pass(6);
        Assert.Equal([Framed("06 01F5 0001"), VersionOne, Framed("06 01F5 0002")], _desk.Replies);
    }

    [Theory]
    [MemberData(nameof(Requests))]
    public void A_frame_with_any_bit_flipped_is_ignored_and_the_next_is_answered(string request)
    {
        for (var bit = 0; bit < 8 * Framed(request).Length; bit++)
        {
            var frame = Framed(request);
            frame[bit / 8] ^= (byte)(1 << (bit % 8));
            _desk.Feed(frame);
            _desk.Pass(3);
            Assert.Equal(VersionOne, _desk.Ask(ReadVersion));
        }

        Assert.Equal(0, _desk.Inputs.JogBeat);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void A_frame_for_all_or_for_another_unit_is_ignored_even_if_its_data_look_like_a_request(int unit)
    {
        _desk.Feed(Desk.Frame(Request.Write(RegisterMap.Jog, 2, 1), unit));
        _desk.Pass(10);
        _desk.Feed(RtuChannel.Frame(unit, [.. Hex("10 0000 0004 08"), .. Framed("06 01F4 0002")]));
        _desk.Pass(10);
        Assert.Empty(_desk.Replies);
        Assert.Equal(0, _desk.Inputs.Jog);
    }

    [Theory]
    [MemberData(nameof(Requests))]
    public void A_request_straight_after_other_units_traffic_is_answered(string request)
    {
        byte[] foreign = [.. RtuChannel.Frame(2, Hex("03 0000 007D")), .. RtuChannel.Frame(2, [3, 250, .. Enumerable.Repeat((byte)7, 250)])];
        foreach (var piece in Enumerable.Repeat(foreign, 5).SelectMany(bytes => bytes).Chunk(200))
        {
            _desk.Feed(piece);
            _desk.Pass();
        }

        Assert.Equal(Hex(request)[0], _desk.Ask(Framed(request))[1]);
    }

    [Fact]
    public void Heartbeats_that_have_waited_in_the_queue_do_not_prolong_a_jog()
    {
        _desk.Feed(Enumerable.Range(1, 15).SelectMany(beat => Desk.Frame(Request.Write(RegisterMap.Jog, 2, beat))));
        _desk.Pass(30);
        Assert.Equal(15, _desk.Replies.Count);
        Assert.InRange(_desk.Inputs.JogBeat, 1, 3);
    }

    [Fact]
    public void A_command_reaches_one_step_only()
    {
        _desk.Pass(20);
        _desk.Feed(Framed("06 01FE 0001"));
        List<Command> seen = [];
        for (var i = 0; i < 5; i++)
        {
            _desk.Pass();
            seen.Add(_desk.Inputs.Command);
        }

        Assert.Equal([Command.Stop, Command.None, Command.None, Command.None, Command.None], seen);
    }

    private static byte[] Hex(string text) => Convert.FromHexString(text.Replace(" ", ""));

    private static byte[] Framed(string pdu) => RtuChannel.Frame(1, Hex(pdu));
}
