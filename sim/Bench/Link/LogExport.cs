using System.Globalization;
using AttachmentController.Bench.Targets;
using AttachmentController.Control;
using AttachmentController.Files;
using AttachmentController.Link;

namespace AttachmentController.Bench.Link;

/// <summary>A controller's logs as CSV, in the names and units of the attachment's tables.</summary>
internal static class LogExport
{
    private static readonly string[] FirstColumns = ["number", "date_utc", "powered_h"];

    public static void WriteJobs(string path, CsvDialect dialect, Definition definition, IEnumerable<JobEntry> jobs)
    {
        using var csv = new CsvFile(path, dialect, [.. FirstColumns, .. definition.JobFields.Headings()]);
        foreach (var job in jobs)
        {
            csv.Stamp(job.Number, job.Time);
            csv.Scaled(definition.JobFields, job.Fields);
            csv.EndRow();
        }

        csv.Commit();
    }

    public static void WriteFaults(string path, CsvDialect dialect, Definition definition, IEnumerable<FaultLogEntry> faults)
    {
        using var csv = new CsvFile(path, dialect,
        [
            .. FirstColumns, "code", "fault", "cause", "state_before", "phase_before", "outputs_before", "contacts_closed", "supply_v",
            .. definition.Readings.Headings(),
        ]);
        foreach (var fault in faults)
        {
            csv.Stamp(fault.Number, fault.Time);
            csv.Number(fault.Code);
            csv.Text(definition.Faults.NameAt(fault.Code));
            csv.Text(definition.Faults.ElementAtOrDefault(fault.Code)?.Text ?? "");
            csv.Text(fault.State.Word());
            csv.Text(definition.Phases.NameAt(fault.Phase));
            csv.Text(definition.Outputs.NamesOf(fault.Outputs));
            csv.Text(definition.Contacts.NamesOf(fault.Contacts));
            csv.Number(fault.SupplyMv / 1000.0);
            csv.Scaled(definition.Readings, fault.Readings);
            csv.EndRow();
        }

        csv.Commit();
    }

    public static string DateText(this LogTime time) => time.Date?.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture) ?? "";

    public static IEnumerable<string> Headings(this ValueEntry?[] table) =>
        table.OfType<ValueEntry>().Select(entry => entry.Unit == "" ? entry.Name : $"{entry.Name} ({entry.Unit})");

    public static string NamesOf(this Entry?[] table, int bits) =>
        string.Join(' ', table.OfType<Entry>().Where(entry => ((bits >> entry.Index) & 1) != 0).Select(entry => entry.Name));

    public static double Scaled(this ValueEntry entry, IReadOnlyList<int> values) => values[entry.Index] / Math.Pow(10, entry.Decimals);

    public static void Scaled(this CsvFile csv, ValueEntry?[] table, IReadOnlyList<int> values)
    {
        foreach (var entry in table.OfType<ValueEntry>()) csv.Number(entry.Scaled(values));
    }

    private static void Stamp(this CsvFile csv, int number, LogTime time)
    {
        csv.Number(number);
        csv.Text(time.DateText());
        csv.Number(time.PoweredS / 3600.0);
    }
}
