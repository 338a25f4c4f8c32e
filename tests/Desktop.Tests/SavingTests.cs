using AttachmentController.Bench.Profiles;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;

namespace AttachmentController.Desktop.Tests;

public sealed class SavingTests
{
    [AvaloniaFact]
    public void What_is_done_on_the_panel_replays()
    {
        using var seat = new Seat("post-driver");
        seat.Arm();
        seat.Run(500);
        seat.TouchPanel("post_depth_mm", "7", "0", "0");
        seat.Click(seat.PanelKeyAt("enter"));
        seat.Run(20);
        seat.Click(seat.CapAt("enable"), MouseButton.Right);
        seat.Run(500);
        seat.TouchPanel("move");
        var jog = seat.PanelKeyAt("jog.mast_up");
        seat.Window.MouseDown(jog, MouseButton.Left);
        seat.Run(1500);
        seat.Window.MouseUp(jog, MouseButton.Left);
        seat.Run(500);
        Assert.True(seat.Read("mast_mm") > 60);

        seat.Click(seat.CapAt("enable"), MouseButton.Right);
        seat.Run(200);
        seat.Down(Key.Q);
        seat.Until(() => seat.Rig.Machine.IsMoving, 2000);
        seat.TouchPanel("stop");
        seat.Until(() => !seat.Rig.Machine.IsMoving, 2000);

        var text = Replays.ToTheSameState(seat, alsoByCommand: true);
        Assert.All(["panel store post_depth_mm 700", "panel hold mast_up", "panel release", "panel stop"], line => Assert.Contains(line, text));
    }

    [AvaloniaFact]
    public void A_changed_profile_the_world_and_faults_replay()
    {
        var profile = BuiltIn.Named("winch").NewProfile();
        profile.Set("tractor.flow_lpm", "90", default);
        using var seat = new Seat(profile);
        seat.Click("World");
        Slide(seat, "start_oil_c", 0.3);
        seat.Click("Restart with these");
        Assert.InRange(seat.Read("oil_c"), 10, 30);
        Slide(seat, "ground_roll_deg", 0.6);
        seat.Arm();
        seat.Down(Key.A);
        seat.Until(() => seat.Rig.Machine.IsMoving, 3000);
        seat.Click("Faults");
        seat.Click("Short");
        seat.Until(() => !seat.Rig.Machine.IsMoving, 3000);
        Assert.Contains("Pull pressure: short", seat.TextOf<SceneView>());
        seat.Click("Pull pressure: short");
        seat.Run(300);

        var text = Replays.ToTheSameState(seat, alsoByCommand: true);
        string[] lines = ["with tractor.flow_lpm 90", "given start_oil_c", "set ground_roll_deg", "inject pull_pressure short", "repair pull_pressure"];
        Assert.All(lines, line => Assert.Contains(line, text));
    }

    [AvaloniaFact]
    public void Taking_over_from_the_work_cycle_replays()
    {
        using var seat = new Seat("chipper");
        seat.Tap(Key.F5);
        seat.Until(() => seat.Read("cutting") == 1, 20_000);
        seat.Tap(Key.Space);
        Assert.False(seat.Place.Simulation.IsShowing);
        seat.Run(1000);
        Assert.Equal(0, seat.Read("pto_driving"));
        Assert.DoesNotContain("set pto off", Replays.ToTheSameState(seat));
    }

    [AvaloniaFact]
    public void A_hazard_is_shown_until_the_restart_and_saved_as_allowed()
    {
        using var seat = new Seat("hay-rake");
        Screenshots.ProvokeHazard(seat);
        seat.Tap(Key.P);
        seat.Run(1000);
        Assert.Contains("HAZARD", seat.TextOf<SceneView>());
        Assert.Contains("allow driven_after_stop", Replays.ToTheSameState(seat));
        seat.Click("Restart");
        Assert.DoesNotContain("HAZARD", seat.TextOf<SceneView>());
    }

    [AvaloniaFact]
    public void A_file_that_cannot_be_written_is_reported_and_nothing_is_lost()
    {
        using var seat = new Seat("hay-rake");
        seat.Arm();
        seat.Window.AskWhereToSave = name => Task.FromResult<string?>(Path.Combine(typeof(Seat).Assembly.Location, name));
        seat.Click("Save scenario");
        Assert.Contains(seat.All<TextBlock>(), block =>
            block.IsEffectivelyVisible && block.Text?.StartsWith("That did not work", StringComparison.Ordinal) == true);
        Assert.Contains("press reset", Replays.ToTheSameState(seat));
    }

    [AvaloniaFact]
    public void A_run_that_a_restart_or_another_machine_ends_can_still_be_saved()
    {
        using var seat = new Seat("hay-rake");
        var path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid():N}.scenario");
        seat.Arm();
        var done = seat.Place.Simulation.ToScenario();
        seat.Click("Wood chipper");
        seat.Tap(Key.F4);
        seat.Window.AskWhereToSave = _ => Task.FromResult<string?>(null);
        seat.Click("Save it");
        seat.Window.AskWhereToSave = _ => Task.FromResult<string?>(path);
        seat.Click("Save it");
        var saved = File.ReadAllText(path);
        File.Delete(path);
        Assert.Equal(done, saved);
        Assert.False(IsSavingOffered(seat));
    }

    [AvaloniaFact]
    public void Saving_is_offered_only_for_what_was_done_by_hand_since_the_last_save()
    {
        using var seat = new Seat("hay-rake");
        seat.Tap(Key.F5);
        seat.Until(() => !seat.Place.Simulation.IsShowing, 60_000);
        seat.Tap(Key.F4);
        Assert.False(IsSavingOffered(seat));
        seat.Arm();
        Replays.ToTheSameState(seat);
        seat.Tap(Key.F4);
        Assert.False(IsSavingOffered(seat));
        seat.Arm();
        seat.Tap(Key.F4);
        Assert.True(IsSavingOffered(seat));
        seat.Click("Close");
        Assert.False(IsSavingOffered(seat));
    }

    private static bool IsSavingOffered(Seat seat) => seat.All<TextBlock>().Any(block => block is { Text: "Save it", IsEffectivelyVisible: true });

    private static void Slide(Seat seat, string knob, double share)
    {
        var slider = seat.All<Grid>().Single(row => row.Name == knob).Children.OfType<Slider>().Single();
        slider.BringIntoView();
        seat.Window.UpdateLayout();
        seat.Click(seat.InWindow(slider, new Point(share * slider.Bounds.Width, slider.Bounds.Height / 2)));
    }
}
