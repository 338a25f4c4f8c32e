using AttachmentController.Control;
using AttachmentController.Panel.Pages;
using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Work;

/// <summary>A reading for the trends, and the reading that is its limit.</summary>
internal sealed record Trace(string Reading, string? Limit = null);

/// <summary>
/// What the operator watches at work. An attachment gets its own by a subclass and a line in <see cref="For"/>.
/// Without one it gets this: its first readings, and a key for each value that it lets the operator enter.
/// </summary>
internal class WorkScreen(Session session)
{
    private const int MostEntries = 5;

    /// <summary>The first readings of the trends page.</summary>
    public virtual IReadOnlyList<Trace> Traces => [];

    /// <summary>Retained values to show beside the hour meters.</summary>
    public virtual IReadOnlyList<string> Totals => [];

    protected Session Session => session;

    protected Language Words => session.Words;

    public static WorkScreen For(string machine, Session session) => machine switch
    {
        "post-driver" => new PostDriverScreen(session),
        "chipper" => new ChipperScreen(session),
        "winch" => new WinchScreen(session),
        "stump-puller" => new StumpPullerScreen(session),
        "hay-rake" => new HayRakeScreen(session),
        _ => new WorkScreen(session),
    };

    public virtual void Paint(Painter p, Rect area, Report report)
    {
        RetainedEntry[] entries =
            [.. report.Definition.Retained.OfType<RetainedEntry>().Where(entry => entry.Max > entry.Min).Take(MostEntries)];
        Picture(p, entries.Length > 0 ? Upper(area) : area, report);
        foreach ((int place, RetainedEntry entry) in entries.Index())
        {
            p.Key(EntryKey(report, entry.Name, Words.Of(report.Definition, Table.Retained, entry).Text,
                Lower(area).Column(place, entries.Length)));
        }
    }

    /// <summary>The live drawing. It also stands beside the jog keys of a machine with only one pair of them.</summary>
    public virtual void Picture(Painter p, Rect box, Report report)
    {
        int columns = (int)(box.Width / 220);
        foreach ((int place, ValueEntry entry) in report.Definition.Readings.OfType<ValueEntry>().Take(2 * columns).Index())
        {
            ValuesPage.PaintValue(p, box.Cell(place, columns, 2), Words.Of(report.Definition, Table.Reading, entry).Text, report.Of(entry));
        }
    }

    /// <summary>What to do next while nothing is wrong, or empty.</summary>
    public virtual string Hint(Report report) => "";

    /// <summary>The hours at which one of the attachment's own reminders is due.</summary>
    public virtual Reading DueAt(Report report, string retained) => Words.Number(double.NaN);

    /// <summary>The row of working keys.</summary>
    protected static Rect Lower(Rect area) => area.BottomPart(Key.WorkingPx + 1);

    protected static Rect Upper(Rect area) => area.Inset(bottom: Lower(area).Height + Boxes.Gap);

    protected static Severity Above(Reading value, double warning, double alarm) =>
        Math.Abs(value.Value) > alarm ? Severity.Alarm : Math.Abs(value.Value) > warning ? Severity.Warning : Severity.Normal;

    /// <summary>Shows a retained value, and opens the keypad for it.</summary>
    protected Key EntryKey(Report report, string retained, string label, Rect box) =>
        new(retained, box, label, Act: () => session.Open(KeypadPage.For(session, Report.Find(report.Definition.Retained, retained))))
        {
            Value = report.Retained(retained).Trimmed(),
        };

    /// <summary>Shows a count, and offers to zero it.</summary>
    protected Key ZeroKey(Report report, string retained, string label, Rect box) =>
        new(retained, box, label, Act: () => session.Open(ConfirmPage.ForZeroing(session, Report.Find(report.Definition.Retained, retained))))
        {
            Value = report.Retained(retained),
        };

    /// <summary>A value against a limit that it must stay under.</summary>
    protected Gauge Limited(string label, Reading value, Reading limit) => new(Words[label], value, 1.2 * limit.Value, limit)
    {
        Caption = Words["gauge.limit", limit.Trimmed()],
        Severity = Above(value, limit.Value, 1.05 * limit.Value),
    };
}

/// <summary>The angle of something that turns in a drawing. It stands still unless the controller is reporting a speed.</summary>
internal sealed class Spinner(Session session)
{
    private double _angleDeg;
    private long _lastMs;

    public double Turn(double degPerS)
    {
        if (session.IsLive) _angleDeg = (_angleDeg + degPerS * Math.Min(session.NowMs - _lastMs, 200) / 1000) % 360;
        _lastMs = session.NowMs;
        return _angleDeg;
    }
}
