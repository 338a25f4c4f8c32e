using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Tests;

/// <summary>Holds the chipper's calculation to its thesis. Each row starts with the equation's number there.</summary>
public class ChipperThesisTests
{
    private static readonly Design BuiltIn = Designs.Of("chipper");

    [Theory]
    [InlineData("disc_rpm", 1205.4)]
    [InlineData("input_torque_nm", 707.4)]
    [InlineData("belts_required", 3.99)]
    [InlineData("belt_force_n", 2829)]
    [InlineData("roller_torque_limit_nm", 62)]
    [InlineData("roller_limit_bar", 120.2)]
    [InlineData("tractor_roller_torque_nm", 98)]
    [InlineData("disc_inertia_kgm2", 2.455)]
    [InlineData("disc_energy_kj", 19.56)]
    [InlineData("full_feed_power_kw", 71)]
    public void Publishes_the_result(string name, double expected) => Designs.AssertNear(expected, BuiltIn.Figure(name), 0.003, name);

    [Theory]
    [InlineData(14, "belt_centres_mm", 407.94)]
    [InlineData(18, "belts_required", 3.99)]
    [InlineData(19, "belt.flexing:v", 14.14)]
    [InlineData(23, "belt.count:β", 2.45)]
    [InlineData(27, "input_torque_nm", 707.355)]
    [InlineData(29, "belt_force_n", 2829.42)]
    [InlineData(33, "belt_shaft_load_n", 3270)]
    [InlineData(40, "input_bearing.life:P", 4439.89)]
    [InlineData(42, "input_shaft.journal:M", 286673.87)]
    [InlineData(56, "input_shaft.journal:σf", 44.8)]
    [InlineData(57, "input_shaft.journal:safety reached", 4.1)]
    [InlineData(61, "input_shaft.journal_shoulder:βf", 2.12)]
    [InlineData(65, "input_shaft.journal_shoulder:σf", 31.49)]
    [InlineData(66, "input_shaft.journal_shoulder:safety reached", 2.44)]
    [InlineData(68, "input_shaft.seat_shoulder:βf", 1.45)]
    [InlineData(72, "input_shaft.seat_shoulder:σf", 7.6)]
    [InlineData(80, "input_shaft.groove:βt", 1.36)]
    [InlineData(84, "input_shaft.groove:τt", 51.32)]
    [InlineData(85, "input_shaft.groove:safety reached", 1.73)]
    [InlineData(90, "input_shaft.pin_hole:τt", 41.17)]
    [InlineData(91, "input_shaft.pin_hole:safety reached", 2.95)]
    [InlineData(93, "input_shaft.neck:βt", 1.19)]
    [InlineData(97, "input_shaft.neck:τt", 82.49)]
    [InlineData(98, "input_shaft.neck:safety reached", 1.42)]
    [InlineData(107, "input_key.pressure:Ft", 25722)]
    [InlineData(108, "input_key.pressure:load", 46.77)]
    [InlineData(109, "input_key.pressure:allowed", 48)]
    [InlineData(111, "input_bearing.life:load", 21490.34)]
    [InlineData(116, "disc_torque_nm", 305.577)]
    [InlineData(119, "disc_bearing.life:P", 5468.46)]
    [InlineData(131, "disc_shaft.far_shoulder:βf", 1.9)]
    [InlineData(135, "disc_shaft.far_shoulder:σf", 8.56)]
    [InlineData(136, "disc_shaft.far_shoulder:safety reached", 5.82)]
    [InlineData(138, "disc_shaft.flange_front:βf", 2.52)]
    [InlineData(145, "disc_shaft.flange_front:σf", 4.75)]
    [InlineData(147, "disc_shaft.flange_front:τt", 5.56)]
    [InlineData(159, "disc_shaft.flange_back:σf", 6.83)]
    [InlineData(163, "disc_shaft.flange_back:load", 21.41)]
    [InlineData(164, "disc_shaft.flange_back:safety reached", 4.24)]
    [InlineData(173, "disc_shaft.step:σf", 14.34)]
    [InlineData(175, "disc_shaft.step:τt", 9.18)]
    [InlineData(177, "disc_shaft.step:load", 30.45)]
    [InlineData(187, "disc_shaft.journal_shoulder:σf", 24.31)]
    [InlineData(189, "disc_shaft.journal_shoulder:τt", 12.22)]
    [InlineData(191, "disc_shaft.journal_shoulder:load", 42.52)]
    [InlineData(192, "disc_shaft.journal_shoulder:safety reached", 2.23)]
    [InlineData(199, "disc_shaft.journal:σf", 27.42)]
    [InlineData(203, "disc_shaft.journal:load", 32)]
    [InlineData(208, "disc_shaft.keyway:τt", 17.34)]
    [InlineData(212, "disc_key.pressure:Ft", 12223.08)]
    [InlineData(216, "disc_bearing.life:load", 34540.76)]
    [InlineData(221, "lower_pins_load_n", 20649.76)]
    [InlineData(223, "top_link_load_n", 17441.2)]
    [InlineData(225, "lower_pin.fork:F", 10324.88)]
    [InlineData(227, "lower_pin.fork:load", 46.93)]
    [InlineData(230, "lower_pin.bending:load", 12.12)]
    [InlineData(233, "lower_pin.shear:load", 13.58)]
    [InlineData(235, "top_weld.sides:F", 4360.3)]
    [InlineData(238, "top_weld.sides:L", 51.17)]
    [InlineData(244, "top_weld.sides:W2", 450)]
    [InlineData(250, "top_weld.sides:τ", 42.25)]
    [InlineData(251, "top_weld.end:σ", 33.86)]
    [InlineData(252, "top_weld.sides:σ", 17.12)]
    [InlineData(253, "top_weld.sides:load", 63.51)]
    [InlineData(254, "top_weld.end:load", 56.66)]
    [InlineData(255, "frame_joint.shear:F", 1604.28)]
    [InlineData(257, "frame_joint.shear:load", 5.65)]
    [InlineData(258, "frame_joint.shear:allowed", 141)]
    [InlineData(260, "frame_joint.hole:load", 10.55)]
    [InlineData(261, "frame_joint.hole:allowed", 270)]
    [InlineData(270, "roller_shaft.torsion:load", 19.84)]
    [InlineData(271, "roller_shaft.fatigue:safety reached", 6.63)]
    [InlineData(274, "roller_coupling.weld:τ", 7.59)]
    [InlineData(275, "roller_coupling.weld:load", 10.18)]
    [InlineData(279, "roller_shaft.weld:τ", 29.24)]
    [InlineData(280, "roller_shaft.weld:load", 39.23)]
    public void Agrees_with_the_printed_figure(int equation, string figure, double printed) =>
        Designs.AssertNear(printed, BuiltIn.Figure(figure), 0.01, $"({equation})");

    [Theory]
    [InlineData(20, "belt.flexing:load", 13.85, 14.14)]
    [InlineData(77, "input_shaft.keyway:τt", 30.43, 45.75)]
    [InlineData(78, "input_shaft.keyway:safety reached", 2.35, 1.555)]
    [InlineData(103, "input_shaft.spline:τt", 109.84, 105.4)]
    [InlineData(104, "input_shaft.spline:safety reached", 1.33, 1.381)]
    [InlineData(149, "disc_shaft.flange_front:load", 19.57, 18.26)]
    [InlineData(150, "disc_shaft.flange_front:safety reached", 4.63, 4.97)]
    [InlineData(169, "disc_shaft.step:βt", 1.56, 1.6)]
    [InlineData(178, "disc_shaft.step:safety reached", 2.9, 3.035)]
    [InlineData(204, "disc_shaft.journal:safety reached", 3.35, 3.253)]
    [InlineData(209, "disc_shaft.keyway:safety reached", 3.94, 2.355)]
    [InlineData(213, "disc_key.pressure:load", 39.39, 49.17)]
    public void Corrects_the_printed_figure(int equation, string figure, double printed, double right)
    {
        Designs.AssertNear(right, BuiltIn.Figure(figure), 0.003, $"({equation})");
        Assert.True(Math.Abs(printed / right - 1) > 0.01, "A printed figure this close belongs with those that agree.");
    }

    [Fact]
    public void The_elements_give_the_figures_that_are_not_checks()
    {
        Designs.AssertNear(1984.9, VBelt.LengthMm(400, 500, 224), 0.01, "(7)");
        Designs.AssertNear(1.03, VBelt.WedgeFriction(0.3, 34), 0.01, "(25)");
        Designs.AssertNear(246.63, VBelt.SlackN(2829.42, 1.03, 2.45), 0.01, "(30)");
        Designs.AssertNear(87.5, Shaft.BendingMpa(286673.87, 32), 0.01, "(43)");
        Designs.AssertNear(0.78, Shaft.StrengthRatio(350, 260), 0.01, "(47)");
        Designs.AssertNear(26, Shaft.TorsionMpa(62, 22.85), 0.01, "(264)");
    }

    [Fact]
    public void The_spline_is_the_only_weakness_and_the_disc_bearing_is_nearly_used_up()
    {
        Assert.Equal(Verdict.Advisory, BuiltIn.Verdict);
        Assert.Equal("input_shaft.spline", Assert.Single(BuiltIn.Checks(), check => check.Verdict != Verdict.Pass).Name);
        Assert.InRange(BuiltIn.Check("disc_bearing.life").Utilisation, 0.98, 0.99);
    }
}
