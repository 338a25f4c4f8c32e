using Avalonia.Controls;
using ScottPlot.Avalonia;
using MachinePlot = AttachmentController.Plant.World.Plot;

namespace AttachmentController.Desktop.Views;

/// <summary>One of the machine's plots over the last half minute, with its limits in red.</summary>
internal sealed class PlotView : DockPanel, ILive
{
    /// <summary>A plot is dear to draw, and slow to change.</summary>
    public const int FramesPerRedraw = 4;

    private const double SpanS = (History.Length - 1) * History.SampleMs / 1000.0;

    private readonly Simulation _simulation;
    private readonly AvaPlot _plot = new() { IsHitTestVisible = false, Focusable = false };
    private readonly List<(ScottPlot.Plottables.Signal Line, double[] Values, double[] Shown)> _lines = [];
    private int _frames;
    private long _shownMs = -1;

    public PlotView(Simulation simulation, MachinePlot plot)
    {
        _simulation = simulation;
        Children.Add(new Legend(simulation.History, plot) { Height = 34, [DockProperty] = Dock.Top });
        Children.Add(_plot);
        foreach (var (index, name) in plot.Probes.Index()) Add(name, Look.Series[index % Look.Series.Length]);
        foreach (var name in plot.Limits) Add(name, Look.Red);

        var figure = _plot.Plot;
        figure.FigureBackground.Color = Of(Look.Card);
        figure.Grid.MajorLineColor = Of(Look.Window);
        figure.Layout.Fixed(new ScottPlot.PixelPadding(38, 12, 19, 4));
        figure.Axes.Color(Of(Look.Muted));
        figure.Axes.FrameColor(Of(Look.Rule));
        figure.Axes.Bottom.TickGenerator = new ScottPlot.TickGenerators.NumericManual([-30, -20, -10, 0], ["-30 s", "-20", "-10", "0"]);
        figure.Axes.Left.TickGenerator = new ScottPlot.TickGenerators.NumericAutomatic { LabelFormatter = Files.Decimals.Short, TargetTickCount = 4 };
        figure.Axes.Left.MinorTickStyle.Length = 0;
        figure.Axes.Left.TickLabelStyle.FontSize = figure.Axes.Bottom.TickLabelStyle.FontSize = 10;
        Redraw();
    }

    public void Refresh()
    {
        if (++_frames % FramesPerRedraw == 0 && _shownMs != _simulation.Rig.TimeMs) Redraw();
    }

    private static ScottPlot.Color Of(Color colour) => new(colour.R, colour.G, colour.B);

    private void Add(string probe, Color colour)
    {
        var shown = new double[History.Length];
        var line = _plot.Plot.Add.Signal(shown, History.SampleMs / 1000.0, Of(colour));
        (line.Data.XOffset, line.LineWidth, line.MaximumMarkerSize) = (-SpanS, 1.5f, 0);
        _lines.Add((line, _simulation.History[probe].Values, shown));
    }

    private void Redraw()
    {
        var (first, low, high) = (_simulation.History.FirstIndex, 0.0, 0.1);

        // It is rendered on another thread, which takes this lock.
        lock (_plot.Plot.Sync)
        {
            foreach (var (line, values, shown) in _lines)
            {
                values.CopyTo(shown, 0);
                line.Data.MinimumIndex = first;
                (low, high) = (Math.Min(low, shown.Min()), Math.Max(high, shown.Max()));
            }

            _plot.Plot.Axes.SetLimits(-SpanS, 0, low - 0.06 * (high - low), high + 0.1 * (high - low));
        }

        _shownMs = _simulation.Rig.TimeMs;
        _plot.InvalidateVisual();
    }

    private sealed class Legend(History history, MachinePlot plot) : PaintedView
    {
        protected override void Paint(Painter p, Rect area)
        {
            var title = p.Text($"{plot.Title}, {plot.Unit}", new Rect(8, 2, 200, 16), Look.Strong);
            var limits = string.Join(", ", plot.Limits.Select(name => Names.Brief(history[name].Values[^1])));
            if (limits.Length > 0) p.RightAligned($"limit {limits}", area.Inset(title.Right, 3, 12).TopPart(16), Look.Small, Look.Red);

            var entries = plot.Probes.Select(name => $"{Names.Quantity(name).Label} {Names.Brief(history[name].Values[^1])}").ToList();
            var slots = plot.Probes.Select(name => p.Measure($"{Names.Quantity(name).Label} 00.0", Look.Small).Width + 15).ToList();
            var x = 8.0;
            using var squeeze = p.At(new Point(0, 18), 0, Math.Min(1, (area.Width - x) / slots.Sum()));
            foreach (var (index, entry) in entries.Index())
            {
                p.Circle(new Point(x + 3, 8), 3, Look.Series[index % Look.Series.Length]);
                p.Text(entry, new Rect(x + 9, 0, 200, 16), Look.Small, Look.Muted);
                x += slots[index];
            }
        }
    }
}
