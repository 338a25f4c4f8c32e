using AttachmentController.Bench.Profiles;

namespace AttachmentController.Safety.Tests;

public sealed class RandomOperatorTests(ITestOutputHelper output)
{
    // Queues that are bounded may still double once. A leak of a byte a cycle would be 180 kB an hour.
    private const int SteadyWithinBytes = 16_000;

    /// <summary>All of them, or the one that the environment variable MACHINE names.</summary>
    public static TheoryData<string> Machines =>
        Environment.GetEnvironmentVariable("MACHINE") is { } one ? [one] : [.. BuiltIn.Definitions.Select(d => d.Name)];

    [Theory]
    [MemberData(nameof(Machines))]
    public void Half_an_hour_of_random_presses_causes_no_hazard(string machine) => Work(machine, shifts: 2, hours: 0.25);

    [Theory(Explicit = true)]
    [MemberData(nameof(Machines))]
    public void A_hundred_hours_cause_no_hazard_and_no_growth_in_memory(string machine) => Work(machine, shifts: 50, hours: 2);

    private void Work(string machine, int shifts, double hours)
    {
        var profile = BuiltIn.Named(machine).NewProfile();
        var worked = Enumerable.Range(1, shifts).AsParallel().Select(seed => new RandomOperator(profile, seed).Work(hours)).ToList();
        output.WriteLine(
            $"{machine}: {worked.Sum(s => s.HoursRun):0.0} h, {worked.Sum(s => s.HoursMoving):0.00} h in motion, "
            + $"{worked.Count(s => s.Failure is not null)} hazards, growth at most {worked.Max(s => s.GrowthBytes)} B");
        var failures = worked.Where(shift => shift.Failure is not null).OrderBy(shift => shift.HoursRun).GroupBy(shift => shift.Hazards).ToList();
        Assert.True(failures.Count == 0, string.Join('\n', failures.Select(kind => $"{kind.Count()} times {kind.Key}, such as {kind.First().Failure}")));
        Assert.All(worked, shift => Assert.InRange(shift.GrowthBytes, long.MinValue, SteadyWithinBytes));
        if (profile.DefinitionOf().Coils() != 0) Assert.True(worked.Sum(s => s.HoursMoving) > 0.02 * shifts * hours, "The operator hardly moved the machine.");
    }
}
