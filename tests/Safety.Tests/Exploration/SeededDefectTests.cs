using AttachmentController.Bench.Scenarios;
using AttachmentController.Control;
using AttachmentController.Safety.Tests.Mutation;

namespace AttachmentController.Safety.Tests.Exploration;

/// <summary>The search must be able to fail. It starts from the work cycle alone here, so it has to find each defect by its own moves.</summary>
public sealed class SeededDefectTests
{
    [Theory]
    [InlineData("winch", "Demand.ValidJog with isEnabled", "Only a new press starts the drum")]
    [InlineData("winch", "Supervisor.Update with isNeutral", "The relay is permitted only for a valid reset")]
    [InlineData("post-driver", "PostDriverControl.cs", "A cylinder moves only while its control is held")]
    [InlineData("stump-puller", "StumpPullerControl.Sequence.cs", "A cylinder moves only while its lever is held")]
    public void A_defect_is_printed_as_a_scenario_that_fails_with_it_and_passes_without(string machine, string interlocks, string rule)
    {
        var mutator = new Mutator(typeof(Controller).Assembly.Location);
        bool[] removed = [.. mutator.Sites.Select(site => site.StartsWith(interlocks, StringComparison.Ordinal))];
        var copy = new MutantTrial.MutatedContext(mutator.Image).LoadFromAssemblyPath(typeof(Defective).Assembly.Location)
            .GetType(typeof(Defective).FullName!)!;
        var (scenario, failure) = copy.GetMethod(nameof(Defective.Explore))!.CreateDelegate<Func<string, bool[], (string?, string?)>>()(machine, removed);
        Assert.NotNull(scenario);
        Assert.Contains($"name {rule}", scenario, StringComparison.Ordinal);
        Assert.NotNull(failure);
        Assert.Null(Play(scenario));
    }

    private static string? Play(string scenario) => ScenarioRun.Play(Scenario.Parse(scenario, "violation").Single()).Failure;

    /// <summary>Runs against the rewritten copy of the control code.</summary>
    private static class Defective
    {
        public static (string? Scenario, string? Failure) Explore(string machine, bool[] removed)
        {
            typeof(Controller).Assembly.GetType(Mutator.HookType)!.GetField(Mutator.HookField)!.SetValue(null,
                new Func<int, object, int, bool>((site, _, _) => removed[site]));
            var explorer = new Explorer([$"{machine}/work-cycle"], isDeep: false, sweepsCore: false);
            explorer.Explore();
            return (explorer.Violation, explorer.Violation is null ? null : Play(explorer.Violation));
        }
    }
}
