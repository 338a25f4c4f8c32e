using AttachmentController.Bench.Scenarios;
using AttachmentController.Control;
using AttachmentController.Desktop.Views;
using AttachmentController.Files;
using AttachmentController.Panel;
using AttachmentController.Sizing;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Platform.Storage;
using Avalonia.VisualTree;

namespace AttachmentController.Desktop;

/// <summary>The simulator's window. It has no clock of its own: time passes in <see cref="Advance"/>.</summary>
internal sealed class SimulatorWindow : Window
{
    /// <summary>Everything is laid out for this size, which a 1366 by 768 screen holds, and scaled to the window.</summary>
    public static readonly Size Layout = new(1340, 690);

    private readonly Profile _named;
    private readonly LayoutTransformControl _scaler = new();
    private readonly Decorator _body = new();
    private readonly HashSet<KeyCode> _keysDown = [];
    private readonly Notice _notice = new();
    private readonly Notice _offer = new();
    private Opening _opening;

    public SimulatorWindow(Profile profile)
    {
        (_named, _opening) = (profile, new Opening(profile));
        (Width, Height, MinWidth, MinHeight) = (Layout.Width, Layout.Height, Layout.Width / 2, Layout.Height / 2);
        (Background, WindowStartupLocation) = (Look.Window.Brush(), WindowStartupLocation.CenterScreen);
        FontWeight = FontWeight.Medium;
        TextOptions.SetTextRenderingMode(this, TextRenderingMode.Antialias);
        AskWhereToSave = AskInDialog;
        Place = new Workplace(_opening, new PanelOptions());
        _scaler.Child = new Grid { Children = { Widgets.Rows("40,*", new Toolbar(this), _body), Notice.InCorner(_notice, _offer) } };
        Content = _scaler;
        ShowPlace();

        // Before any control that has the focus: Space is the emergency stop, wherever the last click went.
        AddHandler(KeyDownEvent, OnKeyPressed, RoutingStrategies.Tunnel);
        AddHandler(KeyUpEvent, OnKeyReleased, RoutingStrategies.Tunnel);
        Deactivated += (_, _) => LetGo();
        Closed += (_, _) => Place.Dispose();
    }

    public Workplace Place { get; private set; }

    public double Speed { get; set; } = 1;

    public bool IsPaused { get; private set; }

    /// <summary>From a suggested name to the chosen path, or null if none is chosen.</summary>
    public Func<string, Task<string?>> AskWhereToSave { get; set; }

    /// <summary>Passes real time, and draws a frame.</summary>
    public void Advance(double realMs)
    {
        if (!IsPaused) Pass(realMs * Speed);
        foreach (var view in this.GetVisualDescendants().OfType<ILive>().ToList()) view.Refresh();
    }

    public void Choose(Definition definition) => Restart(new Opening(definition.Name == _named.Name ? _named : definition.NewProfile()));

    public void Restart() => Restart(_opening);

    public void TogglePause() => IsPaused = !IsPaused;

    public void Step()
    {
        IsPaused = true;
        Pass(Controller.CycleMs);
    }

    public void ToggleShow()
    {
        if (Place.Simulation.IsShowing)
        {
            Place.Simulation.EndShow();
            return;
        }

        Report(() =>
        {
            var cycle = Library.WorkCycle(_opening.Profile);
            if (TryOpen(_opening.For(cycle))) Place.Simulation.Show(cycle);
        });
    }

    public void Save()
    {
        var simulation = Place.Simulation;
        var (text, actions) = (simulation.ToScenario(), simulation.HandActions);
        Save(simulation.Rig.Definition, text, () => simulation.SavedActions = actions);
    }

    protected override void OnSizeChanged(SizeChangedEventArgs e)
    {
        base.OnSizeChanged(e);
        var scale = Math.Max(0.1, Math.Min(e.NewSize.Width / Layout.Width, e.NewSize.Height / Layout.Height));
        _scaler.LayoutTransform = new ScaleTransform(scale, scale);
    }

    private async void Save(Definition machine, string text, Action saved)
    {
        if (await AskWhereToSave($"{machine.Name}.scenario") is not { } path) return;
        Report(() =>
        {
            AtomicFile.WriteText(path, text);
            saved();
            _notice.Say($"Saved. To replay it: attachctl run \"{path}\"");
        });
    }

    /// <summary>An offer and not a question, so that a restart stays one key.</summary>
    private void OfferToSave(Simulation ended)
    {
        var (machine, text) = (ended.Rig.Definition, ended.ToScenario());
        if (ended.HandActions == ended.SavedActions) return;
        var save = Widgets.Button("Save it", tip: null, () => Save(machine, text, () => _offer.IsVisible = false));
        _offer.Say($"{machine.Title}: your last run of {ended.Rig.TimeMs / 1000} s is not saved.", save);
    }

    private void Pass(double timeMs)
    {
        if (Place.Pass(timeMs)) return;
        IsPaused = true;
        _notice.Say("This run is as long as a scenario may be. Restart to go on.");
    }

    private void Restart(Opening opening)
    {
        if (TryOpen(opening)) _opening = opening;
    }

    private bool TryOpen(Opening opening) => Report(() =>
    {
        var old = Place;
        Place = new Workplace(opening, new PanelOptions { Preferences = old.Panel.Session.Preferences });
        (IsPaused, _notice.IsVisible) = (false, false);
        ShowPlace();
        OfferToSave(old.Simulation);
        old.Dispose();
    });

    private void ShowPlace()
    {
        Title = $"{Place.Simulation.Rig.Definition.Title}: AttachmentController simulator";
        _body.Child = new WorkplaceView(Place, (_body.Child as WorkplaceView)?.Tabs.SelectedIndex ?? 0, lines => Restart(_opening with { Lines = lines }));
    }

    /// <summary>Bad input and a full disk are told in the window, and the run goes on.</summary>
    private bool Report(Action act)
    {
        try
        {
            act();
            return true;
        }
        catch (Exception e) when (e is InputException or IOException or UnauthorizedAccessException)
        {
            _notice.Say($"That did not work: {e.Message}");
            return false;
        }
    }

    private async Task<string?> AskInDialog(string name)
    {
        var scenarios = new FilePickerFileType("Scenario") { Patterns = ["*.scenario"] };
        using var file = await StorageProvider.SaveFilePickerAsync(new FilePickerSaveOptions
        {
            Title = "Save scenario",
            SuggestedFileName = name,
            DefaultExtension = "scenario",
            FileTypeChoices = [scenarios],
            SuggestedStartLocation = await StorageProvider.TryGetFolderFromPathAsync(Environment.CurrentDirectory),
        });
        return file?.TryGetLocalPath();
    }

    private void OnKeyPressed(object? sender, KeyEventArgs e)
    {
        var isShortcut = (e.KeyModifiers & (KeyModifiers.Control | KeyModifiers.Meta | KeyModifiers.Alt)) != 0;
        Action? act = e.Key switch
        {
            KeyCode.S when isShortcut => Save,
            _ when isShortcut && e.Key != KeyCode.Space => null,
            KeyCode.F4 => Restart,
            KeyCode.F5 => ToggleShow,
            KeyCode.F6 => TogglePause,
            KeyCode.F7 => Step,
            _ => CapOf(e) is { } cap ? () => Place.Hands.Grab(e.Key, cap) : null,
        };
        e.Handled = act is not null;

        // Only Step follows a key's repeats. A key that stays down through a restart presses nothing on the new machine.
        if (act is not null && (_keysDown.Add(e.Key) || e.Key == KeyCode.F7)) act();
    }

    private void OnKeyReleased(object? sender, KeyEventArgs e)
    {
        _keysDown.Remove(e.Key);
        Place.Hands.Drop(e.Key);
        e.Handled = CapOf(e) is not null;
    }

    /// <summary>The release of a key would go to another window.</summary>
    private void LetGo()
    {
        _keysDown.Clear();
        Place.Hands.DropAll();
    }

    private Cap? CapOf(KeyEventArgs e) => Place.Desk.Caps.FirstOrDefault(cap => cap.Key == e.Key);
}
