using AttachmentController.Plant;
using AttachmentController.Plant.Winch;
using AttachmentController.Sizing.Winch;

namespace AttachmentController.Bench.Tests.Winch;

public sealed class CeilingTests
{
    [Theory]
    [InlineData("rated_pull_kn", 65, 65)]
    [InlineData("rope.break_kn", 180, 40)]
    [InlineData("rope.diameter_mm", 15, 41)]
    [InlineData("hook.capacity_kg", 5000, 49.05)]
    public void A_design_that_allows_too_much_does_not_move_the_monitors(string key, double value, double pullKn)
    {
        var profile = new WinchProfile();
        var winch = new WinchMachine(new MachineSetup(name => name == key ? value : profile.Find(name)!.Value, _ => 1000, Seed: 1));
        double Read(string name) => winch.Probes.Single(probe => probe.Name == name).Read();

        Assert.Equal(pullKn, Read("allowed_pull_kn"), 0.05);
        Assert.Equal(1.246 * pullKn, Read("allowed_peak_kn"), 0.05);
        Assert.Equal(0.5, Read("allowed_speed_mps"));
    }
}
