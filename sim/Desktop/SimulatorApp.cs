using System.Diagnostics;
using AttachmentController.Desktop.Views;
using AttachmentController.Panel.Hosting;
using AttachmentController.Sizing;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Styling;
using Avalonia.Themes.Fluent;
using Avalonia.Threading;

namespace AttachmentController.Desktop;

/// <summary>The simulator as a program: its theme, and its window in real time.</summary>
internal sealed class SimulatorApp : Application
{
    private const int FrameMs = 25;

    /// <summary>On a computer that cannot keep up, simulated time runs slow rather than leaps.</summary>
    private const double LongestFrameMs = 150;

    public static void Run(Profile profile) => Display.Show(
        AppBuilder.Configure<SimulatorApp>(),
        () => InRealTime(new SimulatorWindow(profile)),
        "Without one, 'attachctl demo' plays the work cycles and writes a report with plots.");

    public override void Initialize()
    {
        RequestedThemeVariant = ThemeVariant.Light;
        var theme = new FluentTheme { DensityStyle = DensityStyle.Compact };
        foreach (var variant in new[] { ThemeVariant.Light, ThemeVariant.Dark })
        {
            theme.Palettes[variant] = new ColorPaletteResources { Accent = Look.Accent };
        }

        Styles.Add(theme);
        Resources["ContentControlThemeFontFamily"] = Typesetter.Inter;
        Resources["ControlContentThemeFontSize"] = 12.5;
        Resources["SliderHorizontalThumbWidth"] = Resources["SliderHorizontalThumbHeight"] = 14.0;
        Styles.Add(new Style(all => all.OfType<ListBoxItem>()) { Setters = { new Setter(TemplatedControl.PaddingProperty, new Thickness(8, 3)) } });
    }

    private static SimulatorWindow InRealTime(SimulatorWindow window)
    {
        if ((window.Screens.Primary ?? window.Screens.All.ElementAtOrDefault(0)) is { } screen)
        {
            // Most of a large screen, and no more than a small one has below a title bar.
            var room = screen.WorkingArea.Size.ToSize(screen.Scaling).Deflate(new Thickness(0, 16));
            var fit = Math.Min(room.Width / window.Width, room.Height / window.Height);
            var scale = Math.Min(fit, Math.Max(1, 0.88 * fit));
            (window.Width, window.Height) = (Math.Floor(scale * window.Width), Math.Floor(scale * window.Height));
        }

        var clock = Stopwatch.StartNew();
        var timer = new DispatcherTimer(TimeSpan.FromMilliseconds(FrameMs), DispatcherPriority.Background, (_, _) =>
        {
            var elapsedMs = Math.Min(LongestFrameMs, clock.Elapsed.TotalMilliseconds);
            clock.Restart();
            window.Advance(elapsedMs);
        });
        timer.Start();
        window.Closed += (_, _) => timer.Stop();
        return window;
    }
}
