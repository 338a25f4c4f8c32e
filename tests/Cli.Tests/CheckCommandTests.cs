using static AttachmentController.Cli.Tests.Workshop;

namespace AttachmentController.Cli.Tests;

public sealed class CheckCommandTests : IDisposable
{
    private readonly Workshop _shop = new();

    public void Dispose() => _shop.Dispose();

    [Fact]
    public void Json_has_the_promised_shape_and_follows_a_changed_dimension()
    {
        var outcome = Run("check", "post-driver", "--set", "post.length_mm=3000", "--json");
        Assert.Equal(0, outcome.Code);
        Assert.True(outcome.Json.GetProperty("ok").GetBoolean());
        Assert.Equal(558.0, outcome.Json.GetProperty("results").GetProperty("crowd_limit_n").GetDouble(), 0.1);
        Assert.All(outcome.Json.GetProperty("checks").EnumerateArray(), check =>
            Assert.Equal(["name", "value", "limit", "unit", "verdict"], check.EnumerateObject().Take(5).Select(field => field.Name)));
    }

    [Fact]
    public void A_design_that_fails_exits_1_and_still_prints_its_results()
    {
        var outcome = Run("check", "post-driver", "--set", "mast.rod_mm=16", "--json");
        Assert.Equal((1, false), (outcome.Code, outcome.Json.GetProperty("ok").GetBoolean()));
        Assert.Equal(1892 * Math.Pow(16 / 28.0, 4), outcome.Json.GetProperty("results").GetProperty("mast_rod_allowed_n").GetDouble(), 0.5);
    }

    [Fact]
    public void A_printed_profile_checks_like_the_built_in_one()
    {
        var file = _shop.Write("my winch.toml", Run("profile", "winch").Out);
        Assert.Equal(Run("check", "winch", "--json").Out, Run("check", file, "--json").Out);
    }

    [Fact]
    public void The_table_marks_the_governing_check_and_the_report_shows_the_working()
    {
        var outcome = Run("check", "hay-rake", "--out", _shop.Folder);
        Assert.Matches(@"derated +> \w+", outcome.Out);
        Assert.Contains("It sets the limit", File.ReadAllText(_shop.PathOf("index.html")));
    }

    [Theory]
    [InlineData("Did you mean 'winch'?", "check", "wnch")]
    [InlineData("no such file", "check", "missing.toml")]
    [InlineData("Did you mean 'rope.diameter_mm'?", "check", "winch", "--set", "rope.diameter=20")]
    [InlineData("out of range", "check", "winch", "--set", "rope.diameter_mm=-1")]
    [InlineData("not a number", "check", "winch", "--set", "rope.diameter_mm=thick")]
    [InlineData("KEY=VALUE", "check", "winch", "--set", "rope.diameter_mm")]
    [InlineData("attachctl check --help", "check")]
    [InlineData("Did you mean '--json'?", "check", "winch", "--jsn")]
    [InlineData("Did you mean '--json'?", "run", "winch", "--jsn")]
    [InlineData("--out needs a value", "check", "winch", "--out", "--json")]
    [InlineData("--csv 7: give en or hr", "run", "winch", "--csv", "7")]
    [InlineData("--sample x: give a whole number from 1", "faults", "winch", "--sample", "x")]
    [InlineData("--sample 0: give a whole number from 1", "faults", "winch", "--sample", "0")]
    [InlineData("a profile, not a scenario", "run", "mine.toml")]
    [InlineData("a scenario, not a profile", "check", "mine.scenario")]
    [InlineData("Did you mean 'check'?", "chek")]
    public void Bad_input_exits_2_with_one_line_that_names_the_cause(string cause, params string[] args)
    {
        var outcome = Run(args);
        Assert.Equal((2, ""), (outcome.Code, outcome.Out));
        Assert.Contains(cause, Assert.Single(outcome.Error.TrimEnd().Split('\n')));
    }

    [Fact]
    public void The_report_says_at_its_top_what_was_changed()
    {
        Run("check", "winch", "--set", "top_pin.diameter_mm=22", "--out", _shop.Folder);
        Assert.Contains("built-in profile: <code>top_pin.diameter_mm = 22</code>", File.ReadAllText(_shop.PathOf("index.html")));
    }

    [Fact]
    public void Help_may_be_asked_for_as_a_command() => Assert.Equal((Run(), Run("run", "--help")), (Run("help"), Run("help", "run")));

    [Fact]
    public void A_file_over_the_size_limit_is_refused() =>
        Assert.Contains("larger than the limit", Run("check", _shop.Write("big.toml", new string('#', 2 << 20))).Error);

    [Fact]
    public void Every_command_has_help_with_an_example_that_parses()
    {
        var root = CommandLine.Root(new Terminal(TextWriter.Null, TextWriter.Null));
        Assert.All(root.Subcommands.Cast<Verb>(), verb =>
        {
            Assert.Contains($"attachctl {verb.Example}", Run(verb.Name, "--help").Out);
            Assert.Empty(root.Parse(verb.Example.Split(" > ")[0]).Errors);
        });
    }
}
