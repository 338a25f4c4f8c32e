using AttachmentController.Control;
using AttachmentController.Panel.Words;
using AttachmentController.Panel.Work;

namespace AttachmentController.Panel.Pages;

/// <summary>One reading over time, with its limit. The work screen's own readings come first.</summary>
internal sealed class TrendsPage(Session session) : MachinePage(session)
{
    private const int Columns = 150;
    private const int GridLines = 5;

    // A dip below a grid line by this share of their spacing does not earn another.
    private const double NoiseShare = 0.1;

    private static readonly int[] SpansS = [30, 120, Trends.Slots * Trends.SlotMs / 1000];

    private readonly Pager _pager = new();
    private int _span;

    public override string Title => Words["trends.title"];

    public override string Corner => _pager.Position;

    protected override void Paint(Painter p, Rect area, Report report)
    {
        ValueEntry?[] table = report.Definition.Readings;
        IReadOnlyList<Trace> own = Session.WorkScreen!.Traces;
        Trace[] traces = [.. own, .. table.OfType<ValueEntry>()
            .Where(entry => entry.Unit.Length > 0 && !own.Any(trace => trace.Reading == entry.Name || trace.Limit == entry.Name))
            .Select(entry => new Trace(entry.Name))];
        Rect card = Pager.ListOf(area);
        p.Card(card);
        p.Key(new Key("span", Pager.Place(area, 0), Duration(SpansS[_span]), Icons.Clock, () => _span = (_span + 1) % SpansS.Length));
        if (_pager.Turn(p, area, traces, 1) is not [var shown]) return;

        ValueEntry reading = Report.Find(table, shown.Reading);
        ValueEntry? limit = shown.Limit == null ? null : Report.Find(table, shown.Limit);
        Rect heading = card.Padded().TopPart(44);
        Rect value = p.Value(report.Of(reading), heading.RightPart(200), Font.Number, align: Avalonia.Media.TextAlignment.Right);
        p.Text(Words.Of(report.Definition, Table.Reading, reading).Text, heading.Inset(right: value.Width + 12), Font.Heading);
        if (limit != null)
        {
            Rect legend = card.Padded().Band(44, 20);
            p.Line(new Point(legend.X + 1, legend.Center.Y), new Point(legend.X + 26, legend.Center.Y), p.Colours.Muted, 2, true);
            p.Text(Words.Of(report.Definition, Table.Reading, limit).Text, legend.Inset(left: 34), Font.Label, p.Colours.Muted);
        }

        Plot(p, card.Inset(68, 88, 18, 34), Sample(reading), limit == null ? [] : Sample(limit));
    }

    private string Duration(int seconds) => (seconds < 60 ? Words.Number(seconds, "s") : Words.Number(seconds / 60, "min")).ToString();

    /// <summary>Each column's lowest and highest value in the order they came, so that a peak survives a long span.</summary>
    private double[] Sample(ValueEntry reading)
    {
        int slots = SpansS[_span] * 1000 / Trends.SlotMs / Columns;
        return [.. Enumerable.Range(0, Columns).SelectMany(column =>
        {
            double[] values = [.. Enumerable.Range(1, slots).Select(slot => Session.Trends.At(reading, (Columns - column) * slots - slot))
                .Where(double.IsFinite)];
            return values.Length == 0 ? [double.NaN, double.NaN] : values[0] <= values[^1] ? [values.Min(),
                values.Max()] : new[] { values.Max(), values.Min() };
        })];
    }

    private void Plot(Painter p, Rect plot, double[] values, double[] limits)
    {
        double[] known = [0, .. values.Concat(limits).Where(double.IsFinite)];
        double rough = Math.Max(known.Max() - known.Min(), 0.1) / GridLines;
        double decade = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double step = decade * (rough / decade) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 };
        int lowest = (int)Math.Floor(known.Min() / step + NoiseShare);
        int highest = (int)Math.Floor(known.Max() / step) + 1;
        double YOf(double value) => plot.Bottom - plot.Height * (value / step - lowest) / (highest - lowest);

        for (int line = lowest; line <= highest; line++)
        {
            double y = Math.Round(YOf(line * step)) + 0.5;
            p.Line(new Point(plot.X, y), new Point(plot.Right, y), line == 0 ? p.Colours.Rule : p.Colours.Track, 1);
            p.RightAligned(Words.Number(line * step, "", 3).Trimmed().Digits, new Rect(plot.X - 64, y - 9, 56, 18), Font.Label,
                p.Colours.Muted);
        }

        Rect axis = plot.Band(plot.Height + 10, 18);
        p.Text("−" + Duration(SpansS[_span]), axis, Font.Label, p.Colours.Muted);
        p.Centred("−" + Duration(SpansS[_span] / 2), axis, Font.Label, p.Colours.Muted);
        p.RightAligned(Words["trends.now"], axis, Font.Label, p.Colours.Muted);
        foreach (Point[] run in Runs(limits)) p.Polyline(run, p.Colours.Muted, 2, true);
        foreach (Point[] run in Runs(values)) p.Polyline(run, p.Colours.Ink, 2.5);

        IEnumerable<Point[]> Runs(double[] series)
        {
            int gaps = 0;
            return series.Index()
                .GroupBy(sample => double.IsFinite(sample.Item) ? gaps : -++gaps, sample =>
                    new Point(plot.X + plot.Width * sample.Index / (series.Length - 1), YOf(sample.Item)))
                .Where(run => run.Key >= 0)
                .Select(run => run.ToArray());
        }
    }
}
