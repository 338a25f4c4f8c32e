using System.Globalization;
using AttachmentController.Control;
using AttachmentController.Files;
using AttachmentController.Link;
using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Model;

/// <summary>Writes the job log for a spreadsheet in the panel's language.</summary>
internal static class JobExport
{
    /// <summary>Returns the file's name. An earlier export is never overwritten.</summary>
    public static string Write(string folder, Definition definition, IEnumerable<JobEntry> jobs, Language words)
    {
        string name = Enumerable.Range(1, int.MaxValue).Select(n => $"{definition.Name}-jobs-{n}.csv")
            .First(file => !Path.Exists(Path.Combine(folder, file)));
        ValueEntry[] fields = [.. definition.JobFields.OfType<ValueEntry>()];
        string Heading(ValueEntry field) =>
            words.Of(definition, Table.Job, field).Text + (field.Unit.Length > 0 ? $" ({words.Unit(field.Unit)})" : "");

        using var csv = new CsvFile(Path.Combine(folder, name), words.Csv,
            [words["jobs.number"], words["jobs.date"], words["jobs.hour_meter"], .. fields.Select(Heading)]);
        foreach (JobEntry job in jobs.OrderBy(job => job.Number))
        {
            csv.Number(job.Number);
            csv.Text(job.Time.Date?.ToLocalTime().ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture) ?? "");
            csv.Number(job.Time.PoweredS / 3600.0);
            foreach (ValueEntry field in fields) csv.Number(job.Fields[field.Index] / Reading.Scale(field));
            csv.EndRow();
        }

        csv.Commit();
        return name;
    }
}
