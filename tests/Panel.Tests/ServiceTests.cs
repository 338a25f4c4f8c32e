using AttachmentController.Panel.Pages;
using AttachmentController.Panel.Pages.Service;
using AttachmentController.Sizing;

namespace AttachmentController.Panel.Tests;

public sealed class ServiceTests
{
    [AvaloniaFact]
    public void A_stray_touch_does_not_open_the_service_pages_and_they_lock_themselves()
    {
        using var cab = new Cab("hay-rake");
        cab.Tap("menu");
        cab.Hold("service", Touch.LongPressMs - 200);
        Assert.IsType<MenuPage>(cab.Session.Page);

        cab.Hold("service");
        Assert.IsType<ServicePage>(cab.Session.Page);
        cab.Panel.Tick(cab.Rig.TimeMs + 5 * 60 * 1000);
        Assert.IsType<WorkPage>(cab.Session.Page);
    }

    [AvaloniaTheory]
    [MemberData(nameof(Cab.Machines), MemberType = typeof(Cab))]
    public void Case_11_every_setting_on_the_screen_reaches_the_running_controller(string machine)
    {
        using var cab = new Cab(machine);
        cab.OpenService("settings");
        foreach (Parameter setting in SettingsPage.SettingsOf(cab.Rig.Profile))
        {
            int raw = setting.DefaultRaw == setting.MinRaw ? setting.MaxRaw : setting.MinRaw;
            cab.Choose(setting.Key);
            cab.Enter((raw / (decimal)Parameter.Scale).ToString(System.Globalization.CultureInfo.InvariantCulture));
            cab.Until(() => cab.Session.Notice?.Phrase.Text.StartsWith("Saved", StringComparison.Ordinal) == true
                && cab.Session.WhyNoChange == null && Shown() == raw, 8000);

            Assert.Equal(raw, cab.Controller.Profile.ById(setting.Id)!.Raw);
            int Shown() => cab.Session.View.Settings!.Profile.ById(setting.Id)!.Raw;
        }
    }

    [AvaloniaFact]
    public void Case_11_a_setting_entered_on_the_screen_changes_how_the_machine_moves()
    {
        using var cab = new Cab("winch", "given start_rope_m 15\nstored rope_out_m 15\nstored rope_known 1");
        double SlowSpeed()
        {
            cab.Do("arm", "press slow pay_out", "wait 3 s");
            double speed = -cab.Probe("rope_speed_mps");
            cab.Do("call park", "wait 1 s");
            return speed;
        }

        double before = SlowSpeed();
        cab.OpenService("settings");
        cab.Choose("speed.slow_mps");
        cab.Enter("0.06");
        cab.Shows("Saved. Press Reset", 5000);
        cab.Do("expect not valve_power");

        Assert.InRange(SlowSpeed(), 0.04, Math.Min(0.08, 0.8 * before));
    }

    [AvaloniaFact]
    public void The_keypad_refuses_what_is_out_of_bounds_and_sends_nothing()
    {
        using var cab = new Cab("post-driver");
        cab.Tap("post_length_mm");
        cab.Enter("4001");
        cab.Shows("Enter a value from 1000 to 4000 mm");
        cab.Tap("erase", "0", "cancel", "post_lean_deg");
        cab.Enter("-2.555");

        Assert.Equal(2700, cab.Key("post_length_mm").Value!.Value.Value);
        Assert.Equal(-255, cab.Controller.Records.Retained[Report.Find(cab.Rig.Definition.Retained, "post_lean_deg").Index]);
    }

    [AvaloniaFact]
    public void Two_points_correct_a_sensor_with_a_wrong_gain_and_a_gross_error_is_refused()
    {
        using var cab = new Cab("winch");
        double Roll() => Enumerable.Range(0, 10).Average(_ =>
        {
            cab.Run(200);
            return cab.Session.Report!["roll"].Value;
        });
        void Point(int trueDeg, string entered)
        {
            cab.Do($"set ground_roll_deg {trueDeg}", "wait 8 s");
            cab.Tap("enter");
            cab.Enter(entered);
        }

        cab.Do("inject roll wrong 0.97");
        cab.OpenService("sensors");
        cab.Choose("roll");
        Point(-14, "-24");
        Point(-13, "-23");
        cab.Shows("too close together");
        Point(14, "24");
        cab.Shows("more than calibration may correct");

        cab.Tap("again");
        Point(-14, "-14");
        Point(14, "14");
        Assert.NotInRange(Roll(), 13.75, 14.25);
        cab.Tap("save");
        cab.Shows("Saved", 5000);
        cab.Run(1000);
        Assert.InRange(Roll(), 13.75, 14.25);
    }

    [AvaloniaFact]
    public void A_valve_is_tuned_saved_and_then_tried()
    {
        using var cab = new Cab("chipper");
        double TriedCurrent()
        {
            cab.Do("arm", "wait 0.2 s", "press enable");
            cab.Press("jog.reverse");
            cab.Do("expect reversing within 1 s", "wait 0.5 s");
            double drive = cab.Rig.Terminals.Outputs[Report.Find(cab.Rig.Definition.Outputs, "reverse_coil").Index]!.Drive;
            cab.Lift();
            cab.Do("release enable", "wait 1 s");
            return drive;
        }

        cab.OpenService("valves");
        cab.Tap("reverse_coil");
        double before = TriedCurrent();
        cab.Tap("more", "more", "more", "more", "jog.reverse");
        cab.Shows("Save the new value first");
        cab.Tap("save");
        cab.Shows("Saved. Press Reset", 5000);

        Assert.InRange(TriedCurrent() - before, 0.005, 0.021);
    }

    [AvaloniaFact]
    public void Recovery_is_offered_only_after_a_failure_and_armed_only_by_the_reset_button()
    {
        using var cab = new Cab("post-driver");
        cab.OpenService("recovery");
        cab.Hold("request");
        cab.Shows("No active fault calls for");

        cab.Do("inject oil_temperature off", "wait 1 s");
        cab.Hold("request");
        cab.Do("expect not valve_power for 1 s", "arm");
        cab.Shows("Recovery mode is on");
        cab.Do("press mast_up", "expect moving within 2 s", "release all", "wait 1 s");

        cab.Tap("end");
        cab.Do("expect not valve_power within 0.5 s");
    }

    [AvaloniaFact]
    public void The_inputs_page_follows_a_contact()
    {
        using var cab = new Cab("hay-rake");
        cab.OpenService("signals");
        cab.Tap("next");
        cab.Shows("enable\nopen");
        cab.Do("press enable");
        cab.Shows("enable\nclosed");
    }
}
