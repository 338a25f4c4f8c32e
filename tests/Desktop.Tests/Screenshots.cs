using System.Runtime.CompilerServices;
using Avalonia.Headless;
using SkiaSharp;

namespace AttachmentController.Desktop.Tests;

/// <summary>Writes the pictures in docs/images. It runs only with <c>-explicit only</c>.</summary>
public sealed class Screenshots
{
    [AvaloniaTheory(Explicit = true)]
    [InlineData("post-driver", "simulator", "depth_mm", 560)]
    [InlineData("chipper", "simulator-chipper", "chipped_m3", 0.028)]
    [InlineData("winch", "simulator-winch", "pull_kn", 50)]
    [InlineData("stump-puller", "simulator-stump-puller", "stump_rise_mm", 380)]
    public void At_work(string machine, string file, string probe, double value)
    {
        using var seat = new Seat(machine);
        seat.Tap(Key.F5);
        seat.Until(() => seat.Read(probe) > value, 120_000);
        var scene = seat.All<SceneView>().Single();
        var corner = seat.InWindow(scene, default);
        Save(seat, file, file == "simulator" ? null : SKRectI.Create((int)corner.X, (int)corner.Y, (int)scene.Bounds.Width, (int)scene.Bounds.Height));
    }

    [AvaloniaFact(Explicit = true)]
    public void A_hazard()
    {
        using var seat = new Seat("hay-rake");
        ProvokeHazard(seat);
        seat.Click("Faults");
        Save(seat, "simulator-hazard", null);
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

    private static void Save(Seat seat, string name, SKRectI? part, [CallerFilePath] string source = "")
    {
        seat.Window.MouseMove(default);
        for (var frame = 0; frame < PlotView.FramesPerRedraw; frame++) seat.Window.Advance(0);
        Panel.Tests.Picture.Save(seat.Window, Path.Combine(Path.GetDirectoryName(source)!, "..", "..", "docs", "images", name + ".png"), part);
    }
}
