using AttachmentController.Control;
using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Pages;

/// <summary>The hour meters, and the reminders: the times that the operator may zero once the work is done.</summary>
internal sealed class HoursPage(Session session) : MachinePage(session)
{
    private const double MetersPx = 112;

    public override string Title => Words["hours.title"];

    public static Reading Hours(Language words, Reading seconds) => words.Number(seconds.Value / 3600, "h", 1);

    protected override void Paint(Painter p, Rect area, Report report)
    {
        Definition machine = report.Definition;
        RetainedEntry[] times = [.. machine.Retained.OfType<RetainedEntry>().Where(entry => entry.Unit == "s" && entry.Max <= 0)];
        RetainedEntry[] meters =
            [.. times.Where(entry => entry.Max < 0), .. Session.WorkScreen!.Totals.Select(name => Report.Find(machine.Retained, name))];
        foreach ((int place, RetainedEntry meter) in meters.Index())
        {
            Reading value = meter.Unit == "s" ? Hours(Words, report.Retained(meter)) : report.Retained(meter);
            ValuesPage.PaintValue(p, area.TopPart(MetersPx).Column(place, meters.Length), Words.Of(machine, Table.Retained, meter).Text, value);
        }

        RetainedEntry[] reminders = [.. times.Where(entry => entry.Max == 0)];
        foreach ((int place, RetainedEntry reminder) in reminders.Index())
        {
            PaintReminder(p, area.Inset(top: MetersPx + Boxes.Gap).Row(place, reminders.Length), report, reminder);
        }
    }

    private void PaintReminder(Painter p, Rect row, Report report, RetainedEntry entry)
    {
        Reading hours = Hours(Words, report.Retained(entry));
        Reading due = entry.Index == CommonRetained.SinceServiceS
            ? Words.Number(Records.ServiceIntervalS / 3600, "h")
            : Session.WorkScreen!.DueAt(report, entry.Name);
        p.Bar(row.Inset(right: 160 + Boxes.Gap),
            new Gauge(Words.Of(report.Definition, Table.Retained, entry).Text, hours, 1.15 * due.Value, due)
            {
                Caption = due.IsKnown ? Words["hours.due_at", due] : "",
                Severity = hours.Value >= due.Value ? Severity.Warning : Severity.Normal,
            });
        p.Key(new Key($"zero.{entry.Name}", row.RightPart(160), Words["hours.done"], Icons.Tick, () =>
            Session.Open(ConfirmPage.ForZeroing(Session, entry)))
        {
            Refusal = Session.WhyNoStore,
        });
    }
}
