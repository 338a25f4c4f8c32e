using System.CommandLine;
using AttachmentController.Bench.Campaign;
using AttachmentController.Bench.Reports;
using AttachmentController.Files;
using Spectre.Console;

namespace AttachmentController.Cli.Commands;

internal sealed class FaultsCommand : Verb
{
    private readonly Terminal _terminal;
    private readonly Argument<string?> _profile = ProfileArgument(isOptional: true);
    private readonly Option<bool> _json = JsonOption();
    private readonly Option<string?> _out = OutOption("Write the FMEA table to DIR/index.html and DIR/fmea.csv");
    private readonly Option<string[]> _parts = new("--part") { Description = "Break only this part, or this kind of part; may be repeated", HelpName = "NAME" };
    private readonly Option<int?> _sample = WholeOption("--sample", "N", "Play only this many cases, picked by the seed", least: 1);
    private readonly Option<int?> _seed = WholeOption("--seed", "N", "Picks the sample; 1 by default", least: int.MinValue);
    private readonly Option<CsvDialect> _csv = CsvOption();

    public FaultsCommand(Terminal terminal)
        : base("faults", "Break every part in every way in every stage of work, and look for hazards.", "faults winch --sample 200 --out fmea")
    {
        _terminal = terminal;
        Declare(_profile, _json, _out, _parts, _sample, _seed, _csv);
    }

    protected override int Execute(ParseResult parsed)
    {
        var profiles = ProfileOrAll(parsed.GetValue(_profile));
        var report = parsed.GetValue(_out) is { } folder ? ReportIn(folder) : null;
        var campaign = new FaultCampaign(profiles);
        if (campaign.Scripts.FirstOrDefault(script => script.Failure is not null) is { } broken)
        {
            _terminal.Error.WriteLine($"The work fails with nothing broken, so no case was played: {broken.Failure}");
            if (parsed.GetValue(_json)) _terminal.Json(new { Cases = 0, Hazards = 0, Error = broken.Failure });
            return ExitCode.Failed;
        }

        var chosen = Chosen(campaign.Cases, parsed.GetValue(_parts) ?? []);
        var cases = FaultCampaign.Sample(chosen, parsed.GetValue(_sample) ?? int.MaxValue, parsed.GetValue(_seed) ?? 1);
        var findings = Play(cases, showsProgress: _terminal.IsInteractive && !parsed.GetValue(_json));
        if (report is not null) FmeaReport.Write(Path.GetDirectoryName(report)!, campaign, findings, parsed.GetValue(_csv));
        if (parsed.GetValue(_json)) _terminal.Json(Document(campaign, findings));
        else Print(campaign, findings, report);
        return findings.Any(finding => campaign.Unexplained(finding).Any()) ? ExitCode.Failed : ExitCode.Success;
    }

    private static IEnumerable<FaultCase> Chosen(IReadOnlyList<FaultCase> cases, string[] typed)
    {
        static string KindOf(FaultCase each) => each.Kind.ToString().ToLowerInvariant();
        var known = cases.Select(each => each.Part).Concat(cases.Select(KindOf)).Distinct().ToList();
        var names = typed.Select(name => Spelling.Pick(name, known, each => each, "part", new Place("--part"))).ToList();
        return cases.Where(each => names.Count == 0 || names.Contains(each.Part) || names.Contains(KindOf(each)));
    }

    private static object Document(FaultCampaign campaign, Finding[] findings) => new
    {
        Cases = findings.Length,
        Hazards = findings.Count(finding => finding.Hazards.Count > 0),
        Unexplained = findings.Count(finding => campaign.Unexplained(finding).Any()),
        Detected = findings.Count(finding => finding.DetectedBy is not null),
        Findings = findings.Select(finding => new
        {
            finding.Case.Machine,
            finding.Case.Moment.Stage,
            finding.Case.Part,
            finding.Case.Failure,
            DetectedAs = finding.DetectedBy,
            DetectedAfterS = finding.DetectedAfterMs / 1000.0,
            finding.Reaction,
            finding.Hazards,
            ResidualRisks = campaign.RisksOf(finding).Select(risk => risk.Reason),
        }),
    };

    private Finding[] Play(List<FaultCase> cases, bool showsProgress) => !showsProgress
        ? FaultCampaign.Play(cases)
        : _terminal.Console.Progress().Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new RemainingTimeColumn())
            .Start(context =>
            {
                var bar = context.AddTask($"{cases.Count} cases", maxValue: cases.Count);
                return FaultCampaign.Play(cases, () => bar.Increment(1));
            });

    private void Print(FaultCampaign campaign, Finding[] findings, string? report)
    {
        var hazardous = findings.Where(finding => finding.Hazards.Count > 0).ToList();
        if (hazardous.Count > 0)
        {
            _terminal.Table(
                ["Machine", "Failure", "In stage", "Hazard", "Detected as", "Known"],
                hazardous.GroupBy(f => (f.Case.Machine, f.Case.Part, f.Case.Failure)).Select(row => new object[]
                {
                    row.Key.Machine, $"{row.Key.Part} {row.Key.Failure}", string.Join(", ", row.Select(f => $"{f.Case.Moment.Stage} ({f.Case.TimeMs} ms)")),
                    string.Join(", ", row.SelectMany(f => f.Hazards).Distinct()), string.Join(", ", row.Select(f => f.DetectedBy ?? "nothing").Distinct()),
                    row.Any(f => campaign.Unexplained(f).Any()) ? "NO" : "residual risk",
                }));
        }

        _terminal.Table(FmeaReport.TallyHeadings, FmeaReport.Tally(campaign, findings));
        if (report is not null) _terminal.Line($"Report: {report}");
        var unlisted = hazardous.Count(finding => campaign.Unexplained(finding).Any());
        _terminal.Line($"{findings.Length} cases, {hazardous.Count} with a hazard, {unlisted} of these not a listed residual risk");
    }
}
