using System.CommandLine;
using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Reports;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Files;
using AttachmentController.Sizing;

namespace AttachmentController.Cli.Commands;

internal sealed class DemoCommand : Verb
{
    private const string UsualFolder = "out/demo";

    private readonly Terminal _terminal;
    private readonly Argument<string?> _profile = ProfileArgument(isOptional: true);
    private readonly Option<string?> _out = OutOption($"Where to write index.html; {UsualFolder} by default");

    public DemoCommand(Terminal terminal)
        : base("demo", "Run the start-up check and one work cycle of each machine, and write a report with plots.", "demo chipper --out report")
    {
        _terminal = terminal;
        Declare(_profile, _out);
    }

    protected override int Execute(ParseResult parsed)
    {
        var profiles = ProfileOrAll(parsed.GetValue(_profile));
        var report = ReportIn(parsed.GetValue(_out) ?? UsualFolder);
        var runs = new List<Played>();
        foreach (var profile in profiles)
        {
            var design = profile.Calculate();
            _terminal.Line(profile.DefinitionOf().Title);
            _terminal.Verdict(design.Verdict.Word(), $"start-up check: {design.Tally()}");
            foreach (var limit in design.Limits().Where(limit => limit.Reason?.Verdict == Verdict.Derated))
            {
                _terminal.Line($"{"",9}{limit.Name} is limited to {Decimals.Short(limit.Value)} {limit.Unit} by: {limit.Reason!.Title}");
            }

            if (!design.Ok) return Refuse(parsed.GetValue(_profile) ?? profile.Name, profile, design, report);
            using var run = new ScenarioRun(Library.WorkCycle(profile));
            var charts = Traces.Charts(run);
            var result = run.Play();
            runs.Add(new Played(result, charts));
            var hazards = string.Join(", ", result.Hazards.DefaultIfEmpty("none"));
            _terminal.Verdict(result.Verdict, result.Failure ?? $"{run.Scenario.Title} ({(result.TimeMs + 500) / 1000} s; hazards: {hazards})");
            foreach (var (name, value) in result.Figures) _terminal.Line($"{"",9}{name} = {Decimals.Short(value)}");
            _terminal.Line();
        }

        RunReport.Write(report, "AttachmentController: work cycles", Hil.VirtualStation.Sentence, runs, showsDesign: true);
        _terminal.Line($"Report: {report}");
        return runs.TrueForAll(run => run.Result.Passed) ? ExitCode.Success : ExitCode.Failed;
    }

    /// <summary>With no work to show, the report is the calculation that forbids it.</summary>
    private int Refuse(string name, Profile profile, Design design, string report)
    {
        CheckCommand.PrintFailures(_terminal, design);
        _terminal.Line("The controller does not arm, so there is no work cycle.");
        DesignReport.Write(report, name, profile, design);
        _terminal.Line($"Report: {report}");
        return ExitCode.Failed;
    }
}
