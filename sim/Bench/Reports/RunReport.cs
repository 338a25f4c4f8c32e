using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Files;

namespace AttachmentController.Bench.Reports;

/// <summary>A finished scenario with its plots, and the name of its trace if one was written.</summary>
internal sealed record Played(ScenarioResult Result, IReadOnlyList<Chart> Charts, string? CsvName = null);

/// <summary>The page that <c>demo</c> and <c>run</c> leave.</summary>
internal static class RunReport
{
    public static void Write(string path, string title, string ranOn, IReadOnlyList<Played> runs, bool showsDesign)
    {
        var overview = runs.Select((run, i) => new object[]
        {
            Html.Of($"<a href=\"#run{i}\">{run.Result.Scenario.Title}</a>"), run.Result.Scenario.MachineName, run.Result.TimeMs / 1000.0, Verdict(run.Result),
        });
        Html.WritePage(path, title, Html.Of($"""
            <p class="note">{Tally(runs)}. {ranOn} Plots and figures show the simulated machine's true state.</p>
            <section>{Html.Table(["Scenario", "Machine", "#Time, s", "Result"], overview)}{(showsDesign ? DesignReport.Legend : default)}</section>
            {runs.Select((run, i) => Section(run, i, showsDesign))}
            """));
    }

    public static int Count(IEnumerable<Played> runs, string verdict) => runs.Count(run => run.Result.Verdict == verdict);

    public static string Tally(IReadOnlyList<Played> runs) =>
        $"{Count(runs, "passed")} passed, {Count(runs, "failed")} failed{(Count(runs, "skipped") is > 0 and var skipped ? $", {skipped} skipped" : "")}";

    private static Html Verdict(ScenarioResult result) => Html.Badge(result.Verdict);

    private static Html Section(Played run, int index, bool showsDesign)
    {
        var (result, scenario) = (run.Result, run.Result.Scenario);
        if (result.SkipReason is { } reason)
        {
            var heading = Html.Of($"<h2>{scenario.MachineName}: {scenario.Title} {Verdict(result)}</h2>");
            return Html.Of($"<section id=\"run{index}\">{heading}<div class=\"note\">{reason}</div></section>\n");
        }

        var stages = result.Journal.Events.Where(e => e.Kind == EventKind.Stage).Select(e => (e.TimeMs / 1000.0, e.Text)).ToList();
        var plots = Html.Of($"<div class=\"plots\">{run.Charts.Select(chart => chart.Draw(stages))}</div>");
        var trace = run.CsvName is null ? default : Html.Of($" · <a href=\"{Uri.EscapeDataString(run.CsvName)}\">trace as CSV</a>");
        return Html.Of($"""
            <section id="run{index}"><h2>{scenario.Setup.Profile.DefinitionOf().Title}: {scenario.Title} {Verdict(result)}</h2>
            <div class="note">{scenario.Source} · hazards: {string.Join(", ", result.Hazards.DefaultIfEmpty("none"))}{trace}</div>
            {DesignReport.Changes(scenario.Setup.Profile)}
            {(result.Passed ? default : Html.Of($"<p class=\"failure\">{result.Failure}</p>"))}
            <div class="figures">{result.Figures.Select(figure => Html.Of($"<div><b>{figure.Value}</b>{figure.Key}</div>"))}</div>
            {(showsDesign ? plots : Html.Details("Plots", plots, isOpen: !result.Passed || index == 0))}
            {Html.Details("Events", Events(result.Journal), isOpen: !result.Passed)}
            {(showsDesign ? DesignReport.Summary(scenario.Setup.Profile.Calculate()) : default)}</section>

            """);
    }

    private static Html Events(Journal journal)
    {
        var rows = journal.Events.Select(e => new object[] { Decimals.Exact(e.TimeMs / 1000.0), Html.Badge(e.Kind.ToString().ToLowerInvariant()), e.Text });
        var dropped = journal.DroppedCount > 0 ? Html.Of($"<p class=\"note\">The first {journal.DroppedCount} events are left out.</p>") : default;
        return Html.Of($"{dropped}<div class=\"events\">{Html.Table(["#Time, s", "Kind", "Event"], rows)}</div>");
    }
}
