using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Files;

namespace AttachmentController.Bench.Tests;

/// <summary>Files as a release wrote or read them. They are never edited: a later version must still open them whole.</summary>
public sealed class FixtureTests
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Fixtures");

    public static TheoryData<string> Profiles => [.. Directory.GetFiles(Folder, "*.toml").Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Profiles))]
    public void A_profile_of_format_1_opens_with_every_value(string name)
    {
        var path = Path.Combine(Folder, name);
        var profile = ProfileFile.Open(path);
        Assert.Subset(Values(ProfileFile.Write(profile)), Values(TextFile.Read(path)));
        Assert.True(profile.Calculate().Ok);
    }

    [Fact]
    public void A_scenario_of_format_1_with_every_statement_passes()
    {
        var result = ScenarioRun.Play(Library.Open(Path.Combine(Folder, "format-1.scenario")).Single());
        Assert.True(result.Passed, result.Failure);
        Assert.Equal(25, result.Figures["doubled_v"]);
    }

    private static HashSet<string> Values(string toml)
    {
        var section = "";
        var values = new HashSet<string>();
        foreach (var line in toml.Split('\n').Where(line => line is not ([] or ['#', ..]) && !line.StartsWith("format", StringComparison.Ordinal)))
        {
            if (line[0] == '[') section = line;
            else values.Add(section + line);
        }

        return values;
    }
}
