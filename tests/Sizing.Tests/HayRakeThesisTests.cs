using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Tests;

/// <summary>Holds the hay rake's calculation to its thesis. Each row starts with the equation's number there.</summary>
public class HayRakeThesisTests
{
    private static readonly Design BuiltIn = Designs.Of("hay-rake");

    [Theory]
    [InlineData("pinion_root_stress_mpa", 280.8)]
    [InlineData("pinion_flank_stress_mpa", 1128.9)]
    [InlineData("pto_torque_limit_nm", 294.7)]
    [InlineData("pto_power_limit_kw", 16.67)]
    public void Publishes_the_result(string name, double expected) => Designs.AssertNear(expected, BuiltIn.Figure(name), 0.003, name);

    [Theory]
    [InlineData(2, "rotor_rpm", 180)]
    [InlineData(5, "pinion.root:T1", 441.5)]
    [InlineData(17, "gear.face_width:R", 120.99)]
    [InlineData(21, "gear.face_width:allowed", 40.33)]
    [InlineData(35, "gear.contact_ratio:allowed", 1.71)]
    [InlineData(36, "pinion.flank:u", 9.003)]
    [InlineData(36, "pinion.flank:Ft", 13829)]
    [InlineData(36, "pinion.root:dm", 63.85)]
    [InlineData(36, "pinion.flank:dv", 67.3)]
    [InlineData(36, "pinion.root:mm", 3.756)]
    [InlineData(38, "pinion.flank:allowed", 916.6)]
    [InlineData(39, "pinion.root:YF", 3.05)]
    [InlineData(40, "pinion.root:allowed", 180)]
    [InlineData(41, "wheel.root:YF", 2.35)]
    [InlineData(42, "wheel.root:allowed", 194.4)]
    [InlineData(43, "link_shaft.keyway:T", 229.89)]
    [InlineData(48, "link_shaft.keyway:safety reached", 2.06)]
    [InlineData(49, "link_key.pressure:Ft", 13136.57)]
    [InlineData(49, "link_key.pressure:load", 65.68)]
    [InlineData(50, "link_bearing.life:Ft", 7200)]
    [InlineData(52, "link_bearing.life:Fr", 2486)]
    [InlineData(57, "link_bearing.life:P", 8932)]
    [InlineData(58, "link_bearing.life:load", 39817)]
    [InlineData(60, "hitch_pin.fork:F", 9034)]
    [InlineData(61, "hitch_pin.fork:load", 22.585)]
    [InlineData(62, "hitch_pin.eye:load", 9.41)]
    [InlineData(63, "hitch_pin.bending:load", 28.23)]
    [InlineData(64, "hitch_pin.shear:load", 14.37)]
    public void Agrees_with_the_printed_figure(int equation, string figure, double printed) =>
        Designs.AssertNear(printed, BuiltIn.Figure(figure), 0.01, $"({equation})");

    [Theory]
    [InlineData(37, "pinion.flank:load", 821.05, 1128.9)]
    [InlineData(39, "pinion.root:load", 117, 280.8)]
    [InlineData(41, "wheel.root:load", 90.24, 216.3)]
    public void Corrects_the_printed_figure(int equation, string figure, double printed, double right)
    {
        Designs.AssertNear(right, BuiltIn.Figure(figure), 0.003, $"({equation})");
        Assert.True(Math.Abs(printed / right - 1) > 0.01, "A printed figure this close belongs with those that agree.");
    }

    [Fact]
    public void The_elements_give_the_figures_that_are_not_checks()
    {
        double coneRad = BevelGear.ConeRad(17, 51);
        Designs.AssertNear(18.43, Maths.Degrees(coneRad), 0.01, "(8)");
        Designs.AssertNear(80.64, BevelGear.Virtual(76.5, coneRad), 0.01, "(24)");
        Designs.AssertNear(725.93, BevelGear.Virtual(229.5, Maths.Pi / 2 - coneRad), 0.01, "(25)");
        Designs.AssertNear(27, Shaft.TorsionMpa(229.89, 34.91), 0.01, "(44)");
        Designs.AssertNear(0.684, Shaft.StrengthRatio(320, 270), 0.01, "(47)");
    }

    [Fact]
    public void Corrects_the_first_trial_of_the_link_shaft() =>
        Designs.AssertNear(60.37, Designs.Of("hay-rake", "link_shaft.diameter_mm=40").Figure("link_shaft.keyway:load"), 0.003, "(47), printed 54.09");

    [Fact]
    public void The_pinion_derates_the_rake_and_is_named_as_the_reason()
    {
        Assert.Equal(Verdict.Derated, BuiltIn.Verdict);
        Assert.Equal("pinion.root", Assert.Single(BuiltIn.Checks(), check => check.Governs).Name);
    }
}
