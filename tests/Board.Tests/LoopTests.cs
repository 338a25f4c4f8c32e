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

        Assert.Throws<OperationCanceledException>(() => loop.RunForEver(() => { }));
        Assert.Equal([0, periodUs, 2 * periodUs, 3 * periodUs, 4 * periodUs], startsUs);
        Assert.Equal(passUs, loop.CycleUs);
    }

    [Fact]
    public void Garbage_is_collected_five_times_a_second_and_counts_as_cycle_time()
    {
        Hardware hardware = null!;
        using var run = Script.Chipper("wait 1 s", given => hardware = given);
        var (nowUs, collections, loop) = (0L, 0, (MainLoop)null!);
        var cyclesUs = new HashSet<int>();
        loop = new MainLoop(new Tap(() => { }).Wrap(hardware, new Clock(() => nowUs, () =>
        {
            cyclesUs.Add(loop.CycleUs);
            nowUs = nowUs < 1_990_000 ? (nowUs / 10_000 + 1) * 10_000 : throw new OperationCanceledException();
        })));

        Assert.Throws<OperationCanceledException>(() => loop.RunForEver(() => (nowUs, collections) = (nowUs + 4000, collections + 1)));
        Assert.Equal(10, collections);
        Assert.Equal([0, 4000], cyclesUs.Order());
    }

    /// <summary>A pass makes one to eight conversions. Read after them, a count would be up to a tenth of a cycle younger than its time.</summary>
    [Fact]
    public void The_counters_are_read_before_any_other_driver_call_of_a_pass()
    {
        var (calls, latest) = (0, -1);
        var run = Script.Chipper(Script.Reversing, given =>
        {
            var tapped = new Tap(() => calls++).Wrap(given);
            Array.Copy(new Tap(() => latest = Math.Max(latest, calls)).Wrap(given).Counters, tapped.Counters, given.Counters.Length);
            return tapped;
        });
        run.Board().Passed += () => (calls, latest) = (0, run.Board().Loop!.Controller?.Supervisor.IsArmed == true ? latest : -1);
        run.Passes();
        Assert.Equal(0, latest);
    }

    /// <summary>A board's pass starts a little after its tick, so the step sees cycles of 19 to 21 ms.</summary>
    [Theory]
    [MemberData(nameof(Machines))]
    public void A_work_cycle_passes_when_the_clock_is_read_up_to_a_millisecond_late(string machine)
    {
        var dice = new Plant.World.Dice(1, "clock");
        Script.Start(Library.WorkCycle(BuiltIn.Named(machine).NewProfile()), given =>
            new Tap(() => { }).Wrap(given, new Clock(() => given.Clock.NowUs() + (long)(2000 * dice.Next()), given.Clock.AwaitTick))).Passes();
    }

    /// <summary>Near the watchdog's own time, it can trip just after the next pass has found the expanders sound.</summary>
    [Fact]
    public void A_start_up_check_of_any_length_raises_no_fault()
    {
        foreach (var stallMs in Enumerable.Range(4, 14).Select(tens => 10 * tens).Append(1000))
        {
            AssertStartsAfter(stallMs, isEdgeSwapped: false);
            AssertStartsAfter(stallMs, isEdgeSwapped: true);
        }
    }

    /// <summary>Only every other toggle feeds the watchdog, and the long pass may end in either kind.</summary>
    private static void AssertStartsAfter(int stallMs, bool isEdgeSwapped)
    {
        Hardware hardware = null!;
        var run = Script.Chipper("wait 3 s\nexpect no fault and state safe\narm", given => hardware = given);
        var stall = run.Rig.Parts.Single(part => part.Name == "processor").Failures.Single(failure => failure.Name == "stall");
        var hasStalled = false;
        run.Board().Passed += () =>
        {
            if (hasStalled || run.Board().Loop!.Controller is null) return;
            if (isEdgeSwapped) hardware.Watchdog.Toggle();
            stall.Begin(stallMs / 1000.0);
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
