using AttachmentController.Bench;
using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Bench.Targets;
using AttachmentController.Control;
using AttachmentController.Esp32.Bench;
using AttachmentController.Hil.Bare;
using AttachmentController.Hil.Board;

namespace AttachmentController.Hil.Tests;

public sealed class BareTests : IDisposable
{
    private const int OutputBitsAt = Message.HeadLength + 1;
    private const int SettingsAt = Message.HeadLength + Definition.MaxRetained;

    private readonly BenchOnWire _wire = new();

    public static TheoryData<string> Machines => [.. BuiltIn.Definitions.Select(definition => definition.Name)];

    public void Dispose() => _wire.Dispose();

    [Theory]
    [MemberData(nameof(Machines))]
    public void A_work_cycle_goes_exactly_as_on_the_virtual_board(string machine) => AssertAsOnVirtualBoard(Plays.BuiltIn($"{machine}/work-cycle"));

    [Fact]
    public void So_do_power_cuts_broken_chips_and_the_panel()
    {
        var scenarios = Library.Open("common").Where(each => each.MachineName == "winch" && _wire.Station.WhyNot(each) is null).ToList();
        Assert.True(scenarios.Count > 20);
        scenarios.ForEach(AssertAsOnVirtualBoard);
    }

    [Fact(Explicit = true)]
    public void So_does_every_built_in_scenario_that_is_not_skipped()
    {
        var scenarios = Library.All().FindAll(each => _wire.Station.WhyNot(each) is null);
        scenarios.ForEach(AssertAsOnVirtualBoard);
        TestContext.Current.TestOutputHelper!.WriteLine($"{scenarios.Count} of {Library.All().Count}, in {_wire.Station.Timing["steps"]} steps");
    }

    [Fact]
    public void The_times_reported_are_those_of_the_boards_clock()
    {
        _wire.Station.Play(Plays.Text(Plays.Moving), Plays.OnceMoving(() => _wire.BoardClock.StepUs = 4000));
        var timing = _wire.Station.Timing;
        Assert.Equal((4000, CountingClock.UsualUs), (timing["worst_step_us"], timing["worst_start_us"]));
        Assert.InRange(timing["mean_step_us"], CountingClock.UsualUs + 1, 3999);
    }

    [Fact]
    public void Damaged_frames_are_repeated_and_no_step_is_done_twice()
    {
        var dice = new Random(1);
        _wire.DesktopEnd.Spoil = _wire.TowardsDesktop.Spoil = value => dice.Next(2000) == 0 ? (byte)(value ^ 4) : value;
        AssertAsOnVirtualBoard(Plays.Text(Plays.Moving));
        Assert.True(_wire.Station.Timing["repeated_requests"] > 5);
    }

    [Fact]
    public void It_is_the_boards_outputs_that_drive_the_machine()
    {
        _wire.ChangeAnswer = answer => answer.Words[OutputBitsAt] &= answer.Kind == Protocol.Step ? ~CommonOutput.SupplyValve : -1;
        var failure = _wire.Station.Play(Plays.Text(Plays.Moving)).Failure;
        Assert.Matches("^wrong image: .* outputs 0x.* Also .*'expect moving within 2 s' failed", failure);
    }

    [Theory]
    [InlineData("cut", "the board is lost: no answer in 5 s")]
    [InlineData("noise", "frames failed their checksum")]
    [InlineData("restart", "the board is lost: it has restarted")]
    [InlineData("slow", "the board is late: a control step took 20001 µs")]
    [InlineData("stale", "the board is lost: no answer")]
    [InlineData("skip", "out of sequence")]
    [InlineData("nonsense", "wrong image: the board's answer makes no sense")]
    [InlineData("interrupt", "interrupted")]
    public void A_board_that_fails_in_mid_motion_ends_the_run_with_the_coils_off(string failure, string cause)
    {
        Action fail = failure switch
        {
            "cut" => () => _wire.IsCut = true,
            "noise" => () => _wire.TowardsDesktop.Spoil = value => value < 0x80 ? (byte)(value ^ 1) : value,
            "restart" => _wire.Restart,
            "slow" => () => _wire.BoardClock.StepUs = 20_001,
            "stale" => () => _wire.ChangeAnswer = answer => answer.Words[2]--,
            "skip" => () => (_wire.ChangeRequest, _wire.ChangeAnswer) = (request => request.Words[2]++, answer => answer.Words[2]--),
            "nonsense" => () => _wire.ChangeAnswer = answer => answer.Words[OutputBitsAt + 1] = 1001,
            _ => _wire.Interrupt.Cancel,
        };
        Rig? rig = null;
        var result = _wire.Station.Play(Plays.Text(Plays.Moving), Plays.OnceMoving(fail) + (run => rig = run.Rig));
        Assert.Contains(cause, result.Failure, StringComparison.Ordinal);
        Assert.All(rig!.Machine.Harness.Outputs, output => Assert.Equal(0, output.Drive));
        Assert.Contains(cause, _wire.Station.Play(Plays.Text(Plays.Moving)).SkipReason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Protocol.Start, SettingsAt + 1, 15, "wrong attachment: the bench image does not know the winch")]
    [InlineData(Protocol.Start, SettingsAt + 3, -999_999, "wrong profile: the bench image refuses its ")]
    [InlineData(Protocol.Hello, 0, 2, "wrong image: the board does not understand")]
    public void What_the_board_refuses_is_named(int kind, int word, int value, string cause)
    {
        _wire.ChangeRequest = request => request.Words[word] = request.Kind == kind ? value : request.Words[word];
        Assert.StartsWith(cause, _wire.Station.Play(Plays.Text(Plays.Moving)).Failure, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Protocol.Hello, 0, "wrong version: the bench image speaks protocol 2")]
    [InlineData(Protocol.Start, Message.HeadLength + 4, "wrong profile: the board has not taken the settings")]
    public void An_image_of_another_version_or_with_another_profile_is_refused(int kind, int word, string cause)
    {
        _wire.ChangeAnswer = answer => answer.Words[word] += answer.Kind == kind ? 1 : 0;
        Assert.StartsWith(cause, _wire.Station.Play(Plays.Text(Plays.Moving)).Failure, StringComparison.Ordinal);
    }

    [Fact]
    public void The_production_firmware_is_recognised_and_takes_no_inputs_from_the_line()
    {
        var scenario = Plays.Text(Plays.Moving);
        using var production = new Rig(scenario.Setup);
        using var station = new BareStation(((VirtualBoard)production.Target).Line.MasterEnd, new RigClock(production), TestContext.Current.CancellationToken);
        Assert.StartsWith("wrong image: the board answers Modbus", station.Play(scenario).Failure, StringComparison.Ordinal);
        Assert.Equal(State.Safe, production.Target.Report!.State);
    }

    [Fact]
    public void A_cable_that_echoes_is_not_taken_for_a_board()
    {
        var loop = new Queue<byte>();
        using var station = new BareStation(new Pipe(loop, loop), _wire, TestContext.Current.CancellationToken);
        Assert.StartsWith("wrong device: the line echoes", station.Play(Plays.Text(Plays.Moving)).Failure, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("procedure break\nrepeat 1\ninject processor frozen\nend\nend\ncall break", "test.scenario:4: a real processor cannot be made to fail")]
    [InlineData("expect not moving", "it ends before the first control step, so the board took no part")]
    public void What_the_board_cannot_show_is_skipped(string lines, string reason)
    {
        var result = _wire.Station.Play(Plays.Text("machine winch\n" + lines));
        Assert.Equal((false, null, reason), (result.Passed, result.Failure, result.SkipReason));
    }

    private void AssertAsOnVirtualBoard(Scenario scenario) => Assert.Equal(ScenarioRun.Play(scenario).Story(), _wire.Station.Play(scenario).Story());

    private sealed class RigClock(Rig rig) : IHostClock
    {
        public double NowMs => rig.TimeMs;

        public void WaitUntil(double timeMs)
        {
            while (rig.TimeMs < timeMs) rig.Step();
        }
    }
}
