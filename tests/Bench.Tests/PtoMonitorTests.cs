using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Plant;

namespace AttachmentController.Bench.Tests;

/// <summary>The monitors of the two machines that the PTO drives can trip, and do not take the firmware's word for a limit.</summary>
public sealed class PtoMonitorTests
{
    private const string BothStuck = "inject pto_permit_a stuck/inject pto_permit_b stuck";
    private const string Driven = "call prepare/set pto on/wait 2 s";

    [Theory]
    [InlineData("pto_restart", $"{BothStuck}/wait 1 s")]
    [InlineData("pto_restart", $"{Driven}/press estop/wait 1 s/{BothStuck}/release estop/wait 0.1 s")]
    [InlineData("pto_restart", $"{Driven}/inject processor reset/wait 0.3 s/{BothStuck}/wait 0.1 s")]
    [InlineData("driven_after_stop", $"given pto_stop_input missing/{Driven}/press estop/wait 1 s")]
    public void A_loop_that_is_defeated_trips_a_monitor(string hazard, string lines)
    {
        Assert.Contains(hazard, HazardsOf("chipper", lines));
        Assert.Contains(hazard, HazardsOf("hay-rake", lines));
    }

    [Fact]
    public void A_disc_that_is_driven_with_its_cover_open_trips_a_monitor() =>
        Assert.Contains("driven_unguarded", HazardsOf("chipper", $"given pto_stop_input missing/{Driven}/do open_cover/wait 1 s"));

    // The rake's flanks are at 1128.9 MPa of 916.7 under 459.8 N m, and their stress grows with the root of the torque.
    [Theory]
    [InlineData("chipper", "roller_most_nm", 62)]
    [InlineData("hay-rake", "torque_limit_nm", 303)]
    public void A_design_that_rates_a_torque_far_too_high_does_not_take_the_monitor_with_it(string name, string probe, double mostNm)
    {
        var profile = BuiltIn.Named(name).NewProfile();
        var machine = Machines.Create(name, new MachineSetup(key => profile.Find(key)!.Value, _ => 10_000, 1));
        Assert.Equal(mostNm, machine.Probes.Single(each => each.Name == probe).Read(), 0.01 * mostNm);
    }

    private static List<string> HazardsOf(string machine, string lines)
    {
        using var run = new ScenarioRun(Scenario.Parse($"machine {machine}\n{lines.Replace('/', '\n')}", "test").Single());
        return [.. run.Play().Hazards];
    }
}
