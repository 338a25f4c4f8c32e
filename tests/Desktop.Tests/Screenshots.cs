using System.Runtime.CompilerServices;
using Avalonia.Headless;

namespace AttachmentController.Desktop.Tests;

/// <summary>Writes the pictures in docs/images. It runs only with <c>-explicit only</c>.</summary>
public sealed class Screenshots
{
    [AvaloniaTheory(Explicit = true)]
    [InlineData("post-driver", "simulator", "Plots", "depth_mm", 420)]
    [InlineData("chipper", "simulator-chipper", "Plots", "chipped_m3", 0.028)]
    [InlineData("winch", "simulator-winch", "World", "pull_kn", 50)]
    [InlineData("stump-puller", "simulator-stump-puller", "Log", "stump_rise_mm", 380)]
    public void At_work(string machine, string file, string tab, string probe, double value)
    {
        using var seat = new Seat(machine);
        seat.Tap(Key.F5);
        seat.Until(() => seat.Read(probe) > value, 120_000);
        Save(seat, tab, file);
    }

    [AvaloniaFact(Explicit = true)]
    public void A_hazard()
    {
        using var seat = new Seat("hay-rake");
        ProvokeHazard(seat);
        Save(seat, "Faults", "simulator-hazard");
    }

    /// <summary>A tractor without a PTO-stop input drives the rake on against the emergency stop.</summary>
    internal static void ProvokeHazard(Seat seat)
    {
        seat.Click("World");
        seat.Click("missing");
        seat.Click("Restart with these");
        seat.FollowGuide(usesMouse: false, 60_000);
        seat.Tap(Key.Space);
        seat.Run(600);
    }

    private static void Save(Seat seat, string tab, string name, [CallerFilePath] string source = "")
    {
        seat.Click(tab);
        seat.Window.MouseMove(default);
        for (var frame = 0; frame < PlotView.FramesPerRedraw; frame++) seat.Window.Advance(0);
        Panel.Tests.Picture.Save(seat.Window, Path.Combine(Path.GetDirectoryName(source)!, "..", "..", "docs", "images", name + ".png"));
    }
}
