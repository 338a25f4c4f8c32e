namespace AttachmentController.Sizing.Tests;

/// <summary>Holds the stump puller's calculation to its thesis. Each row starts with the equation's number there.</summary>
public class StumpPullerThesisTests
{
    private static readonly Design BuiltIn = Designs.Of("stump-puller");

    [Theory]
    [InlineData("stump_force_kn", 124.6)]
    [InlineData("pump_flow_lpm", 67.5)]
    [InlineData("lift_limit_bar", 210.2)]
    [InlineData("lift_extend_mps", 0.095)]
    [InlineData("sized_pull_kn", 31.7)]
    [InlineData("finger_allowed_n", 6250)]
    [InlineData("pull_limit_kn", 25)]
    [InlineData("lift_extend_limit_bar", 166)]
    [InlineData("grip_min_bar", 15)]
    [InlineData("grip_max_bar", 19.1)]
    [InlineData("arm_extend_limit_bar", 176.2)]
    [InlineData("stump_pieces_needed", 6)]
    public void Publishes_the_result(string name, double expected) => Designs.AssertNear(expected, BuiltIn.Figure(name), 0.003, name);

    [Theory]
    [InlineData(1, "stump_force_kn", 123.78)]
    [InlineData(2, "stump_lift_force_kn", 967.06)]
    [InlineData(6, "lift_pin.bending:allowed", 400)]
    [InlineData(8, "lift_pin.shear:allowed", 320)]
    [InlineData(9, "lift_weld:Q", 127305)]
    [InlineData(10, "lift_weld:N", 73500)]
    [InlineData(11, "lift_weld:M", 7065427)]
    [InlineData(16, "lift_weld:A", 4785)]
    [InlineData(18, "lift_weld:As", 3585)]
    [InlineData(23, "arm_weld:F", 133518)]
    [InlineData(27, "arm_pin.bending:load", 317.20)]
    [InlineData(29, "arm_pin.shear:load", 69.38)]
    [InlineData(34, "arm_weld:As", 3168)]
    [InlineData(36, "arm_weld:M", 4005540)]
    [InlineData(41, "arm_weld:allowed", 51.28)]
    [InlineData(43, "grip.hold:load", 7900)]
    [InlineData(46, "grip_supply_force_kn", 65.416)]
    [InlineData(51, "grip_pin.bending:allowed", 150)]
    [InlineData(53, "grip_pin.shear:allowed", 120)]
    [InlineData(54, "finger_weld.pull:A", 384)]
    [InlineData(56, "finger_weld.pull:W", 4636.6)]
    [InlineData(72, "asked_flow_lpm", 195.52)]
    [InlineData(80, "shear_bolt.shear:load", 39.29)]
    [InlineData(81, "shear_bolt.shear:allowed", 70)]
    public void Agrees_with_the_printed_result(int equation, string figure, double printed) =>
        Designs.AssertNear(printed, BuiltIn.Figure(figure), 0.01, $"({equation})");

    [Theory]
    [InlineData(3, "lift_extend_mps", 0.00949, 0.0949)]
    [InlineData(4, "lift_retract_mps", 0.0160, 0.1608)]
    [InlineData(14, "lift_weld:W", 344361, 162233)]
    [InlineData(20, "lift_weld:load", 61.71, 85.17)]
    [InlineData(24, "arm_supply_pull_kn", 111.929, 100.14)]
    [InlineData(25, "arm_extend_mps", 0.0100, 0.1008)]
    [InlineData(26, "arm_retract_mps", 0.0134, 0.1344)]
    [InlineData(37, "arm_weld:W", 377664, 176720)]
    [InlineData(39, "arm_weld:load", 50.54, 58.20)]
    [InlineData(48, "grip_extend_mps", 0.01234, 0.1234)]
    [InlineData(49, "grip_retract_mps", 0.0183, 0.1833)]
    [InlineData(59, "finger_weld_torsion_mpa", 2.605, 67.5)]
    [InlineData(60, "finger_weld.pull:load", 46.15, 63.3)]
    [InlineData(61, "lift_limit_bar", 128.2, 210.2)]
    [InlineData(63, "lift_power_kw", 21.17, 34.7)]
    public void Corrects_the_slip(int equation, string figure, double printed, double right)
    {
        Designs.AssertNear(right, BuiltIn.Figure(figure), 0.003, $"({equation})");
        Assert.NotInRange(printed / BuiltIn.Figure(figure), 0.99, 1.01);
    }

    /// <summary>The thesis checks some parts at another force than the one that the controller allows.</summary>
    [Theory]
    [InlineData(5, "lift.force_kn=306", "lift_pin.bending:load", 374.026)]
    [InlineData(7, "lift.force_kn=306", "lift_pin.shear:load", 77.92)]
    [InlineData(50, "grip.max_bar=18.342", "grip_pin.bending:load", 16.97)]
    [InlineData(52, "grip.max_bar=18.342", "grip_pin.shear:load", 4.244)]
    [InlineData(61, "lift.bore_mm=160", "lift_limit_bar", 128.2)]
    [InlineData(63, "lift.bore_mm=160", "lift_power_kw", 21.17)]
    public void Agrees_with_the_printed_result_on_its_inputs(int equation, string inputs, string figure, double printed) =>
        Designs.AssertNear(printed, Designs.Of("stump-puller", inputs).Figure(figure), 0.01, $"({equation})");
}
