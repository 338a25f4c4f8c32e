using AttachmentController.Control;
using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Pages;

/// <summary>Every reading that the controller publishes.</summary>
internal sealed class ValuesPage(Session session) : MachinePage(session)
{
    private readonly Pager _pager = new();

    public override string Title => Words["values.title"];

    public override string Corner => _pager.Position;

    public static void PaintValue(Painter p, Rect card, string label, Reading value)
    {
        p.Card(card);
        p.Text(label, card.Padded().Inset(bottom: 38), Font.Body, p.Colours.Muted);
        p.Value(value, card.Padded().BottomPart(38), Font.Number);
    }

    protected override void Paint(Painter p, Rect area, Report report) =>
        _pager.Rows(p, area, Pager.ListOf(area), [.. report.Definition.Readings.OfType<ValueEntry>()], 8, (entry, row) =>
        {
            p.Text(Words.Of(report.Definition, Table.Reading, entry).Text, row.Inset(right: 136), Font.Body);
            p.Value(report.Of(entry), row.RightPart(130), Font.SmallNumber, align: Avalonia.Media.TextAlignment.Right);
        });
}
