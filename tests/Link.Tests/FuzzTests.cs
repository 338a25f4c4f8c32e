using AttachmentController.Board.Link;
using AttachmentController.Control;
using AttachmentController.Plant.World;

namespace AttachmentController.Link.Tests;

public sealed class FuzzTests
{
    private static readonly int[] Addresses =
    [
        RegisterMap.Status, RegisterMap.Signals, RegisterMap.Meters, RegisterMap.Jog, RegisterMap.Command, RegisterMap.Clock,
        RegisterMap.MemoryAddress, RegisterMap.ChangeAction, RegisterMap.Settings, RegisterMap.Draft, RegisterMap.Design, RegisterMap.Memory,
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void After_any_bytes_in_any_pieces_every_reply_is_sound_and_the_next_request_is_answered(int seed)
    {
        var (dice, desk, replies) = (new Dice(seed, "fuzz"), new Desk(), 0);
        for (var round = 0; round < 1500; round++)
        {
            desk.Replies.Clear();
            byte[] bytes = [.. Enumerable.Range(0, 1 + dice.Below(4)).SelectMany(_ => Mangled(dice))];
            foreach (var piece in bytes.Chunk(1 + dice.Below(210)))
            {
                desk.Feed(piece);
                desk.Pass(dice.Below(3));
            }

            desk.Pass(40);
            replies += desk.Replies.Count;
            Assert.All(desk.Replies, reply => Assert.Equal((1, 0), (reply[0], Modbus.Crc(Modbus.CrcSeed, reply, 0, reply.Length))));
            Assert.Equal(RegisterMap.Version, desk.Ask(Request.Read(RegisterMap.MapVersion, 1)).Values.Unsigned(RegisterMap.MapVersion));
        }

        Assert.InRange(replies, 500, 6000);
    }

    [Theory]
    [MemberData(nameof(Workbench.Machines), MemberType = typeof(Workbench))]
    public void No_sequence_of_writes_moves_anything_without_the_enabling_switch(string machine)
    {
        using var bench = new Workbench(machine).Armed();
        var outputs = bench.Controller.Outputs.Bits & 0xFFFF;
        bench.EachStep = () => Assert.False(bench.IsAnyCoilDriven || (bench.Controller.Outputs.Bits & 0xFFFF & ~outputs) != 0);
        Assert.InRange(Write(bench), 1000, int.MaxValue);
    }

    [Fact]
    public void The_same_writes_do_move_the_machine_while_the_switch_is_held()
    {
        using var bench = new Workbench("post-driver").Armed();
        var hasMoved = false;
        bench.Button("enable").IsPressed = true;
        bench.EachStep = () => hasMoved |= bench.IsAnyCoilDriven;
        Write(bench);
        Assert.True(hasMoved);
    }

    /// <summary>Mostly jogs and commands that the controller will take. Returns how many were sent to an armed machine.</summary>
    private static int Write(Workbench bench)
    {
        var (dice, whileArmed, jog) = (new Dice(1, "writes"), 0, 0);
        for (var beat = 1; beat <= 1500; beat++)
        {
            if (dice.Below(4) == 0) jog = jog != 0 ? 0 : dice.Below(8) == 0 ? dice.Below(0x10000) : 1 << dice.Below(10);
            var frame = dice.Below(10) switch
            {
                < 6 => Desk.Frame(Request.Write(RegisterMap.Jog, jog, beat)),
                6 => Desk.Frame(Request.Write(RegisterMap.Command, dice.Below(6), dice.Below(17), 0, dice.Below(2) * dice.Below(2000))),
                _ => Sound(dice),
            };
            bench.Line.MasterEnd.Write(frame, 0, frame.Length);
            bench.Run(40);
            if (bench.Controller.Supervisor.IsArmed) whileArmed++;
            else bench.PressReset();
        }

        return whileArmed;
    }

    private static byte[] Sound(Dice dice, int unit = 1)
    {
        var (read, write) = (Address(), Address());
        var readCount = dice.Below(2) * (1 + dice.Below(dice.Below(2) == 0 ? 2 : 70));
        var writeCount = readCount > 0 && dice.Below(2) == 0 ? 0 : 1 + dice.Below(dice.Below(4) > 0 ? 2 : 70);
        return Desk.Frame(new Request(read, readCount, write, [.. Enumerable.Range(0, writeCount).Select(_ => Value())]), unit);

        int Address() => dice.Below(8) == 0 ? dice.Below(0x10000) : Addresses[dice.Below(Addresses.Length)] + dice.Below(2) * dice.Below(4);

        int Value() => dice.Below(4) > 0 ? dice.Below((int)Command.SetRetained + 1) : dice.Below(0x10000);
    }

    private static byte[] Mangled(Dice dice)
    {
        var frame = Sound(dice, dice.Below(4) == 0 ? dice.Below(256) : 1);
        switch (dice.Below(8))
        {
            case 0:
                return Noise(300);
            case 1:
                return RtuChannel.Frame(1, Noise(20));
            case 2:
                return frame[..dice.Below(frame.Length)];
            case 3:
                frame[dice.Below(frame.Length)] ^= (byte)dice.Below(256);
                return frame;
            default:
                return frame;
        }

        // Rich in the unit's address and its functions, which is what can mislead a parser.
        byte[] Noise(int most) =>
            [.. Enumerable.Range(0, dice.Below(most)).Select(_ => (byte)(dice.Below(4) switch { 0 => 1, 1 => 16, _ => dice.Below(256) }))];
    }
}
