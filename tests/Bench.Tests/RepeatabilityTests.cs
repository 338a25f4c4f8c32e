using System.Reflection;
using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Bench.Targets;
using AttachmentController.Control;

namespace AttachmentController.Bench.Tests;

public sealed class RepeatabilityTests
{
    public static TheoryData<string> Machines => [.. BuiltIn.Definitions.Select(definition => definition.Name)];

    [Theory]
    [MemberData(nameof(Machines))]
    public void A_seed_decides_the_whole_run_and_the_clocks_wrap_changes_nothing(string machine)
    {
        var cycle = Library.WorkCycle(BuiltIn.Named(machine).NewProfile());
        List<int> Run(int seed, int clockMs) => [.. Recorded.Fingerprints(cycle with { Setup = cycle.Setup with { Seed = seed, ClockMs = clockMs } })];
        var plain = Run(seed: 1, clockMs: 0);
        var halfwayMs = plain.Count * Controller.CycleMs / 2;
        Assert.Equal(plain, Run(seed: 1, int.MaxValue - halfwayMs));
        Assert.Equal(plain, Run(seed: 1, -halfwayMs));
        if (cycle.Setup.Profile.DefinitionOf().Coils() != 0) Assert.NotEqual(plain, Run(seed: 2, clockMs: 0));
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void A_snapshot_carries_every_field_that_a_scenario_changes(string machine)
    {
        var lost = new SortedSet<string>();
        var snapshot = new Snapshot();
        foreach (var scenario in Library.All().Where(each => each.Source.StartsWith(machine, StringComparison.Ordinal)))
        {
            using var run = new ScenarioRun(scenario);
            while (run.Step())
            {
                if (run.Rig.TimeMs % 3140 != 0 || run.Rig.Target.Report is not ControllerReport { Controller: var live }) continue;
                var fresh = new Controller(live.Definition, live.Profile, new Calibration(live.Definition), live.Definition.NewRetained());
                live.Save(snapshot);
                fresh.Restore(snapshot);
                lost.UnionWith(Differences(live, fresh, "Controller", []));
            }
        }

        Assert.Empty(lost);
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void The_closed_loop_allocates_nothing_in_a_step(string machine)
    {
        using var run = new ScenarioRun(Library.WorkCycle(BuiltIn.Named(machine).NewProfile()));
        while (run.Step() && !run.Rig.Machine.IsMoving && run.Rig.TimeMs < 8000)
        {
        }

        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var i = 0; i < 2000; i++) run.Rig.Step();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private static IEnumerable<string> Differences(object? live, object? fresh, string path, HashSet<object> seen)
    {
        if (live is null or ValueType or string || fresh is null) return Equals(live, fresh) ? [] : [path];
        if (ReferenceEquals(live, fresh) || live is Sizing.Design || !seen.Add(live)) return [];
        if (live is Array array)
        {
            return array.Cast<object>().Zip(((Array)fresh).Cast<object>()).SelectMany(pair => Differences(pair.First, pair.Second, path, seen));
        }

        return Fields(live.GetType()).SelectMany(field => Differences(field.GetValue(live), field.GetValue(fresh), $"{path}.{field.Name}", seen));
    }

    private static IEnumerable<FieldInfo> Fields(Type? type) => type is null
        ? []
        : [.. type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly), .. Fields(type.BaseType)];
}
