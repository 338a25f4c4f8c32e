using AttachmentController.Bench.Scenarios;

namespace AttachmentController.Bench.Tests;

public sealed class BuiltInScenarioTests
{
    public static TheoryData<string, string> Runs => [.. Library.All().Select(scenario => (scenario.Source, scenario.MachineName))];

    [Theory]
    [MemberData(nameof(Runs))]
    public void It_passes_and_judges_by_the_true_state(string name, string machine)
    {
        using var run = new ScenarioRun(Library.BuiltIn(name).Single(scenario => scenario.MachineName == machine));
        Assert.True(run.JudgesTrueState, "It expects nothing of the plant.");
        Assert.True(run.Play().Passed, run.Result.Failure);
    }
}
