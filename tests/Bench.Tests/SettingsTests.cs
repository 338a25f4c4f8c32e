using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Sizing;

namespace AttachmentController.Bench.Tests;

/// <summary>A setting that is shown but never reaches the logic is worse than none. The design's dimensions are held to this in Sizing.Tests.</summary>
public sealed class SettingsTests
{
    private const int FirstSettingId = 80, LastSettingId = 159;

    public static TheoryData<string> Machines => [.. BuiltIn.Definitions.Select(definition => definition.Name)];

    [Theory]
    [MemberData(nameof(Machines))]
    public void Each_setting_changes_what_the_controller_does_in_some_scenario(string machine)
    {
        var scenarios = Library.All().Where(each => each.Source.StartsWith(machine, StringComparison.Ordinal))
            .Select(each => (Scenario: each, Usual: Recorded.Fingerprints(each).ToList())).OrderBy(each => each.Usual.Count).ToList();
        var settings = BuiltIn.Named(machine).NewProfile().Parameters().Where(parameter => parameter.Id is >= FirstSettingId and <= LastSettingId).ToList();
        Assert.NotEmpty(settings);
        Assert.Empty(settings.AsParallel().Where(setting => !scenarios.Any(each => new[] { setting.MinRaw, setting.MaxRaw }
            .Any(raw => !Recorded.Fingerprints(With(each.Scenario, setting, raw)).SequenceEqual(each.Usual)))).Select(setting => setting.Key));
    }

    /// <summary>Only the controller gets the new value, so that a plant which reads it too cannot stand in for the logic.</summary>
    private static Scenario With(Scenario scenario, Parameter setting, int raw)
    {
        var profile = scenario.Setup.Profile.Copy();
        profile.ById(setting.Id)!.TrySet(raw);
        return scenario with { Setup = scenario.Setup with { Target = setup => scenario.Setup.Target(setup with { Profile = profile }) } };
    }
}
