using System.Diagnostics;
using AttachmentController.Bench.Profiles;
using AttachmentController.Cli;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;

namespace AttachmentController.Desktop.Tests;

public sealed class ControlTests
{
    [AvaloniaTheory]
    [MemberData(nameof(Seat.Machines), MemberType = typeof(Seat))]
    public void Every_control_has_a_key_and_a_place_of_its_own(string machine)
    {
        using var seat = new Seat(machine);
        foreach (var button in seat.Rig.Machine.Buttons)
        {
            var (key, at) = (seat.Place.Desk.Keyed(button.Name).Single().Key!.Value, seat.CapAt(button.Name));
            var latches = button.Kind == Plant.World.ButtonKind.Stop;
            seat.Down(key);
            seat.Down(key);
            seat.Run(200);
            Assert.Equal([button.Name], seat.Pressed);
            seat.Up(key);
            Assert.Equal(latches, button.IsPressed);
            seat.Click(at);
            Assert.Equal(!latches, button.IsPressed);
            seat.Run(200);
            Assert.Empty(seat.Pressed);
        }

        Assert.Distinct(seat.Place.Desk.Caps.Select(cap => cap.Key).OfType<Key>());
    }

    [AvaloniaFact]
    public void Losing_the_focus_releases_all_but_the_stops()
    {
        using var seat = new Seat("chipper");
        seat.Down(Key.E);
        seat.Click(seat.CapAt("enable"), MouseButton.Right);
        seat.Click(seat.CapAt("stop_bar"));
        seat.Run(500);
        Assert.Equal(["enable", "reverse", "stop_bar"], seat.Pressed);

        // The headless platform has no other way to take the focus from a window.
        seat.Window.Hide();
        Avalonia.Threading.Dispatcher.UIThread.RunJobs();
        Assert.Equal(["stop_bar"], seat.Pressed);
    }

    [AvaloniaFact]
    public void A_control_held_twice_stays_down_until_both_let_go()
    {
        using var seat = new Seat("post-driver");
        seat.Down(Key.F);
        seat.Click(seat.CapAt(Desk.BothHands));
        seat.Run(200);
        Assert.Equal(["left_hand"], seat.Pressed);
    }

    [AvaloniaFact]
    public void Time_follows_pause_step_and_speed()
    {
        using var seat = new Seat("hay-rake");
        Assert.Equal(100, Passed(() => seat.Window.Advance(100)));
        seat.Click("5×");
        Assert.Equal(500, Passed(() => seat.Window.Advance(100)));
        seat.Click("Pause");
        Assert.Equal(0, Passed(() => seat.Window.Advance(100)));
        Assert.Equal(20, Passed(() => seat.Click("Step")));

        // Step has the focus now, and Space must not press it.
        Assert.Equal(0, Passed(() => seat.Down(Key.Space)) + Passed(() => seat.Up(Key.Space)));
        Assert.Equal(["estop"], seat.Pressed);

        long Passed(Action act)
        {
            var beforeMs = seat.Rig.TimeMs;
            act();
            return seat.Rig.TimeMs - beforeMs;
        }
    }

    [AvaloniaFact]
    public void The_panel_follows_the_chosen_machine_over_the_link()
    {
        using var seat = new Seat("hay-rake");
        var winch = BuiltIn.Named("winch");
        seat.Click(winch.Title);
        seat.Until(() => seat.Place.Panel.Session is { IsLive: true, View.Definition.Name: "winch" }, 2000);
        seat.Click("Faults");
        seat.Click("Link");
        seat.Click("Off");
        seat.Until(() => !seat.Place.Panel.Session.IsLive, 500);
    }

    [AvaloniaTheory]
    [InlineData(1366, 690)]
    [InlineData(2560, 1360)]
    public void Everything_is_inside_the_window(double width, double height)
    {
        using var seat = new Seat("post-driver");
        (seat.Window.Width, seat.Window.Height) = (width, height);
        Avalonia.Threading.Dispatcher.UIThread.RunJobs();
        var window = new Rect(0, 0, width, height);
        foreach (var view in seat.All<Visual>().Where(view => view is PaintedView or Panel.PanelView or Button { IsEffectivelyVisible: true }))
        {
            Assert.True(window.Contains(seat.InWindow(view, default)) && window.Contains(seat.InWindow(view, new Rect(view.Bounds.Size).BottomRight)),
                $"{view}");
        }

        Assert.True(seat.InWindow(seat.Place.Panel, new Point(seat.Place.Panel.Bounds.Width, 0)).X - seat.InWindow(seat.Place.Panel, default).X > 0.39 * width);
        seat.Click(seat.CapAt("estop"));
        Assert.Equal(["estop"], seat.Pressed);
    }

    [Fact]
    public void Without_a_display_it_says_so_and_points_to_demo()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Other systems always have a display.");
        var start = new ProcessStartInfo("dotnet", [typeof(CommandLine).Assembly.Location, "sim", "winch"]) { RedirectStandardError = true };
        start.Environment.Remove("DISPLAY");
        using var process = Process.Start(start)!;
        var error = process.StandardError.ReadToEnd();
        process.WaitForExit();
        Assert.Equal(ExitCode.BadInput, process.ExitCode);
        Assert.Matches("^error: there is no display.*attachctl demo.*\n$", error);
    }
}
