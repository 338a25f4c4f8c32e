namespace AttachmentController.Panel.Tests;

/// <summary>Each machine at work, and a walk from there through every page of the panel.</summary>
internal static class Tour
{
    /// <summary>With one finished job in its log.</summary>
    public static Cab AtWork(string machine)
    {
        (string heading, string[] statements) = machine switch
        {
            "post-driver" => ("given start_mast_mm 1250\ngiven soil_softness 3\ngiven slope_deg 1.5\ngiven fall_line_deg 15\nstored posts_driven 41", new[]
            {
                "arm", "press plumb", "wait 3 s", "release plumb", "wait 0.5 s", "do load_post", "call both_hands",
                    "expect reason post_done within 60 s", "call let_go",
                "set soil_softness 1", "do load_post", "call both_hands", "expect depth_mm > 420 within 40 s",
            }),
            "chipper" => ("stored knife_s 22700", ["call start_chipping", "tap feed_stop", "wait 3 s", "tap feed", "wait 6 s"]),
            "winch" => ("given start_rope_m 24\nstored rope_out_m 24\nstored rope_known 1\ngiven ground_roll_deg 4\ngiven log_kg 4500",
                ["arm", "do hook_log", "call start_pull", "wait 8 s", "call park", "wait 3 s", "call start_pull", "wait 5 s"]),
            "stump-puller" => ("given cut_pieces 6\ngiven start_arm_mm 345\ngiven start_leg_mm 120\nstored pieces_pulled 16",
            [
                "call take_hold", "call set_leg", "call pull_free", "call lift_clear", "call set_down", "call let_go", "press lift_up",
                    "expect height_mm > 300 within 5 s",
                "release all", "wait 1 s", "do place_stump", "call set_down", "call close_gripper", "press lift_up",
                    "expect pull_kn > 17 within 10 s",
            ]),
            "hay-rake" => ("", ["call start_raking", "wait 10 s", "set ground_speed_kmh 0", "set pto off", "wait 9 s", "call run_up",
                "set ground_speed_kmh 8", "set crop_kgm2 1.4", "wait 5 s"]),
            _ => ("", ["arm"]),
        };
        var cab = new Cab(machine, heading + "\nstored powered_s 1130000\nstored working_s 492000\nstored since_service_s 113000");
        cab.Do(statements);
        return cab;
    }

    /// <summary>Calls <paramref name="look"/> with a name for each screen, every page of every list included.</summary>
    public static void Walk(Cab cab, Action<string> look, bool turnsPages = true)
    {
        void Act(params string[] ids)
        {
            foreach (string id in ids) cab.Key(id).Act!();
        }

        void Pages(string name, params string[] path)
        {
            Act(path);
            look(name);
            for (int page = 2; turnsPages && cab.Look().Keys.Find(key => key.Id == "next") is { Refusal: null } next; page++)
            {
                next.Act!();
                look($"{name}-{page}");
            }
        }

        bool Has(string id) => cab.Look().Keys.Any(key => key.Id == id && key.Refusal == null);

        Pages("work", "work");
        foreach (Key key in cab.Look().Keys.Where(key => key.Value != null).ToList()) Pages($"entry-{key.Id}", "work", key.Id);
        Pages("move", "move");
        Pages("alarms", "alarms");
        Act("history");
        cab.Run(2 * Cab.TickMs);
        cab.Until(() => cab.Session.History.IsComplete || !cab.Session.IsLive, 5000);
        Pages("history");
        Pages("menu", "work", "menu");
        Pages("limits", "check", "limits");
        Pages("parts", "parts");
        Pages("trends", "back", "trends");
        Pages("hours", "back", "hours");
        Pages("values", "back", "values");
        Act("back", "jobs");
        cab.Run(2 * Cab.TickMs);
        cab.Until(() => cab.Session.Jobs.IsComplete || !cab.Session.IsLive, 5000);
        Pages("jobs");
        if (Has("job.1")) Pages("job", "job.1");
        Pages("service", "work", "menu", "service");
        Pages("inputs", "signals");
        Pages("outputs", "outputs");
        Pages("stored", "back", "stored");
        Pages("settings", "back", "settings");
        Pages("setting", cab.Look().Keys.First(key => key.Value != null).Id);
        Pages("sensors", "back", "back", "sensors");
        Pages("sensor", cab.Look().Keys.First(key => key.Value != null).Id);
        Pages("sensor-review", "nominal");
        Act("back", "back");
        if (Has("valves"))
        {
            Pages("recovery", "recovery");
            Act("back", "valves");
            Pages("valve", cab.Look().Keys.First(key => key.Note.Length > 0).Id);
            Pages("valve-end", "onward");
            Pages("valve-ramp", "onward");
            Pages("valves", "back");
            while (Has("next")) Act("next");
            Pages("valve-pressure", cab.Look().Keys.Last(key => key.Note.Length > 0).Id);
        }

        Act("work");
    }
}
