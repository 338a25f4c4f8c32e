using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Board.Bus;
using AttachmentController.Control;

namespace AttachmentController.Board.Tests;

public sealed class LoopTests
{
    private const int MostDriverCalls = 15;

    public static TheoryData<string> Machines { get; } = [.. BuiltIn.Definitions.Select(definition => definition.Name)];

    public static MatrixTheoryData<string, string> Stops { get; } = new(
        Script.HydraulicMachines,
        ["press estop", "set supply_v 5", "inject output_expander reset", "inject converter_0 dead", "inject processor stall"]);

    [Theory]
    [MemberData(nameof(Machines))]
    public void No_pass_of_a_work_cycle_takes_more_than_its_share_of_driver_calls(string machine) =>
        AssertWithinShare(tap => Script.Start(Library.WorkCycle(BuiltIn.Named(machine).NewProfile()), tap));

    [Theory]
    [MemberData(nameof(Stops))]
    public void Nor_does_a_pass_that_stops_the_machine_or_sets_chips_up_again(string machine, string cause) =>
        AssertWithinShare(tap => Script.Moving(machine, $"{cause}\nwait 1 s\nexpect not valve_power", tap));

    [Fact]
    public void An_error_in_any_driver_call_of_a_pass_switches_everything_off_for_good()
    {
        for (var failingCall = 1; failingCall <= MostDriverCalls; failingCall++)
        {
            var callsLeft = int.MaxValue;
            var tap = new Tap(() => _ = --callsLeft == 0 ? throw new InvalidOperationException("A driver's error.") : 0);
            var run = Script.Chipper(
                $"""
                {Script.Reversing}
                stage failing
                expect coils_live = 0 and not valve_power within 0.06 s
                always coils_live = 0 and not valve_power
                release reverse
                tap reset for 0.6 s
                expect fault software_error and state fault
                """,
                tap.Wrap);
            run.StageEntered += _ => callsLeft = failingCall;
            run.Passes();
            Assert.Equal("A driver's error.", run.Board().Loop!.Error!.Message);
        }
    }

    [Fact]
    public void When_every_driver_throws_the_watchdog_switches_off()
    {
        var isBroken = false;
        var tap = new Tap(() => _ = isBroken ? throw new InvalidOperationException() : 0);
        var run = Script.Chipper($"{Script.Reversing}\nstage failing\nexpect coils_live = 0 and not valve_power within 0.2 s", tap.Wrap);
        run.StageEntered += _ => isBroken = true;
        run.Passes();
    }

    [Theory]
    [InlineData(3_000, 20_000)]
    [InlineData(13_000, 20_000)]
    [InlineData(19_000, 20_000)]
    [InlineData(21_000, 30_000)]
    public void Running_for_ever_times_each_pass_and_starts_one_on_every_other_tick_unless_it_overruns(int passUs, int periodUs)
    {
        const int TickUs = 10_000;
        Hardware hardware = null!;
        using var run = Script.Chipper("wait 1 s", given => hardware = given);
        var (nowUs, hasWorked, startsUs) = (0L, false, new List<long>());
        var clock = new Clock(() => nowUs, () =>
        {
            if (startsUs.Count == 5) throw new OperationCanceledException();
            (nowUs, hasWorked) = ((nowUs / TickUs + 1) * TickUs, false);
        });
        var tap = new Tap(() =>
        {
            if (hasWorked) return;
            startsUs.Add(nowUs);
            (nowUs, hasWorked) = (nowUs + passUs, true);
        });
        hasWorked = true;
        var loop = new MainLoop(tap.Wrap(hardware, clock));
        hasWorked = false;

        Assert.Throws<OperationCanceledException>(loop.RunForEver);
        Assert.Equal([0, periodUs, 2 * periodUs, 3 * periodUs, 4 * periodUs], startsUs);
        Assert.Equal(passUs, loop.CycleUs);
    }

    [Fact]
    public void A_start_up_check_that_outlasts_the_watchdog_raises_no_fault()
    {
        var run = Script.Chipper("wait 3 s\nexpect no fault and state safe\narm");
        var stall = run.Rig.Parts.Single(part => part.Name == "processor").Failures.Single(failure => failure.Name == "stall");
        var hasStalled = false;
        run.Board().Passed += () =>
        {
            if (hasStalled || run.Board().Loop!.Controller is null) return;
            stall.Begin(1);
            hasStalled = true;
        };
        run.Passes();
        Assert.True(hasStalled);
    }

    [Fact]
    public void The_board_and_its_models_allocate_nothing_at_work()
    {
        using var run = Script.Chipper(Script.Reversing);
        Assert.True(run.Play().Passed, run.Result.Failure);
        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var step = 0; step < 2000; step++) run.Rig.Step();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal(State.Working, run.Board().Report!.State);
    }

    /// <summary>Passes before the controller's first step have all 20 ms to themselves, and are left out.</summary>
    private static void AssertWithinShare(Func<Func<Hardware, Hardware>, ScenarioRun> start)
    {
        var (calls, most) = (0, 0);
        var run = start(new Tap(() => calls++).Wrap);
        run.Board().Passed += () =>
        {
            if (run.Board().Loop!.Controller?.Outputs.Bits is not (null or 0)) most = Math.Max(most, calls);
            calls = 0;
        };
        run.Passes();
        TestContext.Current.TestOutputHelper?.WriteLine($"At most {most} driver calls in a pass");
        Assert.InRange(most, 1, MostDriverCalls);
    }

    private sealed class Clock(Func<long> nowUs, Action awaitTick) : IClock
    {
        public long NowUs() => nowUs();

        public void AwaitTick() => awaitTick();
    }
}
