using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Tests;

/// <summary>Holds the winch's calculation to its thesis. Each row starts with the equation's number there.</summary>
public class WinchThesisTests
{
    private static readonly Design BuiltIn = Designs.Of("winch");

    [Theory]
    [InlineData("rope_required_break_kn", 292.5)]
    [InlineData("drum_hoop_stress_mpa", 77.05)]
    [InlineData("drum_bending_stress_mpa", 26.47)]
    [InlineData("pull_limit_kn", 65)]
    [InlineData("pull_limit_layer1_bar", 196.1)]
    [InlineData("pull_limit_layer2_bar", 210.2)]
    [InlineData("pull_limit_layer3_bar", 224.3)]
    [InlineData("tractor_pull_layer1_kn", 63.0)]
    [InlineData("tractor_pull_layer2_kn", 58.8)]
    [InlineData("tractor_pull_layer3_kn", 55.1)]
    [InlineData("rotor_mass_kg", 847)]
    public void Publishes_the_result(string name, double expected) => Designs.AssertNear(expected, BuiltIn.Figure(name), 0.003, name);

    [Theory]
    [InlineData(3, "rope.break:load", 292.5)]
    [InlineData(5, "rope.break:allowed", 296)]
    [InlineData(10, "rope.bend:load", 342)]
    [InlineData(11, "drum.capacity:load", 56.4)]
    [InlineData(18, "drum.hoop:load", 77.05)]
    [InlineData(21, "drum.bending:load", 26.47)]
    [InlineData(25, "drum.combined:load", 103.52)]
    [InlineData(26, "drum.combined:allowed", 117.5)]
    [InlineData(32, "rope_clamp.bolts:allowed", 360)]
    [InlineData(42, "bearing.life:n", 18.9)]
    [InlineData(60, "drum_joint.slip:Fv", 37440)]
    [InlineData(65, "lower_lug.weld:G", 6922.9)]
    [InlineData(69, "top_link_load_n", 28829.5)]
    [InlineData(70, "lower_link_load_n", 31689.9)]
    [InlineData(73, "lower_lug.weld:A", 1946)]
    [InlineData(74, "lower_lug.weld:W", 47924.3)]
    [InlineData(76, "lower_lug.weld:allowed", 145.6)]
    [InlineData(80, "lower_lug.weld:load", 11.3)]
    [InlineData(83, "top_lug.weld:A", 1024)]
    [InlineData(84, "top_lug.weld:load", 14.1)]
    [InlineData(93, "lower_pin.fork:F", 32437.3)]
    [InlineData(93, "lower_pin.fork:load", 22.4)]
    [InlineData(94, "lower_pin.eye:load", 21.9)]
    [InlineData(95, "lower_pin.bending:load", 83.12)]
    [InlineData(96, "lower_pin.shear:load", 24.56)]
    [InlineData(101, "top_pin.fork:load", 22.4)]
    [InlineData(102, "top_pin.eye:load", 21.17)]
    [InlineData(103, "top_pin.bending:load", 106.15)]
    [InlineData(110, "mast_foot.weld:load", 54.13)]
    [InlineData(113, "carrier.weld:A", 4920)]
    [InlineData(115, "carrier.weld:W", 795951.9)]
    [InlineData(117, "carrier.weld:FA", 57720.5)]
    [InlineData(122, "beam.weld:A", 3696)]
    [InlineData(123, "beam.weld:W", 168036.2)]
    [InlineData(130, "beam.weld:load", 112.43)]
    public void Agrees_with_the_printed_figure(int equation, string figure, double printed) =>
        Designs.AssertNear(printed, BuiltIn.Figure(figure), 0.01, $"({equation})");

    [Theory]
    [InlineData(36, "axle.bending:RB", 32269.97, 32919)]
    [InlineData(43, "bearing.life:load", 57543.1, 58596)]
    [InlineData(85, "top_lug.weld:allowed", 145.6, 160)]
    [InlineData(104, "top_pin.shear:load", 21.8, 27.79)]
    [InlineData(119, "carrier.weld:load", 24.25, 24.81)]
    public void Corrects_the_printed_figure(int equation, string figure, double printed, double right)
    {
        Designs.AssertNear(right, BuiltIn.Figure(figure), 0.003, $"({equation})");
        Assert.True(Math.Abs(printed / right - 1) > 0.01, "A printed figure this close belongs with those that agree.");
    }

    /// <summary>The thesis sizes the drive on the bare drum, where the design takes the rope's centre on the worst layer.</summary>
    [Fact]
    public void The_elements_give_the_printed_figures_on_the_bare_drum()
    {
        Designs.AssertNear(100, Drum.EndPlateMpa(6500, 180, 508, 8.45), 0.01, "(29)");
        Designs.AssertNear(1.53, Rope.ClampBoltMpa(52000, 225, 17.294, 24.5, 0.1) / 360, 0.01, "(34)");
        Designs.AssertNear(16846.9, Drum.TorqueNm(65000, 508, 0.98), 0.01, "(45)");
        Designs.AssertNear(7.5, Drum.Rpm(0.2, 508), 0.01, "(47)");
        Designs.AssertNear(54.02, HydraulicMotor.FlowLpm(54.8, 887.25, 0.9), 0.01, "(50)");
        Designs.AssertNear(149.14, HydraulicMotor.TorqueNm(54.8, 190, 0.9), 0.01, "(52)");
        Designs.AssertNear(13.857, Shaft.PowerKw(149.14, 887.25), 0.01, "(53)");
        Designs.AssertNear(18.8, Drum.Rpm(0.5, 508), 0.01, "(55)");
        Designs.AssertNear(135.4, HydraulicMotor.FlowLpm(54.8, 2224, 0.9), 0.01, "(57)");
        Designs.AssertNear(157, HydraulicMotor.TorqueNm(54.8, 200, 0.9), 0.01, "(58)");
        Designs.AssertNear(36.565, Shaft.PowerKw(157, 2224), 0.01, "(59)");
        Designs.AssertNear(12.6, BuiltIn.Figure("drum_joint.slip:load") * 508 / BuiltIn.Figure("drum_joint.slip:Dn"), 0.01, "(61)");
        Designs.AssertNear(242.24, Brake.RequiredHoldingNm(151.4, 1.6), 0.01, "(64)");
    }

    [Fact]
    public void The_larger_tractor_would_pass_the_rated_pull_and_speed()
    {
        Design design = Designs.Of("winch", "tractor.pressure_bar=200 tractor.flow_lpm=138");
        Assert.Equal(66.3, design.Figure("tractor_pull_layer1_kn"), 0.05);
        Assert.Equal(0.60, design.Figure("tractor_speed_layer3_mps"), 0.006);
        Assert.Equal(65, design.Figure("pull_limit_kn"));
    }
}
