using AttachmentController.Bench.Scenarios;
using AttachmentController.Bench.Targets;
using AttachmentController.Control;
using AttachmentController.Files;
using AttachmentController.Plant;

namespace AttachmentController.Bench.Reports;

/// <summary>Follows the true state of a run, for plots and for CSV.</summary>
internal static class Traces
{
    /// <summary>The machine's own plots, which fill as the run goes on.</summary>
    public static List<Chart> Charts(ScenarioRun run)
    {
        return [.. run.Rig.Machine.Plots.Select(plot => new Chart(
            plot.Title, plot.Unit, [.. plot.Probes.Select(name => Follow(name, false)), .. plot.Limits.Select(name => Follow(name, true))]))];

        Series Follow(string name, bool isLimit)
        {
            var read = Values.Find(name, run, new Place("plot")).Read;
            var series = new Series(name, Machine.StepS, isLimit);
            run.Stepped += () => series.Add(read());
            return series;
        }
    }

    /// <summary>A row for each control cycle. Commit the file when the run has ended.</summary>
    public static CsvFile Csv(ScenarioRun run, string path, CsvDialect dialect)
    {
        var rig = run.Rig;
        var outputs = rig.Machine.Harness.Outputs;
        var csv = new CsvFile(path, dialect, ["time_s", "state", "phase", "reason", .. rig.Probes.Select(p => p.Name), .. outputs.Select(p => p.Name)]);
        run.Stepped += () =>
        {
            if (rig.TimeMs % Controller.CycleMs != 0) return;
            var report = rig.Target.Report;
            csv.Number(rig.TimeMs / 1000.0);
            csv.Text(report?.State.Word() ?? "off");
            csv.Text(report is null ? "" : rig.Definition.Phases.NameAt(report.Phase));
            csv.Text(report is null ? "" : rig.Definition.Reasons.NameAt(report.Reason));
            foreach (var probe in rig.Probes) csv.Number(probe.Read());
            foreach (var output in outputs) csv.Number(output.Current);
            csv.EndRow();
        };
        return csv;
    }
}
