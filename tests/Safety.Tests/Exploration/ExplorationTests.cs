using AttachmentController.Bench.Profiles;
using AttachmentController.Control;

namespace AttachmentController.Safety.Tests.Exploration;

public sealed class ExplorationTests(ITestOutputHelper output)
{
    public static TheoryData<string> Machines => [.. BuiltIn.Definitions.Select(definition => definition.Name)];

    /// <summary>The core is the same under every attachment, and the winch has the fewest contacts of those that can jog.</summary>
    [Theory]
    [MemberData(nameof(Machines))]
    public void The_safety_rules_hold_in_every_state_reached(string machine) => Check(machine, isDeep: false, sweepsCore: machine == "winch");

    [Theory(Explicit = true)]
    [MemberData(nameof(Machines))]
    public void The_safety_rules_hold_in_a_deeper_search(string machine) => Check(machine, isDeep: true, sweepsCore: true);

    [Fact]
    public void No_inputs_arm_a_design_that_failed_its_check()
    {
        var explorer = new Explorer(["hay-rake/no-clutch"], isDeep: false, sweepsCore: true);
        explorer.Explore();
        Assert.True(explorer.Violation is null, explorer.Violation);
        Assert.Equal(0, explorer.OutputsSeen & CommonOutput.Permit);
    }

    private void Check(string machine, bool isDeep, bool sweepsCore)
    {
        var definition = BuiltIn.Named(machine);
        var explorer = new Explorer(Harvest.NamesOf(machine), isDeep, sweepsCore);
        explorer.Explore();
        output.WriteLine(explorer.ToString());
        Assert.True(explorer.Violation is null, explorer.Violation);

        // Not every machine sounds its horn.
        Assert.Empty(Missing(definition.Outputs, explorer.OutputsSeen | CommonOutput.Horn));
        Assert.Empty(Missing(definition.Phases, explorer.PhasesSeen));
        Assert.True(definition.Coils() == 0 || (explorer.OutputsSeenInRecovery & CommonOutput.SupplyValve) != 0, "Nothing moved in recovery mode.");
    }

    private static IEnumerable<string> Missing(Entry?[] table, int seen) =>
        table.OfType<Entry>().Where(entry => (seen >> entry.Index & 1) == 0).Select(entry => entry.Name);
}
