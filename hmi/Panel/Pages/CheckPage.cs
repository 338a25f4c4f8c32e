using AttachmentController.Link;
using AttachmentController.Sizing;
using Avalonia.Media;

namespace AttachmentController.Panel.Pages;

/// <summary>The controller's start-up check: its verdict, the limits that it enforces, and each part's load, worst first.</summary>
internal sealed class CheckPage(Session session) : MachinePage(session)
{
    private const double VerdictPx = 82;

    private readonly Pager _pager = new();
    private bool? _showsParts;

    public override string Title => Words["check.title"];

    public override string Corner => _pager.Position;

    protected override void Paint(Painter p, Rect area, Report report)
    {
        if (report.Check is not { } check)
        {
            Placard(p, area, Icons.Shield, Words["page.reading"]);
            return;
        }

        bool showsParts = _showsParts ?? check.Verdict == Verdict.Fail;
        p.Key(new Key("limits", Pager.Place(area, 0), Words["check.limits"], Icons.Work, () => Choose(false)) { IsSelected = !showsParts });
        p.Key(new Key("parts", Pager.Place(area, 1), Words["check.parts"], Icons.List, () => Choose(true)) { IsSelected = showsParts });

        Rect banner = Pager.ListOf(area).TopPart(VerdictPx);
        Severity severity = SeverityOf(check.Verdict);
        p.Card(banner);
        p.Icon(severity == Severity.Normal ? Icons.Shield : Icons.Of(severity), new Point(banner.X + 34, banner.Center.Y), 40,
            p.Colours.InkOf(severity));
        p.Paragraphs(Words[$"verdict.{check.Verdict}"], Words[$"verdict.{check.Verdict}.about"], banner.Inset(68, 2, 10, 2), Font.Heading,
            p.Colours.InkOf(severity), p.Colours.Muted);

        Rect list = Pager.ListOf(area).Inset(top: VerdictPx + Boxes.Gap);
        CheckReport[] parts = [.. check.Checks.OrderByDescending(part => part.Verdict).ThenByDescending(Percent)];
        if (showsParts) _pager.Rows(p, area, list, parts, 4, (part, row) => PaintPart(p, row, part));
        else _pager.Rows(p, area, list, check.Limits, 4, (limit, row) => PaintLimit(p, row, limit));
    }

    private static Severity SeverityOf(Verdict verdict) => verdict switch
    {
        Verdict.Pass => Severity.Normal,
        Verdict.Derated => Severity.Prompt,
        Verdict.Advisory => Severity.Warning,
        _ => Severity.Alarm,
    };

    private static double Percent(CheckReport part) => 100 * part.Load / part.Allowed;

    private void Choose(bool showsParts)
    {
        _showsParts = showsParts;
        _pager.Rewind();
    }

    private void PaintLimit(Painter p, Rect row, LimitReport limit)
    {
        string why = limit.Reason == null ? Words["check.as_designed"] : Words["check.set_by", Words.Of(Session.Tables, limit.Reason)];
        p.Paragraphs(Words.Of(Session.Tables, limit), why, row.Inset(right: 130), Font.Strong, p.Colours.Ink, p.Colours.Muted);
        p.Value(Words.Number(limit.Value, limit.Unit).Short(), row.RightPart(124), Font.SmallNumber, align: TextAlignment.Right);
    }

    private void PaintPart(Painter p, Rect row, CheckReport part)
    {
        Severity severity = SeverityOf(part.Verdict);
        string load = Words[part.Verdict == Verdict.Derated ? "check.load_unlimited" : "check.load", Words[$"verdict.{part.Verdict}"],
            Words.Number(part.Load).Short(), Words.Number(part.Allowed, part.Unit).Short()];
        p.Icon(Icons.Of(severity), new Point(row.X + 12, row.Center.Y), 24, p.Colours.InkOf(severity));
        p.Paragraphs(Words.Of(Session.Tables, part), load, row.Inset(left: 34, right: 96), Font.Strong, p.Colours.Ink, p.Colours.Muted);

        var gauge = new Gauge("", Words.Number(Percent(part), "%"), 125, Words.Number(100)) { Severity = severity };
        p.Value(gauge.Reading, row.RightPart(88).Band(8, 26), Font.SmallNumber, align: TextAlignment.Right);
        p.Track(row.RightPart(88).Band(40, 7), gauge);
    }
}
