using AttachmentController.Bench.Link;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Board.Storage;
using AttachmentController.Control;
using AttachmentController.Sizing;

namespace AttachmentController.Link.Tests;

public sealed class RecorderTests(ITestOutputHelper output)
{
    private const int LeastCycles = 3200 / Controller.CycleMs;

    /// <summary>The recording is compared with what the test saw on the board, so it cannot pass by agreeing with itself.</summary>
    [Theory]
    [MemberData(nameof(Workbench.Machines), MemberType = typeof(Workbench))]
    public void A_stop_in_any_stage_of_work_replays_exactly_after_a_power_cut(string machine)
    {
        var scenario = Library.Open($"{machine}/work-cycle").Single();
        var replayed = 0;
        foreach (var stage in scenario.Lines.Where(line => line.Keyword == "stage").Select(line => line.Rest).Distinct())
        {
            using var run = new ScenarioRun(scenario) { IgnoresExpectations = true };
            var (bench, seen, stopMs) = (new Workbench(run.Rig), new List<string>(), long.MaxValue);
            bench.Board.Passed += () => seen.Add(bench.Board.Loop?.Controller is { Outputs: var o } ? Text(o.Bits, o.DutyPermille) : "");
            run.StageEntered += name => stopMs = name == stage ? Math.Min(stopMs, run.Rig.TimeMs + 1500) : stopMs;
            while (run.Rig.TimeMs < stopMs && run.Step()) continue;
            if (!bench.Controller.Supervisor.IsArmed) continue;

            bench.Rig.Machine.EmergencyStop.IsPressed = true;
            bench.Run(8000);
            bench.CyclePower();
            var heading = bench.Finish(bench.Connected().Panel.ListRecordings())[^1];
            var replay = new Replay(bench.Finish(bench.Panel.ReadRecording(heading.Number)));
            Assert.True(replay.IsExact, replay.Outcome());
            Assert.Equal((heading, CommonFault.EmergencyStop), (replay.Heading, heading.Code));

            // A recording that follows another closely starts where that one ends.
            var leastCycles = heading.Number > 1 ? 10 : Math.Min(stopMs / Controller.CycleMs - 20, LeastCycles);
            Assert.InRange(replay.Cycles.Count, leastCycles, Segment.PerRecording * Segment.MaxFrames);
            Assert.Contains(string.Concat(replay.Cycles.Select(cycle => Text(cycle.Replayed.Outputs, cycle.Replayed.DutyPermille))), string.Concat(seen));
            replayed++;
        }

        Assert.NotEqual(0, replayed);
    }

    [Fact]
    public void A_recording_carries_its_own_settings_and_the_links_jog()
    {
        using var bench = new Workbench("post-driver").Connected();
        var settings = SettingsTests.AllChanged(bench.View.Settings!);
        bench.Finish(bench.Panel.WriteSettings(settings));
        var recording = RecordJog(bench);
        var replay = new Replay(recording);
        Assert.Equal(settings.ToWords(), recording.Settings);
        Assert.True(replay.IsExact, replay.Outcome());
        Assert.Contains(replay.Cycles, cycle => cycle.Replayed.DutyPermille.Any(duty => duty > 0));

        for (var coil = 0; coil < 2; coil++) recording.Settings[Profile.IdCount + Calibration.ValveStart + coil] += 50;
        Assert.False(new Replay(recording).IsExact);
    }

    [Fact]
    public void An_early_power_cut_keeps_the_newest_part_and_never_harms_an_older_recording()
    {
        List<int> lengths = [];
        for (var afterMs = 300; afterMs < 13_000; afterMs += 600)
        {
            using var bench = new Workbench("chipper").Connected();
            Stop(bench, 12_000);
            Stop(bench, afterMs);
            bench.CyclePower();
            var replays = bench.Finish(bench.Connected().Panel.ListRecordings())
                .Select(h => new Replay(bench.Finish(bench.Panel.ReadRecording(h.Number)))).ToList();
            Assert.All(replays, replay => Assert.True(replay.IsExact));
            Assert.InRange(replays[0].Cycles.Count, LeastCycles, 3 * Segment.MaxFrames);
            lengths.Add(replays.ElementAtOrDefault(1)?.Cycles.Count ?? 0);
        }

        output.WriteLine($"cycles kept, for power cuts 0.6 s apart from 0.3 s on: {string.Join(' ', lengths)}");
        Assert.Equal(lengths.Order(), lengths);
        Assert.Equal(1 + Segment.PerRecording, lengths.Distinct().Count());
    }

    [Fact]
    public void A_fault_that_must_wait_for_the_recording_before_it_keeps_its_own_seconds()
    {
        using var bench = new Workbench("chipper").Connected();
        Stop(bench, 700);
        bench.Armed().Run(500);
        bench.Rig.Machine.EmergencyStop.IsPressed = true;
        var replay = new Replay(bench.Finish(bench.Panel.ReadRecording(2)));
        Assert.True(replay.IsExact, replay.Outcome());
        Assert.InRange(replay.Cycles.Count(cycle => cycle.Replayed.State == State.Ready), 25, 40);
        Assert.InRange(Enumerable.Reverse(replay.Cycles).TakeWhile(cycle => cycle.Replayed.State == State.Stopped).Count(), 10, 12);
    }

    [Fact]
    public void The_newest_four_are_kept_and_faults_of_a_parked_machine_push_none_out()
    {
        using var bench = new Workbench("chipper");
        for (var i = 0; i < 7; i++) Stop(bench, 4000);
        bench.Rig.Machine.EmergencyStop.IsPressed = true;
        for (var i = 0; i < 5; i++) bench.CyclePower();
        Assert.Equal([4, 5, 6, 7], bench.Finish(bench.Connected().Panel.ListRecordings()).Select(heading => heading.Number));
        Assert.Equal(LinkError.NotFound, bench.ErrorOf(bench.Panel.ReadRecording(3)));
        Assert.True(new Replay(bench.Finish(bench.Panel.ReadRecording(6))).IsExact);
    }

    [Theory]
    [InlineData("crash", true)]
    [InlineData("stall", false)]
    public void A_fault_of_the_program_itself_replays_too(string failure, bool endsInError)
    {
        using var bench = new Workbench("chipper").Armed();
        bench.Button("reverse").IsPressed = true;
        bench.Run(1000);
        bench.Inject("processor", failure);
        var replay = new Replay(bench.Finish(bench.Connected().Panel.ReadRecording(1)));
        Assert.Equal((true, endsInError), (replay.IsExact, replay.EndedInError));
    }

    [Fact]
    public void A_file_that_is_damaged_or_cut_anywhere_is_refused()
    {
        using var bench = new Workbench("post-driver").Connected();
        var bytes = RecordJog(bench).Bytes;
        for (var at = 0; at < bytes.Length; at += 37)
        {
            Assert.Throws<InvalidDataException>(() => Recording.Parse([.. bytes[..at], (byte)(bytes[at] ^ 0x80), .. bytes[(at + 1)..]]));
            if (at % 4 != 0) Assert.Throws<InvalidDataException>(() => Recording.Parse(bytes[..at]));
        }
    }

    private static void Stop(Workbench bench, int restMs)
    {
        bench.Armed().Run(5000);
        bench.Rig.Machine.EmergencyStop.IsPressed = true;
        bench.Run(200);
        bench.Rig.Machine.EmergencyStop.IsPressed = false;
        bench.Run(restMs - 200);
    }

    private static Recording RecordJog(Workbench bench)
    {
        bench.Armed().Button("enable").IsPressed = true;
        bench.Line.HeldKey = bench.Motion("mast_up");
        bench.Run(1500);
        bench.Rig.Machine.EmergencyStop.IsPressed = true;
        bench.Run(100);
        bench.Line.ReleaseKey();
        return bench.Finish(bench.Panel.ReadRecording(1));
    }

    private static string Text(int bits, IEnumerable<int> duties) => $"[{bits} {string.Join(' ', duties)}]";
}
