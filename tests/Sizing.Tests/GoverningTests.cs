namespace AttachmentController.Sizing.Tests;

/// <summary>What a builder sees who fits another part to the chipper, the winch or the rake.</summary>
public class GoverningTests
{
    [Theory]
    [InlineData("winch", "rope.diameter_mm=16", "rope.break", "rated_pull_kn")]
    [InlineData("winch", "drum.wall_mm=15", "drum.combined", "rated_pull_kn")]
    [InlineData("winch", "brake.torque_nm=200", "brake.holding", "rated_pull_kn")]
    [InlineData("winch", "top_pin.diameter_mm=22", "top_pin.bending", "rated_pull_kn")]
    [InlineData("winch", "lower_pin.diameter_mm=22", "lower_pin.bending", "rated_pull_kn")]
    [InlineData("winch", "top_pin.cheek_mm=20", "top_pin.fork", "rated_pull_kn")]
    [InlineData("winch", "beam.throat_mm=4", "beam.weld", "rated_pull_kn")]
    [InlineData("chipper", "roller_shaft.diameter_mm=20", "roller_shaft.torsion", "roller.torque_nm")]
    public void A_weak_part_sets_the_limit_at_which_it_is_just_used_up(string machine, string change, string reason, string ratingKey)
    {
        Design design = Designs.Of(machine, change);
        Check check = design.Check(reason);
        Assert.True(design.Ok);
        Assert.True(check.Governs);
        Assert.Equal(Verdict.Derated, check.Verdict);

        Design atLimit = Designs.Of(machine, FormattableString.Invariant($"{change} {ratingKey}={check.Limit!.Value:F4}"));
        Assert.Equal(1, atLimit.Check(reason).Utilisation, 1e-4);
    }

    [Theory]
    [InlineData("chipper", "drive.power_kw=45", "belt.count")]
    [InlineData("chipper", "belt.count=3", "belt.count")]
    [InlineData("chipper", "belt.small_pulley_mm=280", "disc.throw")]
    [InlineData("chipper", "disc_shaft.journal_diameter_mm=40", "disc_shaft.journal_shoulder")]
    [InlineData("chipper", "roller_shaft.diameter_mm=10", "roller_shaft.torsion")]
    [InlineData("winch", "rope.length_m=80", "drum.capacity")]
    [InlineData("winch", "lower_pin.diameter_mm=10", "lower_pin.bending")]
    [InlineData("hay-rake", "clutch.fitted=0", "clutch.setting")]
    [InlineData("hay-rake", "clutch.torque_nm=300", "clutch.setting")]
    [InlineData("hay-rake", "link_shaft.diameter_mm=30", "clutch.setting")]
    [InlineData("hay-rake", "hitch_pin.diameter_mm=12", "hitch_pin.fork")]
    public void A_design_without_a_safe_limit_fails(string machine, string change, string reason)
    {
        Design design = Designs.Of(machine, change);
        Assert.False(design.Ok);
        Assert.Equal(Verdict.Fail, design.Check(reason).Verdict);
    }

    [Fact]
    public void A_tractor_too_small_to_break_the_rake_needs_no_clutch() =>
        Assert.Equal(Verdict.Pass, Designs.Of("hay-rake", "drive.power_kw=16 clutch.fitted=0").Verdict);

    [Fact]
    public void With_stronger_gears_the_link_shaft_is_the_weakest_part_of_the_rake() =>
        Assert.True(Designs.Of("hay-rake", "gear.module_mm=5.5").Check("link_shaft.journal").Governs);
}
