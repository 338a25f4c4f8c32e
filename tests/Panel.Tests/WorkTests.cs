namespace AttachmentController.Panel.Tests;

/// <summary>Each machine's work, with the screen in the operator's hand. The outcome is the plant's.</summary>
public sealed class WorkTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("panel-").FullName;

    [AvaloniaFact]
    public void A_post_is_driven_to_the_depth_entered_and_its_job_exported()
    {
        using var cab = new Cab("post-driver", "given start_mast_mm 1250\ngiven soil_softness 3", new PanelOptions { ExportFolder = _folder });
        cab.Shows("then press Reset");
        cab.Tap("post_depth_mm");
        cab.Enter("450");
        cab.Do("call load");
        cab.Shows("Load a post, then press both hand buttons");
        cab.Shows("buried cables");
        cab.Do("press left_hand");
        cab.Shows("needs both hands", 2000);
        cab.Do("call let_go", "call both_hands", "expect reason post_done within 40 s", "call let_go", "expect depth_mm = 450 +- 15",
            "wait 1 s");
        Assert.Equal(1, cab.Key("posts_driven").Value!.Value.Value);

        cab.Tap("menu", "language", "jobs");
        cab.Shows("Posao 1");
        cab.Tap("export", "export");
        cab.Shows("post-driver-jobs-2.csv");
        string[] lines = File.ReadAllLines(Path.Combine(_folder, "post-driver-jobs-1.csv"));
        Assert.StartsWith("Posao;Datum;Brojač sati (h);Dubina (mm);Unesena dubina (mm)", lines[0]);
        Assert.Matches(@"^1;;0,\d+;4[456]\d;450;", lines[1]);

        Directory.Delete(_folder, recursive: true);
        File.WriteAllText(_folder, "");
        cab.Tap("export");
        cab.Shows("Ništa nije spremljeno");
    }

    [AvaloniaFact]
    public void The_hardwood_preset_slows_the_roller_and_the_stop_bar_is_explained()
    {
        using var cab = new Cab("chipper");
        cab.Do("arm");
        cab.Shows("Bring the PTO to its working speed");
        cab.Do("call spin_up");
        cab.Shows("Press Feed");
        cab.Do("call start_feed", "wait 1.5 s");
        double softwood = cab.Probe("roller_mps");
        cab.Tap("hardwood");
        cab.Shows("Only at standstill");

        cab.Do("tap feed_stop", "wait 1 s");
        Assert.Contains("Only at standstill", cab.Session.WhyNoChange);
        Assert.Null(cab.Session.WhyNoStore);
        cab.Tap("hardwood");
        cab.Do("wait 0.5 s", "call start_feed", "wait 1.5 s");
        Assert.InRange(cab.Probe("roller_mps") / softwood, 0.6, 0.8);
        Assert.True(cab.Key("hardwood").IsSelected);

        cab.Do("tap stop_bar");
        cab.Shows("Reverse still works");
    }

    [AvaloniaFact]
    public void The_winch_takes_a_measured_rope_length_and_shows_a_snag_against_its_limit()
    {
        using var cab = new Cab("winch", "given start_rope_m 12");
        cab.Do("arm");
        cab.Shows("rope length is unknown");
        cab.Tap("rope_out_m");
        cab.Enter("12");
        cab.Do("do hook_log", "call start_pull", "wait 4 s");
        cab.Shows("Brake released");
        Assert.Equal(cab.Probe("rope_out_m"), cab.Key("rope_out_m").Value!.Value.Value, 0.2);

        cab.Do("do snag");
        cab.Shows("does not move at full pull", 8000);
        cab.Shows("limit 65 kN");
        cab.Shows("Brake on", 3000);
    }

    [AvaloniaFact]
    public void The_stump_puller_advises_on_the_diameter_entered_and_counts_the_piece()
    {
        using var cab = new Cab("stump-puller", "given cut_pieces 6\ngiven start_arm_mm 345\ngiven start_leg_mm 120");
        cab.Tap("stump_diameter_cm");
        cab.Enter("5");
        cab.Shows("Pull it whole");
        cab.Tap("stump_diameter_cm");
        cab.Enter("50");
        cab.Shows("Cut into 6 pieces");

        cab.Do("call take_hold", "press lift_up");
        cab.Shows("needs the support leg", 10000);
        cab.Do("release all", "wait 0.5 s", "call set_leg");
        cab.Shows("Leg down");
        cab.Do("call pull_free", "call lift_clear", "call set_down", "call let_go", "wait 1 s");
        Assert.Equal(1, cab.Key("pieces_pulled").Value!.Value.Value);
    }

    [AvaloniaFact]
    public void The_rake_says_why_it_is_derated_warns_of_torque_and_stops_from_the_screen()
    {
        using var cab = new Cab("hay-rake");
        cab.Shows("Derated to 16.7 kW");
        cab.Shows("Input pinion");
        cab.Do("call start_raking", "set crop_kgm2 2.05");
        cab.Shows("near its limit", 8000);

        cab.Tap("stop");
        cab.Do("expect not pto_permitted within 0.3 s");
        cab.Shows("PTO held off");
    }

    [AvaloniaFact]
    public void Acknowledging_is_not_resetting_and_the_history_keeps_the_alarm()
    {
        using var cab = new Cab("chipper");
        cab.Do("arm", "press estop", "wait 0.5 s", "release estop");
        cab.Tap("alarms");
        cab.Shows("New\n");
        cab.Tap("acknowledge");
        cab.Shows("Acknowledged\n");
        cab.Do("expect not valve_power and fault emergency_stop for 1 s", "arm");
        cab.Shows("No active alarms");

        cab.Tap("history");
        cab.Shows("The emergency stop was pressed", 3000);
        cab.Do("press estop");
        cab.Tap("back");
        cab.Shows("New\n");
    }

    [AvaloniaFact]
    public void A_failed_sensor_shows_a_dash_and_not_its_last_value()
    {
        using var cab = new Cab("winch");
        Assert.DoesNotContain("Roll\n–", cab.Screen);
        cab.Do("inject roll off");

        cab.Shows("Roll\n–");
        cab.Shows("No signal from the sensor “Tilt of the tractor, to the right”");
    }

    [AvaloniaFact]
    public void A_service_reminder_is_cleared_only_by_a_held_confirmation()
    {
        using var cab = new Cab("post-driver", "stored since_service_s 180001");
        cab.Do("arm");
        cab.Shows("A service is due");
        cab.Tap("menu", "hours", "zero.since_service_s", "confirm");
        cab.Do("expect fault service_due for 0.5 s");

        cab.Hold("confirm");
        cab.Do("expect no fault within 1 s");
    }

    [AvaloniaFact]
    public void The_keys_lie_where_they_are_drawn_on_a_larger_display()
    {
        using var cab = new Cab("chipper");
        (cab.Window.Width, cab.Window.Height) = (1280, 800);
        Avalonia.Threading.Dispatcher.UIThread.RunJobs();
        Assert.Equal(1.6 * 740, cab.CentreOf("stop").X, 1);

        cab.Tap("brush");
        cab.Until(() => cab.Session.Report!.Retained("wood").Value == 2, 1000);
    }

    public void Dispose()
    {
        if (Directory.Exists(_folder)) Directory.Delete(_folder, recursive: true);
        else File.Delete(_folder);
    }
}
