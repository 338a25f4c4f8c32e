using static AttachmentController.Cli.Tests.Workshop;

namespace AttachmentController.Cli.Tests;

public sealed class RunCommandTests : IDisposable
{
    private readonly Workshop _shop = new();

    public void Dispose() => _shop.Dispose();

    [Fact]
    public void Demo_writes_one_page_with_plots_limits_and_verdicts_that_needs_nothing_else()
    {
        var outcome = Run("demo", "chipper", "--out", _shop.Folder);
        Assert.Equal(0, outcome.Code);
        var page = File.ReadAllText(Assert.Single(Directory.GetFiles(_shop.Folder)));
        Assert.All(["<polyline", "stroke-dasharray=\"6 4\"", "Start-up check", "Events"], part => Assert.Contains(part, page));
        Assert.DoesNotMatch("<script|<link|src=|https?:", page);
    }

    [Fact]
    public void Demo_names_each_lowered_limit_and_its_cause() =>
        Assert.Matches(@"pto_torque is limited to 294.7 N m by: \w", Run("demo", "hay-rake", "--out", _shop.Folder).Out);

    [Fact]
    public void A_stage_at_the_end_of_a_plot_keeps_its_name()
    {
        Run("run", _shop.Write("t.scenario", "machine chipper\nwait 2 s\nstage the_very_end\nwait 20 ms"), "--out", _shop.Folder);
        Assert.Contains("text-anchor=\"end\">the_very_end</text>", File.ReadAllText(_shop.PathOf("index.html")));
    }

    [Theory]
    [InlineData("post-driver", "post.length_mm = 3000", "crowd_limit_n = 558")]
    [InlineData("post-driver", "post.length_mm = 2200", "crowd_limit_n = 1038")]
    [InlineData("winch", "rope.diameter_mm = 12", "pull_limit_kn = 26.24")]
    [InlineData("winch", "rope.length_m = 10", "pull_limit_kn = 65")]
    [InlineData("chipper", "drive.power_kw = 25", "wood_m3_per_h")]
    [InlineData("stump-puller", "tractor.weight_kn = 20", "pull_limit_kn")]
    [InlineData("stump-puller", "pump.displacement_cm3 = 60", "pull_limit_kn")]
    [InlineData("hay-rake", "gear.face_width_mm = 30\nclutch.torque_nm = 200", "torque_limit_nm = 243.5")]
    public void Demo_works_an_edited_profile(string machine, string edit, string figure)
    {
        var outcome = Run("demo", Edited(machine, edit), "--out", _shop.Folder);
        Assert.Equal(0, outcome.Code);
        Assert.Contains(figure, outcome.Out);
    }

    [Theory]
    [InlineData("mast.rod_mm = 60")]
    [InlineData("slew.relief_bar = 45")]
    [InlineData("tilt.stroke_mm = 70")]
    public void Demo_of_a_design_that_fails_says_that_it_does_not_arm(string edit)
    {
        var outcome = Run("demo", Edited("post-driver", edit), "--out", _shop.Folder);
        Assert.Equal(1, outcome.Code);
        Assert.Contains("does not arm", outcome.Out);
        Assert.Contains("does not arm", File.ReadAllText(Path.Combine(_shop.Folder, "index.html")));
    }

    [Fact]
    public void A_machine_that_cannot_be_built_is_bad_input()
    {
        var outcome = Run("run", _shop.Write("rod.scenario", "machine post-driver\nwith mast.rod_mm 60\narm\n"));
        Assert.Equal(2, outcome.Code);
        Assert.Contains("rod.scenario: no machine can be built", outcome.Error);
    }

    [Fact]
    public void A_failed_scenario_exits_1_and_is_counted()
    {
        var good = _shop.Write("good.scenario", "machine chipper\narm\nexpect valve_power\n");
        var bad = _shop.Write("bad.scenario", "machine chipper\nexpect moving within 1 s\n");
        var outcome = Run("run", good, bad, "--json");
        Assert.Equal((1, 1, 1), (outcome.Code, outcome.Json.GetProperty("passed").GetInt32(), outcome.Json.GetProperty("failed").GetInt32()));
        Assert.StartsWith($"{bad}:2:", outcome.Json.GetProperty("scenarios")[1].GetProperty("failure").GetString());
    }

    [Fact]
    public void A_mistake_in_the_last_file_stops_all_from_running()
    {
        var outcome = Run("run", "chipper/work-cycle", _shop.Write("typo.scenario", "machine chipper\n\npress estp\n"));
        Assert.Equal((2, ""), (outcome.Code, outcome.Out));
        Assert.Contains("typo.scenario:3: unknown control", outcome.Error);
    }

    [Fact]
    public void A_scenario_finds_its_profile_and_procedures_beside_it()
    {
        _shop.Write("small.toml", "machine = \"chipper\"\ndrive.power_kw = 25");
        _shop.Write("procedures.txt", "procedure check\nexpect drive.power_kw = 25\nend");
        _shop.Write("a.scenario", "profile small.toml\ncall check");
        Assert.EndsWith("1 passed, 0 failed", Run("run", _shop.Folder).Out.TrimEnd());
    }

    [Theory]
    [InlineData("en", "0.02,")]
    [InlineData("hr", "0,02;")]
    public void A_trace_has_a_row_for_each_cycle_in_the_spreadsheets_dialect(string dialect, string firstRow)
    {
        Run("run", _shop.Write("t.scenario", "machine chipper\nwait 1 s"), "--out", _shop.PathOf("out"), "--csv", dialect);
        var path = Assert.Single(Directory.GetFiles(_shop.PathOf("out"), "*.csv"));
        Assert.Equal([0xEF, 0xBB, 0xBF], File.ReadAllBytes(path)[..3]);
        var rows = File.ReadAllLines(path);
        Assert.Equal(51, rows.Length);
        Assert.StartsWith(firstRow, rows[1]);
    }

    [Fact]
    public void A_title_stays_text_on_the_page_and_in_the_terminal()
    {
        const string Title = "<script>[red]Čačak</script> {0} & \"co\"";
        var outcome = Run("run", _shop.Write("t.scenario", $"name {Title}\nmachine chipper\nwait 0.1 s"), "--out", _shop.Folder);
        Assert.Contains(Title, outcome.Out);
        Assert.Contains("&lt;script&gt;[red]Čačak&lt;/script&gt; {0} &amp; &quot;co&quot;", File.ReadAllText(_shop.PathOf("index.html")));
    }

    private string Edited(string machine, string edit) => _shop.Write("edited.toml", $"format = 1\nmachine = \"{machine}\"\n{edit}\n");
}
