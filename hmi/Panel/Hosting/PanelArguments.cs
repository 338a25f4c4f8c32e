using System.CommandLine;
using System.Diagnostics;
using AttachmentController.Link;
using AttachmentController.Panel.Words;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Threading;

namespace AttachmentController.Panel.Hosting;

/// <summary>The options of the panel as a program, and its window in real time.</summary>
internal sealed class PanelArguments
{
    public const string Description = "Show the operator's touchscreen for a real or simulated controller.";

    private const int TickMs = 20;

    private readonly Option<bool> _kiosk = new("--kiosk") { Description = "Fill the screen, and hide the pointer" };
    private readonly Option<string?> _language = new("--language") { Description = "By default the one chosen last on the panel" };
    private readonly Option<string?> _export = new("--export")
    { Description = "Where the job log is exported; by default the current folder", HelpName = "DIR" };

    public PanelArguments() => _language.AcceptOnlyFromAmong([.. Language.All.Select(language => language.Code)]);

    public Option[] Options => [_kiosk, _language, _export];

    public void Run(ParseResult parsed, ControllerLink link)
    {
        string folder = Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        string file = Path.Combine(folder, "attachctl", "panel.json");
        var stored = Preferences.Load(file);
        var options = new PanelOptions
        {
            Preferences = stored with { Language = parsed.GetValue(_language) ?? stored.Language },
            PreferencesFile = file,
            ExportFolder = parsed.GetValue(_export) is [_, ..] export ? export : Environment.CurrentDirectory,
        };
        Display.Show(AppBuilder.Configure<Application>(), () => NewWindow(new PanelView(link, options), parsed.GetValue(_kiosk)),
            "Start the panel on a desktop, or as docs/panel.md describes.");
    }

    private static Window NewWindow(PanelView panel, bool isKiosk)
    {
        var window = new Window
        {
            Title = "AttachmentController",
            Content = panel,
            Width = PanelView.Glass.Width,
            Height = PanelView.Glass.Height
        };
        if (isKiosk)
        {
            // Without a window manager nobody heeds the request for the full screen.
            if (window.Screens.All is [var screen, ..]) (window.Width, window.Height) = screen.Bounds.Size.ToSize(screen.Scaling);
            (window.WindowState, window.Position, window.Cursor) = (WindowState.FullScreen, default, new Cursor(StandardCursorType.None));
        }

        var clock = Stopwatch.StartNew();
        var timer = new DispatcherTimer(TimeSpan.FromMilliseconds(TickMs), DispatcherPriority.Input, (_, _) =>
            panel.Tick(clock.ElapsedMilliseconds));
        timer.Start();
        window.Closed += (_, _) => timer.Stop();
        return window;
    }
}
