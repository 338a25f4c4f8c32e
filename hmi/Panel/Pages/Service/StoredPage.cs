using AttachmentController.Control;
using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Pages.Service;

/// <summary>Every retained value that the link may set or zero, whether or not a work screen has a key for it.</summary>
internal sealed class StoredPage(Session session) : MachinePage(session)
{
    private readonly Pager _pager = new();

    public override string Title => Words["stored.title"];

    public override string Corner => _pager.Position;

    protected override void Paint(Painter p, Rect area, Report report) =>
        _pager.Keys(p, area, [.. report.Definition.Retained.OfType<RetainedEntry>().Where(entry => entry.Max >= entry.Min)], (entry, box) =>
            new Key(entry.Name, box, Words.Of(report.Definition, Table.Retained, entry).Text, Act: () => Edit(entry))
            {
                Value = entry.Unit == "s" && entry.Max == 0 ? HoursPage.Hours(Words, report.Retained(entry)) : report.Retained(entry).Trimmed(),
            });

    private void Edit(RetainedEntry entry) =>
        Session.Open(entry.Max > entry.Min ? KeypadPage.For(Session, entry) : ConfirmPage.ForZeroing(Session, entry));
}
