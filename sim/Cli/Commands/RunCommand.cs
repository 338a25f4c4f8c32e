using System.Collections.Concurrent;
using System.CommandLine;
using AttachmentController.Bench.Reports;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Files;

namespace AttachmentController.Cli.Commands;

internal sealed class RunCommand : Verb
{
    public const string OnVirtualBoard = "The firmware ran on a virtual board on this computer.";

    private readonly Terminal _terminal;
    private readonly Argument<string[]> _scenarios = new("SCENARIO")
    {
        Description = "Files, folders, or built-in names such as winch or winch/work-cycle; all built-in ones by default",
    };

    private readonly Option<bool> _json = JsonOption();
    private readonly Option<string?> _out = OutOption("Write DIR/index.html with plots, and a CSV trace of each scenario");
    private readonly Option<CsvDialect> _csv = CsvOption();

    public RunCommand(Terminal terminal) : base("run", "Play scenarios against the simulated machines.", "run my-test.scenario --out report")
    {
        _terminal = terminal;
        Declare(_scenarios, _json, _out, _csv);
    }

    protected override int Execute(ParseResult parsed)
    {
        List<Scenario> scenarios = parsed.GetValue(_scenarios) is [_, ..] named ? [.. named.SelectMany(Library.Open)] : Library.All();

        // A mistake in the last file should not come to light after the first have run.
        foreach (var scenario in scenarios) new ScenarioRun(scenario).Dispose();
        var folder = parsed.GetValue(_out) is { } path ? Folder(path) : null;
        var (isJson, dialect) = (parsed.GetValue(_json), parsed.GetValue(_csv));
        var runs = new List<Played>();
        var playing = Partitioner.Create(scenarios.Index(), EnumerablePartitionerOptions.NoBuffering).AsParallel().AsOrdered()
            .WithMergeOptions(ParallelMergeOptions.NotBuffered).Select(each => Play(each.Item, each.Index, folder, dialect));
        foreach (var played in playing)
        {
            runs.Add(played);
            if (!isJson) Print(played.Result);
        }

        var failed = runs.Count(run => !run.Result.Passed);
        var report = folder is null ? null : Path.Combine(folder, "index.html");
        if (report is not null) RunReport.Write(report, "AttachmentController: scenarios", OnVirtualBoard, runs, showsDesign: false);
        if (isJson) _terminal.Json(new { Passed = runs.Count - failed, Failed = failed, Scenarios = runs.Select(run => Document(run.Result)) });
        else _terminal.Line($"{(report is null ? "" : $"Report: {report}\n")}{runs.Count - failed} passed, {failed} failed");
        return failed == 0 ? ExitCode.Success : ExitCode.Failed;
    }

    private static Played Play(Scenario scenario, int index, string? folder, CsvDialect dialect)
    {
        using var run = new ScenarioRun(scenario);
        if (folder is null) return new Played(run.Play(), []);
        var stem = string.Concat(Path.GetFileNameWithoutExtension(scenario.Source).Take(80).Select(letter => char.IsLetterOrDigit(letter) ? letter : '-'));
        var csvName = $"{index + 1:000}-{scenario.MachineName}-{stem}.csv";
        using var csv = Traces.Csv(run, Path.Combine(folder, csvName), dialect);
        var charts = Traces.Charts(run);
        run.Play();
        csv.Commit();
        return new Played(run.Result, charts, csvName);
    }

    private static object Document(ScenarioResult result) => new
    {
        Name = result.Scenario.Title,
        result.Scenario.Source,
        Machine = result.Scenario.MachineName,
        result.Passed,
        result.Failure,
        TimeS = result.TimeMs / 1000.0,
        result.Hazards,
        result.Figures,
    };

    private void Print(ScenarioResult result)
    {
        _terminal.Verdict(result.Passed ? "passed" : "failed", $"{result.Scenario.MachineName}: {result.Scenario.Title}");
        if (result.Failure is { } failure) _terminal.Line($"{"",9}{failure}");
        if (result.Figures.Count > 0) _terminal.Line($"{"",9}{string.Join(", ", result.Figures.Select(f => $"{f.Key} = {Decimals.Short(f.Value)}"))}");
    }
}
