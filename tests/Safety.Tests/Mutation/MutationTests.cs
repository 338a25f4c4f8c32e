namespace AttachmentController.Safety.Tests.Mutation;

public sealed class MutationTests(ITestOutputHelper output)
{
    [Fact]
    public void Some_scenario_fails_when_any_one_interlock_is_taken_out()
    {
        var trials = MutantTrial.Run();
        var missed = trials.Where(trial => trial.CaughtBy is null).Select(trial => trial.Site).ToList();
        output.WriteLine($"{trials.Count - missed.Count} of {trials.Count} removed interlocks were caught");
        Assert.True(trials.Count > 100, "The interlocks were not found.");
        Assert.True(missed.Count == 0, $"No scenario misses: {string.Join(", ", missed)}");
    }
}
