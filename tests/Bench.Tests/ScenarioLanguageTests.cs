using AttachmentController.Bench.Scenarios;
using AttachmentController.Files;

namespace AttachmentController.Bench.Tests;

public sealed class ScenarioLanguageTests
{
    [Theory]
    [InlineData("expect 1 + 2 * 3 = 7 and (1 + 2) * 3 = 9 and 8 / 2 - 1 = 3")]
    [InlineData("set supply_v 12,5\nexpect supply_v = 12.5")]
    [InlineData("EXPECT   Supply_V=13.7+-0.2  # a comment")]
    [InlineData("mark\nset supply_v 15\nwait 10ms\nset supply_v 12\nwait 10 ms\nexpect max(supply_v) = 15 and min(supply_v) = 12 and change(supply_v) = -1.8")]
    [InlineData("repeat 3\nrepeat 2\nwait 0.1 s\nend\nend\nexpect elapsed_s = 0.6")]
    [InlineData("procedure pause\nwait 0.25 s\nend\ncall pause\ncall pause\nexpect elapsed_s = 0.5")]
    [InlineData("expect elapsed_s >= 1 within 2 s for 0.5 s\nexpect elapsed_s = 1.5")]
    [InlineData("always supply_v > 13\nwait 0.1 s\nend always\nset supply_v 12\nwait 0.1 s")]
    [InlineData("with drive.power_kw = 30\nexpect drive.power_kw = 30 and input_torque_nm = 530.5 +- 0.1")]
    [InlineData("given supply_v 5\nwait 1 s\nexpect not valve_power and supply_v = 5")]
    public void It_passes(string text) => Assert.Null(Play(text).Failure);

    [Theory]
    [InlineData("expect supply_v > 14", "test:2: 'expect supply_v > 14' failed: supply_v is 13.8")]
    [InlineData("expect moving within 0.5 s", "at 0.5 s")]
    [InlineData("expect elapsed_s < 0.2 for 1 s", "failed after 0.2 s")]
    [InlineData("always supply_v > 13\nwait 0.1 s\nset supply_v 12\nwait 1 s", "test:2: 'always supply_v > 13' failed: supply_v is 12 (at 0.102 s")]
    [InlineData("press estop\narm", "did not arm")]
    [InlineData("expect 0 / 0 < 1", "failed")]
    [InlineData("arm\nexpect fault overvoltage", "state ready")]
    public void It_fails_with_its_line_and_the_values(string text, string failure) => Assert.Contains(failure, Play(text).Failure);

    [Theory]
    [InlineData("pres estop", "test:2: unknown statement 'pres'. Did you mean 'press'?")]
    [InlineData("wait 1 s\npress estp", "test:3: unknown control 'estp'. Did you mean 'estop'?")]
    [InlineData("expect suply_v > 1", "Did you mean 'supply_v'?")]
    [InlineData("wait 5", "needs a unit")]
    [InlineData("wait 1,500 s", "Write 1.500 or 1500")]
    [InlineData("wait 1 s please", "'please' is not understood")]
    [InlineData("set supply_v 99", "out of range")]
    [InlineData("inject reset melted", "unknown failure of reset")]
    [InlineData("with drive.powr_kw 3\nwait 1 s", "test:2: unknown key 'drive.powr_kw'. Did you mean 'drive.power_kw'?")]
    [InlineData("format 2\nwait 1 s", "format 1 only")]
    [InlineData("repeat 2\nwait 1 s", "test:2: this 'repeat' has no 'end'")]
    [InlineData("end", "closes no")]
    [InlineData("seed 1\nseed 2\nwait 1 s", "already given on line 2")]
    [InlineData("procedure a\ncall a\nend\ncall a", "nested more than 16")]
    [InlineData("repeat 100000\nrepeat 100000\nmark\nend\nend", "24 simulated hours")]
    [InlineData("wait 1441 min", "24 simulated hours")]
    [InlineData("", "no statements")]
    public void It_is_refused_before_it_runs(string text, string cause) => Assert.Contains(cause, Assert.Throws<InputException>(() => Bind(text)).Message);

    [Fact]
    public void A_hazard_fails_a_scenario_that_expects_nothing_and_is_recorded_when_allowed()
    {
        const string TwoStuckSpools = "call prepare\ncall hold_control\nwait 2 s\n{0}\npress estop\nwait 3 s";
        var stuck = string.Join('\n', Bind("wait 1 s").Rig.Parts.Where(part => part.Kind == Plant.World.PartKind.Valve && part.Failures[0].Name == "stuck")
            .Select(part => $"inject {part.Name} stuck").Append("inject pressure_valve stuck_shut"));
        var text = TwoStuckSpools.Replace("{0}", stuck, StringComparison.Ordinal);
        Assert.Contains("hazard motion_after_stop", Play(text).Failure);

        var allowed = Play("allow motion_after_stop\nallow restart\n" + text);
        Assert.True(allowed.Passed, allowed.Failure);
        Assert.Contains("motion_after_stop", allowed.Hazards);
    }

    private static ScenarioRun Bind(string text) => new(Scenario.Parse("machine chipper\n" + text, "test").Single());

    private static ScenarioResult Play(string text)
    {
        using var run = Bind(text);
        return run.Play();
    }
}
