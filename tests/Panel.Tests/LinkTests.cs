using System.Reflection;
using AttachmentController.Control;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;

namespace AttachmentController.Panel.Tests;

/// <summary>Jogging, stopping and losing the link. Motion is judged by the plant's coils.</summary>
public sealed class LinkTests
{
    [AvaloniaTheory]
    [MemberData(nameof(Cab.MachinesWithJog), MemberType = typeof(Cab))]
    public void A_touch_reaches_the_coil_within_150_ms(string machine)
    {
        using Cab cab = ReadyToJog(machine, out string key);
        List<long> delaysMs = [];

        // Each wait is a little longer, so that the touches fall all through the link's and the controller's cycles.
        for (int touch = 0; touch < 24; touch++)
        {
            cab.Until(() => !cab.IsAnyCoilDriven, 3000);
            cab.Run(1100 + 7 * touch);
            cab.Press(key);
            delaysMs.Add(cab.Until(() => cab.IsAnyCoilDriven, 1000));
            cab.Lift();
        }

        TestContext.Current.TestOutputHelper!.WriteLine($"{machine}: touch to coil {delaysMs.Min()} to {delaysMs.Max()} ms");
        Assert.InRange(delaysMs.Max(), 1, 150);
    }

    [AvaloniaTheory]
    [MemberData(nameof(Cab.MachinesWithJog), MemberType = typeof(Cab))]
    public void Case_5_a_missed_release_expires_and_does_not_resume(string machine)
    {
        using Cab cab = Jogging(machine);

        cab.Until(() => cab.Controller.Demand.Asked == 0, Touch.JogPatienceMs);
        cab.Shows("The key has expired");
        cab.Slide(new Vector(2, 0));
        StaysStill(cab);
    }

    [AvaloniaTheory]
    [InlineData("release")]
    [InlineData("lost focus")]
    [InlineData("slide off")]
    [InlineData("second touch")]
    [InlineData("removed from the window")]
    [InlineData("program hangs")]
    [InlineData("enabling switch released")]
    public void Case_5_a_jog_ends_within_300_ms(string cause)
    {
        using Cab cab = Jogging("chipper");
        switch (cause)
        {
            case "release": cab.Lift(); break;
            case "lost focus": Deactivate(cab.Window); break;
            case "slide off": cab.Slide(new Vector(-300, 0)); break;
            case "second touch": cab.Window.TouchBegin(new Point(100, 200)); break;
            case "removed from the window": cab.Window.Content = null; break;
            case "program hangs": cab.IsFrozen = true; break;
            default: cab.Do("release enable"); break;
        }

        cab.Until(() => !cab.IsAnyCoilDriven, 300);
        cab.IsFrozen = false;
        cab.Do("press enable");
        StaysStill(cab);
    }

    [AvaloniaFact]
    public void Case_5_a_mouse_that_moves_without_its_button_has_let_go()
    {
        using Cab cab = ReadyToJog("chipper", out string key);
        cab.Window.MouseDown(cab.CentreOf(key), MouseButton.Left);
        cab.Do("expect reversing within 1 s");

        cab.Window.MouseMove(cab.CentreOf(key));
        cab.Until(() => !cab.IsAnyCoilDriven, 300);
    }

    [AvaloniaFact]
    public void Stop_works_while_another_finger_lies_on_the_glass()
    {
        using var cab = new Cab("chipper");
        cab.Do("call prepare", "call start_feed");
        cab.Press("knife_s");

        cab.Press("stop");
        cab.Do("expect not moving within 0.4 s for 1 s");
    }

    [AvaloniaFact]
    public void A_finger_that_the_screen_keeps_reporting_jogs_on()
    {
        using Cab cab = Jogging("chipper");
        for (int second = 0; second < 5; second++)
        {
            cab.Slide(new Vector(1, 0));
            cab.Do("expect reversing for 1 s");
        }
    }

    [AvaloniaTheory]
    [MemberData(nameof(Cab.MachinesWithJog), MemberType = typeof(Cab))]
    public void Case_6_a_dropped_link_ends_the_jog_and_its_return_resumes_nothing(string machine)
    {
        using Cab cab = Jogging(machine);

        cab.Do("inject link off");
        long stopMs = cab.Until(() => cab.Controller.Demand.Asked == 0 && !cab.IsAnyMotionCoilDriven, 300);
        cab.Run(500 - (int)stopMs);
        cab.Do("repair link");
        cab.Until(() => cab.Session.IsLive, 1000);
        cab.Slide(new Vector(2, 0));
        StaysStill(cab);
    }

    [AvaloniaTheory]
    [MemberData(nameof(Cab.Machines), MemberType = typeof(Cab))]
    public void Case_10_a_silent_controller_is_marked_stale_within_half_a_second(string machine)
    {
        using var cab = new Cab(machine);
        cab.Do("arm");
        cab.Shows("Ready");

        cab.Do("power off");
        long staleMs = cab.Until(() => !cab.Session.IsLive, 500);
        TestContext.Current.TestOutputHelper!.WriteLine($"{machine}: stale after {staleMs} ms");
        cab.Shows("No link\n", 0);
        cab.Shows("all values are old", 0);
        Assert.DoesNotContain("Ready", cab.Screen);

        cab.Do("power on");
        cab.Shows("Not armed", 4000);
    }

    [AvaloniaFact]
    public void Case_10_a_link_that_is_no_longer_polled_goes_stale_too()
    {
        using var cab = new Cab("winch");
        cab.Panel.Tick(cab.Rig.TimeMs + 20);
        cab.Panel.Tick(cab.Rig.TimeMs + 500);

        Assert.True(cab.Session.View.IsLive);
        cab.Shows("all values are old", 0);
    }

    [AvaloniaFact]
    public void Case_10_a_choice_is_shown_only_once_the_controller_reports_it()
    {
        using var cab = new Cab("chipper");
        cab.Do("inject link off");
        cab.Tap("hardwood");
        Assert.False(cab.Key("hardwood").IsSelected);
        cab.Shows("The controller does not answer.\n");

        cab.Do("repair link", "wait 2 s");
        Assert.True(cab.Key("softwood").IsSelected);
    }

    [AvaloniaFact]
    public void Old_news_never_says_that_the_hood_is_safe_to_open()
    {
        using var cab = new Cab("chipper");
        cab.Do("call prepare", "set pto off", "expect reported(safe_to_open) = 1 within 3 min");
        cab.Shows("Safe to open");

        cab.Do("inject link off", "wait 0.5 s");
        Assert.DoesNotContain("Safe to open", cab.Screen);
    }

    [AvaloniaFact]
    public void Stop_acts_as_the_finger_lands_and_says_so_if_it_cannot_arrive()
    {
        using var cab = new Cab("chipper");
        cab.Do("call start_chipping");
        cab.Tap("menu", "trends");
        cab.Press("stop");
        cab.Until(() => !cab.IsAnyMotionCoilDriven, 150);
        cab.Lift();
        cab.Do("expect not moving within 0.3 s for 1 s", "inject link off");

        cab.Tap("stop");
        cab.Shows("Use the emergency stop");
    }

    [AvaloniaFact]
    public void Without_the_enabling_switch_nothing_moves_and_the_panel_says_why()
    {
        using var cab = new Cab("post-driver");
        cab.Do("arm");
        cab.Tap("move");
        cab.Press("jog.mast_up");

        cab.Shows("need the enabling switch");
        StaysStill(cab);
    }

    [AvaloniaFact]
    public void Before_any_controller_answers_every_section_opens()
    {
        using var cab = new Cab("winch", connects: false);
        cab.Do("inject link off");
        foreach (string section in new[] { "move", "alarms", "menu", "check" })
        {
            cab.Tap(section);
            cab.Shows("Looking for the controller", 0);
        }

        Assert.DoesNotContain("No active alarms", cab.Screen);
    }

    private static Cab ReadyToJog(string machine, out string key)
    {
        var cab = new Cab(machine);
        key = "jog." + machine switch
        {
            "winch" => "pay_out",
            "stump-puller" => "arm_out",
            _ => cab.Rig.Definition.Motions.OfType<MotionEntry>().First(motion => motion.CanJog).Name,
        };
        cab.Do("arm", "wait 0.2 s", "press enable");
        cab.Tap("move");
        return cab;
    }

    private static Cab Jogging(string machine)
    {
        Cab cab = ReadyToJog(machine, out string key);
        cab.Press(key);
        cab.Do("expect moving within 2 s", "wait 0.3 s");
        return cab;
    }

    private static void StaysStill(Cab cab) => cab.Do("wait 1.5 s", "expect not moving for 1.5 s");

    /// <summary>The headless platform has no window manager, so this makes the call that one would.</summary>
    private static void Deactivate(Window window) =>
        typeof(WindowBase).GetMethod("HandleDeactivated", BindingFlags.NonPublic | BindingFlags.Instance)!.Invoke(window, null);
}
