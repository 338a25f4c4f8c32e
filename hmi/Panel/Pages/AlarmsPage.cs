using AttachmentController.Link;
using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Pages;

/// <summary>The active faults, worst first.</summary>
internal sealed class AlarmsPage(Session session) : Page(session)
{
    private readonly Pager _pager = new();

    public override string Title => Words["alarms.title"];

    public override string Corner => _pager.Position;

    public override void Paint(Painter p, Rect area)
    {
        Alarms alarms = Session.Alarms;
        int[] codes = [.. alarms.Active.OrderByDescending(Session.SeverityOf).ThenByDescending(code => code == Session.View.Status?.Cause)];
        p.Key(new Key("acknowledge", Pager.Place(area, 0), Words["alarms.acknowledge"], Icons.Tick, () => Acknowledge(codes))
        { Refusal = alarms.NewCount > 0 ? null : "" });
        p.Key(new Key("history", Pager.Place(area, 1), Words["alarms.history"], Icons.Clock, () => Session.Open(new HistoryPage(Session))));
        _pager.Rows(p, area, Pager.ListOf(area), codes, 3, (code, row) => PaintAlarm(p, row, code));
        if (codes.Length > 0) return;
        if (Session.IsLive) Placard(p, Pager.ListOf(area), Icons.Fine, Words["alarms.none"]);
        else Placard(p, Pager.ListOf(area), Icons.NoLink, Words["error.NoAnswer"]);
    }

    public static void PaintSentences(Painter p, Phrase fault, Rect row) =>
        p.Paragraphs(fault.Text, fault.Advice, row.Inset(left: 60, top: 22), Font.Strong, p.Colours.Ink, p.Colours.Muted);

    private void Acknowledge(int[] codes)
    {
        Session.Alarms.Acknowledge(codes);
        Session.Say(Words["alarms.not_reset"]);
    }

    private void PaintAlarm(Painter p, Rect row, int code)
    {
        Message message = Message.OfFault(Session, code);
        bool isNew = !Session.Alarms.IsAcknowledged(code);
        Rect sign = Boxes.Around(new Point(row.X + 24, row.Center.Y), 48, 48);
        p.Box(sign, isNew ? p.Colours.FillOf(message.Severity) : null);
        p.Icon(Icons.Of(message.Severity), sign.Center, 32, isNew ? p.Colours.OnFillOf(message.Severity) : p.Colours.InkOf(message.Severity));

        Rect text = row.Inset(left: 60, top: 3);
        string mode = Session.Tables.Faults.ElementAtOrDefault(code) is { } fault ? $".{(int)fault.Mode}" : "";
        p.Text(Words[isNew ? "alarms.new" : "alarms.acknowledged"], text.TopPart(18), Font.Label,
            isNew ? p.Colours.InkOf(message.Severity) : p.Colours.Muted);
        p.RightAligned(Words["alarms.code", code + mode], text.TopPart(18), Font.Label, p.Colours.Muted);
        PaintSentences(p, message.Phrase, row);
    }
}

/// <summary>The faults that the controller has logged, newest first.</summary>
internal sealed class HistoryPage(Session session) : MachinePage(session)
{
    private readonly Pager _pager = new();

    public override string Title => Words["history.title"];

    public override string Corner => _pager.Position;

    public override void Tick()
    {
        if (Session.View.Meters is { } meters) Session.History.Follow(meters.FaultCount, entry => entry.Number);
    }

    protected override void Paint(Painter p, Rect area, Report report)
    {
        FaultLogEntry[] entries = [.. Session.History.Entries.Where(entry => entry.AttachmentId == report.Definition.Id)];
        _pager.Rows(p, area, Pager.ListOf(area), entries, 5, (entry, row) =>
        {
            Message message = Message.OfFault(Session, entry.Code);
            p.Icon(Icons.Of(message.Severity), new Point(row.X + 14, row.Center.Y), 26, p.Colours.Muted);
            p.Text(message.Phrase.Text, row.Inset(left: 40, right: 112), Font.Body);
            p.RightAligned(Words.When(entry.Time), row.RightPart(104), Font.Label, p.Colours.Muted);
        });
        if (entries.Length == 0)
        {
            Placard(p, Pager.ListOf(area), Icons.Clock, Words[Session.History.IsComplete ? "history.none" : "page.reading"]);
        }
    }
}
