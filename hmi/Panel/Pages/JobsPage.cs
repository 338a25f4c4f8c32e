using AttachmentController.Control;
using AttachmentController.Link;
using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Pages;

/// <summary>The controller's job log: a list, newest first, from which one job opens in full.</summary>
internal sealed class JobsPage(Session session) : MachinePage(session)
{
    private readonly Pager _pager = new();

    public override string Title => Words["jobs.title"];

    public override string Corner => _pager.Position;

    public override void Tick()
    {
        if (Session.View.Meters is { } meters) Session.Jobs.Follow(meters.JobCount, job => job.Number);
    }

    protected override void Paint(Painter p, Rect area, Report report)
    {
        Definition machine = report.Definition;
        JobEntry[] jobs = [.. Session.Jobs.Entries.Where(job => job.AttachmentId == machine.Id)];
        string? refusal = !Session.Jobs.IsComplete ? Words["page.reading"] : jobs.Length == 0 ? Words["jobs.none"] : null;
        p.Key(new Key("export", Pager.Place(area, 0), Words["jobs.export"], Icons.Export, () => Export(machine, jobs)) { Refusal = refusal });
        _pager.Keys(p, area, jobs, (job, box) =>
        {
            ValueEntry? first = machine.JobFields[0];
            string note = first == null ? "" : Words.Of(machine, Table.Job, first).Text;
            return new Key($"job.{job.Number}", box, $"{Words["jobs.job", job.Number]} · {Words.When(job.Time)}", Act: () =>
                Session.Open(new JobPage(Session, job)))
            {
                Value = first == null ? null : Words.Scaled(first, job.Fields[0]),
                Note = note,
            };
        });
        if (jobs.Length == 0) Placard(p, Pager.ListOf(area), Icons.List, refusal!);
    }

    private void Export(Definition machine, JobEntry[] jobs)
    {
        try
        {
            Session.Say(Words["jobs.exported", JobExport.Write(Session.Options.ExportFolder, machine, jobs, Words)]);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            Session.Say(Words["jobs.export_failed"], Severity.Warning);
        }
    }
}

internal sealed class JobPage(Session session, JobEntry job) : MachinePage(session)
{
    public override string Title => Words["jobs.job", job.Number];

    public override string Corner => Words.When(job.Time);

    protected override void Paint(Painter p, Rect area, Report report)
    {
        foreach ((int place, ValueEntry field) in report.Definition.JobFields.OfType<ValueEntry>().Index())
        {
            ValuesPage.PaintValue(p, area.Cell(place, 2, 3), Words.Of(report.Definition, Table.Job, field).Text,
                Words.Scaled(field, job.Fields[field.Index]));
        }
    }
}
