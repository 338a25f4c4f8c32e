using AttachmentController.Bench.Campaign;
using AttachmentController.Files;

namespace AttachmentController.Bench.Reports;

/// <summary>The fault campaign's findings: a page with a row for each failure, and a table with a row for each case.</summary>
internal static class FmeaReport
{
    public static readonly string[] TallyHeadings = ["Machine", "#Cases", "#Detected", "#Undetected, harmless", "#With a hazard", "#Of these unexplained"];

    private static readonly string[] RiskHeadings = ["Machine", "Failure", "Hazard", "#Cases", "Why it remains"];

    public static IEnumerable<object[]> Tally(FaultCampaign campaign, IEnumerable<Finding> findings) =>
        findings.GroupBy(finding => finding.Case.Machine).Select(machine => new object[]
        {
            machine.Key, machine.Count(), machine.Count(f => f.DetectedBy is not null), machine.Count(f => f.DetectedBy is null && f.Hazards.Count == 0),
            machine.Count(f => f.Hazards.Count > 0), machine.Count(f => campaign.Unexplained(f).Any()),
        });

    public static void Write(string folder, FaultCampaign campaign, IReadOnlyList<Finding> findings, CsvDialect dialect)
    {
        WriteCsv(Path.Combine(folder, "fmea.csv"), campaign, findings, dialect);
        var risks = findings.SelectMany(campaign.RisksOf).CountBy(risk => risk).Select(each => new object[]
        {
            each.Key.Machine, $"{string.Join(", ", each.Key.Parts)}: {string.Join(", ", each.Key.Failures)}",
                string.Join(", ", each.Key.Hazards), each.Value, each.Key.Reason,
        }).ToList();
        var machines = findings.GroupBy(finding => finding.Case.Machine)
            .Select(machine => Html.Of($"<section><h2>{machine.Key}</h2>{Rows(campaign, machine)}</section>"));
        Html.WritePage(Path.Combine(folder, "index.html"), "AttachmentController: fault campaign", Html.Of($"""
            <p class="note">One failure at a time on the virtual board, judged by the simulated machine's true state.
            Every case is in <a href="fmea.csv">fmea.csv</a>.</p>
            <section>{Html.Table(TallyHeadings, Tally(campaign, findings))}
            <p class="note">A case is one failure in one stage of work.
            Times run from the failure to its detection, and a case with a hazard may also be detected.</p></section>
            {(risks.Count > 0 ? Html.Of($"<section><h2>Residual risks</h2>{Html.Table(RiskHeadings, risks)}</section>") : default)}
            {machines}
            """));
    }

    private static Html Rows(FaultCampaign campaign, IEnumerable<Finding> findings) => Html.Table(
        ["Part", "Failure", "#Stages detected", "#Fastest, s", "#Slowest, s", "Detected as", "Reaction", "Hazard"],
        findings.GroupBy(f => (f.Case.Part, f.Case.Failure)).OrderByDescending(row => row.Any(f => f.Hazards.Count > 0)).Select(row => new object[]
        {
            row.Key.Part, row.Key.Failure, $"{row.Count(f => f.DetectedBy is not null)} of {row.Count()}",
            Seconds(row.Min(f => f.DetectedAfterMs)), Seconds(row.Max(f => f.DetectedAfterMs)),
            row.All(f => f.DetectedBy is null) ? "nothing" : List(row.Select(f => f.DetectedBy)),
            List(row.Select(f => f.DetectedBy is null ? null : f.Reaction)),
            row.All(f => f.Hazards.Count == 0)
                ? "none"
                : Html.Badge(row.Any(f => campaign.Unexplained(f).Any()) ? "hazard" : "derated", List(row.SelectMany(f => f.Hazards))),
        }));

    private static string Seconds(long? timeMs) => timeMs is { } known ? Decimals.Short(known / 1000.0) : "";

    private static string List(IEnumerable<string?> words) => string.Join(", ", words.OfType<string>().Distinct());

    private static void WriteCsv(string path, FaultCampaign campaign, IEnumerable<Finding> findings, CsvDialect dialect)
    {
        using var csv =
            new CsvFile(path, dialect, ["machine", "stage", "part", "failure", "detected_as", "reaction", "hazards", "residual_risk", "detected_after_s"]);
        foreach (var finding in findings)
        {
            var (fault, reasons) = (finding.Case, List(campaign.RisksOf(finding).Select(risk => risk.Reason)));
            string[] texts =
                [fault.Machine, fault.Moment.Stage, fault.Part, fault.Failure, finding.DetectedBy ?? "", finding.Reaction, List(finding.Hazards), reasons];
            Array.ForEach(texts, csv.Text);
            if (finding.DetectedAfterMs is { } afterMs) csv.Number(afterMs / 1000.0);
            else csv.Text("");
            csv.EndRow();
        }

        csv.Commit();
    }
}
