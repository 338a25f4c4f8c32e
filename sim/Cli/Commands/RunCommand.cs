using System.Collections.Concurrent;
using System.CommandLine;
using AttachmentController.Bench.Reports;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Files;
using AttachmentController.Hil;

namespace AttachmentController.Cli.Commands;

internal sealed class RunCommand : Verb
{
    private readonly Terminal _terminal;
    private readonly TargetOptions _target;
    private readonly Argument<string[]> _scenarios = new("SCENARIO")
    {
        Description = "Files, folders, or built-in names such as winch or winch/work-cycle; all built-in ones by default",
    };

    private readonly Option<bool> _json = JsonOption();
    private readonly Option<string?> _out = OutOption("Write DIR/index.html with plots, and a CSV trace of each scenario");
    private readonly Option<CsvDialect> _csv = CsvOption();
    private readonly Option<string?> _junit = new("--junit") { Description = "Write the results as JUnit XML", HelpName = "FILE" };

    public RunCommand(Terminal terminal, TargetOptions target)
        : base("run", "Play scenarios against the simulated machines.", "run winch/work-cycle --out report")
    {
        (_terminal, _target) = (terminal, target);
        Declare(_scenarios, _json, _out, _csv, _junit, target.Target, target.Serial);
    }

    protected override int Execute(ParseResult parsed)
    {
        var target = _target.NameIn(parsed);
        List<Scenario> scenarios = parsed.GetValue(_scenarios) is [_, ..] named ? [.. named.SelectMany(Library.Open)] : Library.All();

        // A mistake in the last file should not come to light after the first have run.
        foreach (var scenario in scenarios) new ScenarioRun(scenario).Dispose();
        var report = parsed.GetValue(_out) is { } path ? ReportIn(path) : null;
        var junit = parsed.GetValue(_junit) is { } file ? JUnitFile(file) : null;
        using var interrupt = target == TargetOptions.Virtual ? null : new Interrupt();
        using var station = _target.OpenStation(parsed, scenarios, interrupt?.Token ?? default);
        var (isJson, runs) = (parsed.GetValue(_json), new List<Played>());
        foreach (var played in PlayAll(station, scenarios, Path.GetDirectoryName(report), parsed.GetValue(_csv)))
        {
            runs.Add(played);

            // Why the rest were skipped is said once, at the end.
            if (!isJson && (station.Ending is null || played.Result.Failure is not null)) Print(played.Result);
        }

        var timing = station.Timing.Count == 0 ? "" : $" Times: {Listed(station.Timing)}.";
        if (report is not null) RunReport.Write(report, "AttachmentController: scenarios", station.RanOn + timing, runs, showsDesign: false);
        if (junit is not null)
        {
            JUnitReport.Write(junit, [.. runs.Select(run => run.Result)],
                [("target", target), .. station.Timing.Select(t => (t.Key, Decimals.Exact(t.Value)))]);
        }

        if (isJson) _terminal.Json(Document(target, station, runs));
        else _terminal.Line($"{station.RanOn}{timing}\n{(report is null ? "" : $"Report: {report}\n")}{RunReport.Tally(runs)}");
        return Conclude(station, runs);
    }

    private static string JUnitFile(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new InputException("--junit needs the name of a file.");
        }

        // A place that cannot be written is refused before the run, not after it.
        new AtomicFile(path).Dispose();
        return path;
    }

    private static IEnumerable<Played> PlayAll(Station station, List<Scenario> scenarios, string? folder, CsvDialect dialect) => station is VirtualStation
        ? Partitioner.Create(scenarios.Index(), EnumerablePartitionerOptions.NoBuffering).AsParallel().AsOrdered()
            .WithMergeOptions(ParallelMergeOptions.NotBuffered).Select(each => Play(station, each.Item, each.Index, folder, dialect))
        : scenarios.Select((scenario, index) => Play(station, scenario, index, folder, dialect));

    private static Played Play(Station station, Scenario scenario, int index, string? folder, CsvDialect dialect)
    {
        if (station.WhyNot(scenario) is { } reason) return new Played(new ScenarioResult(scenario) { SkipReason = reason }, []);
        using var run = station.Open(scenario);
        var stem = string.Concat(Path.GetFileNameWithoutExtension(scenario.Source).Take(80).Select(letter => char.IsLetterOrDigit(letter) ? letter : '-'));
        var csvName = $"{index + 1:000}-{scenario.MachineName}-{stem}.csv";
        using var csv = folder is null ? null : Traces.Csv(run, Path.Combine(folder, csvName), dialect);
        var charts = folder is null ? [] : Traces.Charts(run);
        station.Play(run);

        // A signal has already discarded every unfinished file.
        if (csv is null || station.Ending == Station.Interrupted || run.Result.SkipReason is not null) return new Played(run.Result, charts);
        csv.Commit();
        return new Played(run.Result, charts, csvName);
    }

    private static object Document(string target, Station station, List<Played> runs) => new
    {
        Passed = RunReport.Count(runs, "passed"),
        Failed = RunReport.Count(runs, "failed"),
        Skipped = RunReport.Count(runs, "skipped"),
        Target = target,
        EndedBy = station.Ending,
        station.Timing,
        Scenarios = runs.Select(run => Document(run.Result)),
    };

    private static object Document(ScenarioResult result) => new
    {
        Name = result.Scenario.Title,
        result.Scenario.Source,
        Machine = result.Scenario.MachineName,
        result.Passed,
        result.Failure,
        Skipped = result.SkipReason is not null,
        result.SkipReason,
        TimeS = result.TimeMs / 1000.0,
        result.Hazards,
        result.Figures,
    };

    private static string Listed(OrderedDictionary<string, double> figures) => string.Join(", ", figures.Select(f => $"{f.Key} = {Decimals.Short(f.Value)}"));

    private int Conclude(Station station, List<Played> runs)
    {
        var isUntested = RunReport.Count(runs, "skipped") == runs.Count;
        if (station.Ending is { } cause) _terminal.Complain($"the run ended early: {cause}.");
        else if (isUntested) _terminal.Complain("this target can play none of these scenarios.");
        return isUntested || RunReport.Count(runs, "failed") > 0 ? ExitCode.Failed : ExitCode.Success;
    }

    private void Print(ScenarioResult result)
    {
        _terminal.Verdict(result.Verdict, $"{result.Scenario.MachineName}: {result.Scenario.Title}");
        if ((result.Failure ?? result.SkipReason) is { } why) _terminal.Line($"{"",9}{why}");
        if (result.Figures.Count > 0) _terminal.Line($"{"",9}{Listed(result.Figures)}");
    }
}
