using AttachmentController.Bench.Profiles;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Layout;
using Avalonia.Styling;

namespace AttachmentController.Desktop.Views;

/// <summary>The choice of machine, and the controls of the simulation itself.</summary>
internal sealed class Toolbar : ThemeVariantScope, ILive
{
    private static readonly (string Label, double Speed)[] Speeds = [("¼×", 0.25), ("1×", 1), ("2×", 2), ("5×", 5)];

    private readonly SimulatorWindow _window;
    private readonly List<(Button Button, Func<bool> IsChosen)> _choices = [];
    private readonly Button _show, _pause;
    private readonly TextBlock _clock = new() { Width = 66, TextAlignment = TextAlignment.Right, FontFeatures = [FontFeature.Parse("tnum")] };

    public Toolbar(SimulatorWindow window)
    {
        _window = window;
        RequestedThemeVariant = ThemeVariant.Dark;
        var machines = BuiltIn.Definitions.Select(definition => Choice(
            Widgets.Button(definition.Title, $"attachctl sim {definition.Name}", () => window.Choose(definition)),
            () => window.Place.Simulation.Rig.Definition == definition));
        var speeds = Speeds.Select(each => Choice(
            Widgets.Button(each.Label, "Simulated time over real time", () => window.Speed = each.Speed), () => window.Speed == each.Speed));
        _show = Widgets.Button("Show me", "Restart, and play the work cycle (F5)", window.ToggleShow);
        _pause = Choice(Widgets.Button("Pause", "Hold simulated time (F6)", window.TogglePause), () => window.IsPaused);
        (_show.Width, _show.Background, _pause.Width, _clock.VerticalAlignment) = (88, Look.Good.Brush(), 72, VerticalAlignment.Center);
        var tools = Widgets.Row(
            14,
            Widgets.Row(3, _show, Widgets.Button("Restart", "A new machine, with nothing broken (F4)", window.Restart)),
            Widgets.Row(3, _pause, Widgets.Button("Step", "One cycle of the controller, 20 ms (F7)", window.Step)),
            Widgets.Row(3, speeds),
            _clock,
            Widgets.Button("Save scenario", "All that was done since the start, for attachctl run (Ctrl+S)", window.Save));
        var choice = new ScrollViewer { Content = Widgets.Row(3, machines), HorizontalScrollBarVisibility = ScrollBarVisibility.Auto };
        var bar = Widgets.Columns("*,Auto", choice, tools);
        Child = new Border { Background = Look.Bar.Brush(), Padding = new Thickness(6, 0), Child = bar, [TextBlock.ForegroundProperty] = Brushes.White };
    }

    public void Refresh()
    {
        foreach (var (button, isChosen) in _choices) button.Classes.Set("accent", isChosen());
        _show.Content = _window.Place.Simulation.IsShowing ? "Take over" : "Show me";
        _pause.Content = _window.IsPaused ? "Resume" : "Pause";
        _clock.Text = $"{Names.Fixed(_window.Place.Simulation.Rig.TimeMs / 1000.0, 2)} s";
    }

    private Button Choice(Button button, Func<bool> isChosen)
    {
        _choices.Add((button, isChosen));
        return button;
    }
}
