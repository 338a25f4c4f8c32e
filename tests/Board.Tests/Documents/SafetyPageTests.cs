using System.Text.RegularExpressions;
using AttachmentController.Bench;
using AttachmentController.Bench.Profiles;

namespace AttachmentController.Board.Tests.Documents;

public sealed partial class SafetyPageTests
{
    private readonly string _page = Repository.Read(SafetyPage.Name);

    [Theory]
    [MemberData(nameof(CircuitTests.Machines), MemberType = typeof(CircuitTests))]
    public void Every_hazard_monitor_has_a_row_for_its_machine_or_for_all(string name)
    {
        using var rig = new Rig(new RigSetup(BuiltIn.Named(name).NewProfile()));
        var sections = _page.Split("\n## ")
            .Where(section => section.StartsWith("Every machine", StringComparison.Ordinal) || section.Contains($"(machines/{name}.md)"));
        var firstCells =
            string.Concat(sections.SelectMany(section => section.Split('\n')).Where(line => line.StartsWith('|')).Select(row => row.Split('|')[1]));
        Assert.All(rig.Machine.Hazards, hazard => Assert.Contains($"`{hazard.Name}`", firstCells));
    }

    [Fact]
    public void Every_scenario_that_it_cites_exists()
    {
        var cited = ScenarioPath().Matches(_page).Select(match => match.Value).ToList();
        Assert.NotEmpty(cited);
        Assert.All(cited, path => Assert.True(File.Exists(Repository.PathOf(path)), path));
    }

    [GeneratedRegex(@"tests/scenarios/[\w/-]+\.scenario")]
    private static partial Regex ScenarioPath();
}
