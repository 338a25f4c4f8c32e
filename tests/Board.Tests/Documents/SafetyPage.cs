using System.Globalization;
using System.Text.RegularExpressions;
using AttachmentController.Bench.Campaign;
using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;

namespace AttachmentController.Board.Tests.Documents;

/// <summary>
/// docs/safety.md is written by hand, but for two things. A link to a scenario whose title names a figure gets that figure
/// in the cell before it, and the table of single failures comes from each machine's residual-risks.txt.
/// </summary>
internal static partial class SafetyPage
{
    public const string Name = "docs/safety.md";

    private static readonly Dictionary<string, string> Units = new()
    {
        ["s"] = "s",
        ["m"] = "m",
        ["mm"] = "mm",
        ["mps"] = "m/s",
        ["n"] = "N",
        ["kn"] = "kN",
        ["nm"] = "N m",
        ["bar"] = "bar",
        ["rpm"] = "rpm",
        ["deg"] = "°",
    };

    public static string Refreshed()
    {
        var page = Repository.Read(Name);
        var results = MeasuredCell().Matches(page).Select(cell => cell.Groups["scenario"].Value).Distinct().AsParallel()
            .Select(name => (Name: name, Runs: Library.BuiltIn(name).Select(scenario => ScenarioRun.Play(scenario)).ToList()))
            .ToDictionary(each => each.Name, each => each.Runs);
        page = MeasuredCell().Replace(page, cell => Measured(results[cell.Groups["scenario"].Value], cell.Groups["figure"].Value));
        Assert.Matches(RiskRows(), page);
        return RiskRows().Replace(page, _ => string.Concat(BuiltIn.Definitions.SelectMany(definition => ResidualRisk.Of(definition.Name)).Select(Row)));
    }

    /// <summary>A shared scenario runs on several machines, and the largest of their figures is the worst.</summary>
    private static string Measured(List<ScenarioResult> runs, string figure)
    {
        Assert.All(runs, run => Assert.True(run.Passed, run.Failure));
        Assert.All(runs, run => Assert.Contains(figure, run.Figures.Keys));
        var (value, unit) = (runs.Max(run => run.Figures[figure]), Units[figure.Split('_')[^1]]);
        if (unit == "s" && value < 1) (value, unit) = (1000 * value, "ms");
        var decimals = Math.Abs(value) switch { >= 100 => 0, >= 10 => 1, >= 1 => 2, _ => 3 };
        return string.Create(CultureInfo.InvariantCulture, $"{Math.Round(value, decimals)} {unit}").Replace(" °", "°");
    }

    private static string Row(ResidualRisk risk) =>
        Markdown.Row(risk.Machine, $"{Quoted(risk.Parts)}: {Quoted(risk.Failures)}", Quoted(risk.Hazards), risk.Reason) + "\n";

    private static string Quoted(string[] names) => string.Join(", ", names.Select(name => $"`{name}`"));

    [GeneratedRegex("""(?<=\| )[^|\n]*(?= \| \[[^\]]+\]\(\.\./tests/scenarios/(?<scenario>[\w/-]+)\.scenario "(?<figure>\w+)"\))""")]
    private static partial Regex MeasuredCell();

    [GeneratedRegex(@"(?<=\| Machine \| Failure \| Hazard \| Why it remains \|\n[|-]+\n)(\|.*\n)*")]
    private static partial Regex RiskRows();
}
