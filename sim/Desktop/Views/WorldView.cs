using AttachmentController.Files;
using AttachmentController.Plant.World;
using Avalonia.Controls;
using Avalonia.Layout;

namespace AttachmentController.Desktop.Views;

/// <summary>Every setting of the world. Those that are read once take effect at a restart.</summary>
internal sealed class WorldView : UserControl, ILive
{
    private readonly Dictionary<Knob, double> _atStart = [];
    private readonly List<Action> _followers = [];
    private bool _isFollowing;

    /// <param name="knobs">The machine's.</param>
    /// <param name="restart">Takes the lines of the new heading.</param>
    public WorldView(List<Knob> knobs, Action<IReadOnlyList<string>> restart)
    {
        var rows = new StackPanel { Margin = new Thickness(12, 2, 18, 8) };
        rows.Children.AddRange(knobs.Where(knob => !knob.IsStartOnly).Select(knob => Row(knob, () => knob.Value, value => knob.Value = value)));
        foreach (var knob in knobs.Where(knob => knob.IsStartOnly)) _atStart[knob] = knob.Value;
        if (_atStart.Count > 0)
        {
            var apply = Widgets.Button("Restart with these", "They are read once, when the machine starts", () => restart(Given()));
            rows.Children.Add(
                new Border { Margin = new Thickness(0, 8, 0, 2), Child = Widgets.Columns("*,Auto", Widgets.Text("At the start", isStrong: true), apply) });
            rows.Children.AddRange(_atStart.Keys.Select(knob => Row(knob, () => _atStart[knob], value => _atStart[knob] = value)));
        }

        Content = new ScrollViewer { Content = rows, AllowAutoHide = false };
        Refresh();
    }

    /// <summary>The plant and the work cycle change settings too.</summary>
    public void Refresh()
    {
        _isFollowing = true;
        foreach (var follow in _followers) follow();
        _isFollowing = false;
    }

    private List<string> Given() => [.. _atStart.Select(each => $"given {each.Key.Name} {Transcript.ValueOf(each.Key, each.Value)}")];

    private Grid Row(Knob knob, Func<double> read, Action<double> write)
    {
        var (label, unit) = Names.Quantity(knob.Name);
        var row = knob.Words.Count > 0
            ? Widgets.Columns("128,*", Widgets.Text(label), Choice(knob, read, write))
            : Widgets.Columns("128,*,84", [Widgets.Text(label), .. Number(knob, unit, read, write)]);
        (row.Name, row.Height, row.Background, row[ToolTip.TipProperty]) = (knob.Name, 30, Brushes.Transparent, knob.Text);
        return row;
    }

    private StackPanel Choice(Knob knob, Func<double> read, Action<double> write)
    {
        var choices = knob.Words.Select(word => new RadioButton { Content = word.Replace('_', ' '), VerticalAlignment = VerticalAlignment.Center }).ToList();
        foreach (var (index, choice) in choices.Index()) choice.Click += (_, _) => write(index);
        _followers.Add(() => choices[(int)read()].IsChecked = true);
        return Widgets.Row(10, choices);
    }

    private Avalonia.Controls.Control[] Number(Knob knob, string unit, Func<double> read, Action<double> write)
    {
        var step = Math.Pow(10, Math.Floor(Math.Log10((knob.Max - knob.Min) / 30)));
        var slider = new Slider { Minimum = knob.Min, Maximum = knob.Max, SmallChange = step, LargeChange = 10 * step, Margin = new Thickness(0, -10) };
        var shown = Widgets.Text("");
        (slider.VerticalAlignment, shown.TextAlignment) = (VerticalAlignment.Center, TextAlignment.Right);
        slider.ValueChanged += (_, e) =>
        {
            // As a scenario spells it, so that a replay gets the very same number.
            var rounded = Math.Clamp(Math.Round(e.NewValue / step) * step, Math.Ceiling(knob.Min / step) * step, Math.Floor(knob.Max / step) * step);
            if (!_isFollowing) write(Math.Clamp(Decimals.Parse(Decimals.Exact(rounded), default), knob.Min, knob.Max));
        };
        _followers.Add(() => (slider.Value, shown.Text) = (read(), $"{Decimals.Short(read())} {unit}"));
        return [slider, shown];
    }
}
