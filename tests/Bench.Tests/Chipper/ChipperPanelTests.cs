using AttachmentController.Bench.Targets;
using AttachmentController.Control;
using AttachmentController.Sizing.Chipper;

namespace AttachmentController.Bench.Tests.Chipper;

/// <summary>What the panel asks of a chipper, and what the chipper logs for it.</summary>
public sealed class ChipperPanelTests : IDisposable
{
    private readonly Yard _yard = new(new RigSetup(new ChipperProfile()));

    public ChipperPanelTests() => _yard.StartFeeding();

    private VirtualBoard Board => (VirtualBoard)_yard.Rig.Target;

    private Records Records => Board.Loop!.Controller!.Records;

    public void Dispose() => _yard.Dispose();

    [Fact]
    public void Stop_on_the_panel_drops_the_latch()
    {
        Assert.True(_yard.Chipper.IsFeeding);
        Send(Command.Stop);
        var travelM = _yard.Chipper.Infeed.TravelM;
        _yard.Pass(2000);
        Assert.Equal(travelM, _yard.Chipper.Infeed.TravelM, 0.001);
    }

    [Fact]
    public void A_preset_is_taken_only_while_the_roller_stands()
    {
        var wood = IndexOf(_yard.Rig.Definition.Retained, "wood");
        Send(Command.SetRetained, wood, 1);
        Assert.InRange(_yard.Chipper.Infeed.SpeedMps, 0.4, 0.47);
        _yard.Tap("feed_stop");
        Send(Command.SetRetained, wood, 1);
        _yard.Tap("feed");
        Assert.InRange(_yard.Chipper.Infeed.SpeedMps, 0.27, 0.34);
    }

    [Theory]
    [InlineData("feed_stop", "reverse", -0.13)]
    [InlineData("feed_stop", "feed", 0)]
    [InlineData("stop_bar", "reverse", 0)]
    public void The_panel_jogs_only_slowly_in_reverse_and_not_after_a_bar_trip(string stop, string motion, double speedMps)
    {
        _yard.Tap(stop);
        _yard.Button("enable").IsPressed = true;
        _yard.Pass(100);
        var (jog, beat) = (1 << IndexOf(_yard.Rig.Definition.Motions, motion), 0);
        Board.Passed += () => (Board.Loop!.Inputs.Jog, Board.Loop.Inputs.JogBeat) = (jog, ++beat);
        _yard.Pass(1500);
        Assert.Equal(speedMps, _yard.Chipper.Infeed.SpeedMps, 0.02);
    }

    [Fact]
    public void A_job_tells_what_the_machine_did()
    {
        var infeed = _yard.Chipper.Infeed;
        _yard.Set("loading", 1);
        _yard.Pass(3000);
        infeed.Snag(isWedged: false);
        _yard.Pass(6000);
        Assert.Equal(0, Records.JobCount);
        _yard.Tap("feed_stop");

        int Field(string name) => Records.Job[IndexOf(_yard.Rig.Definition.JobFields, name)];
        Assert.Equal(1, Records.JobCount);
        Assert.Equal(10, Field("duration_s"), 1.0);
        Assert.Equal(infeed.TravelM, Field("fed_m") / 10.0, 0.12);
        Assert.Equal((1, 0), (Field("jams"), Field("back_offs")));
        Assert.InRange(Field("lowest_disc_rpm"), 1041, 1150);
    }

    private static int IndexOf(Entry?[] table, string name) => table.Single(entry => entry?.Name == name)!.Index;

    private void Send(Command command, int index = 0, int value = 0)
    {
        var inputs = Board.Loop!.Inputs;
        (inputs.Command, inputs.CommandIndex, inputs.CommandValue) = (command, index, value);
        _yard.Pass(300);
    }
}
