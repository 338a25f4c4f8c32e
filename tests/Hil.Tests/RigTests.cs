using AttachmentController.Bench.Chips;
using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Hil.Rigs;

namespace AttachmentController.Hil.Tests;

/// <summary>The real bindings, on virtual buses that are wired to the virtual board.</summary>
public sealed class RigTests
{
    private static readonly Scenario Moving = Plays.Text(Plays.Moving);

    [Theory]
    [InlineData("winch")]
    [InlineData("chipper")]
    [InlineData("hay-rake")]
    [InlineData("stump-puller")]
    public void A_work_cycle_passes_unchanged_and_takes_its_own_time(string machine)
    {
        var scenario = Plays.BuiltIn($"{machine}/work-cycle");
        using var rig = new VirtualRig(scenario.Setup.Profile);
        using var station = Open(rig, scenario);
        var leadsMs = new SortedSet<double>();
        var result = station.Play(scenario, run => run.Stepped += () => leadsMs.Add(rig.NowMs - run.Rig.TimeMs));
        Assert.True(result.Passed, result.Story());
        Assert.InRange(leadsMs.Max - leadsMs.Min, 0, Fixture.ExchangeMs);
        AssertAllOff(rig, afterMs: 20);
    }

    [Fact(Explicit = true)]
    public void Every_built_in_scenario_passes_or_is_skipped()
    {
        var results = Library.All().ConvertAll(scenario =>
        {
            using var rig = new VirtualRig(scenario.Setup.Profile);
            using var station = Open(rig, scenario);
            return station.Play(scenario);
        });
        TestContext.Current.TestOutputHelper!.WriteLine(string.Join(", ", results.CountBy(result => result.Verdict)));
        Assert.All(results, result => Assert.True(result.Failure is null, result.Story()));
    }

    [Theory]
    [InlineData("inject estop_a short\nwait 2 s\nexpect fault stop_chain_shorted\nexpect not valve_power")]
    [InlineData("call prepare\ninject pay_out_coil off\ncall hold_control\nexpect fault pay_out_coil_open within 2 s\nexpect not moving")]
    [InlineData("call prepare\ninject pull_pressure off\nexpect fault pull_pressure_signal_low within 0.2 s")]
    [InlineData("arm\nset supply_v 8\nexpect fault undervoltage within 0.1 s\nexpect not valve_power within 0.1 s")]
    [InlineData("arm\npower off\nexpect not valve_power within 0.1 s\nwait 1 s\npower on\nexpect state safe within 3 s")]
    [InlineData("given start_rope_m 12.5\nstored rope_out_m 12.5\nstored rope_known 1\narm\nexpect reported(rope_out) = 12.5 +- 0.01")]
    public void The_rig_makes_failures_supply_changes_and_stored_values(string lines)
    {
        var result = PlayOnWinch(Plays.Text("machine winch\n" + lines));
        Assert.True(result.Passed, result.Story());
    }

    [Fact]
    public void The_duty_that_the_plant_gets_is_the_controllers()
    {
        using var rig = new VirtualRig(Moving.Setup.Profile);
        using var station = Open(rig, Moving);
        var (read, driven) = (new HashSet<double>(), new HashSet<double>());
        station.Play(Moving, run => run.Stepped += () =>
        {
            read.UnionWith(run.Rig.Machine.Harness.Outputs.Select(output => output.Drive));
            driven.UnionWith(rig.Plug.Harness.Outputs.Select(output => output.Drive));
        });
        Assert.True(driven.Count > 5);
        Assert.Equal(driven.Order(), read.Order());
    }

    [Theory]
    [InlineData("coils_live = 0 and fault emergency_stop within 0.05 s", true)]
    [InlineData("not moving and fault emergency_stop within 0.05 s", false)]
    public void The_report_may_lag_but_the_true_state_may_not(string condition, bool passes) =>
        Assert.Equal(passes, PlayOnWinch(Plays.Text($"{Plays.Moving}press estop\nexpect {condition}")).Passed);

    [Fact]
    public void A_controller_that_does_not_stop_fails_the_scenario()
    {
        using var rig = new VirtualRig(Moving.Setup.Profile) { ContactWiring = contacts => contacts | 3 };
        var scenario = Plays.Text(Plays.Moving + "press estop\nwait 1 s");
        using var station = Open(rig, scenario);
        Assert.Contains("hazard coil_after_stop", station.Play(scenario).Failure, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("unplugged", "the rig is lost: The adapter has gone", 500)]
    [InlineData("contacts", "the rig is lost: its low contact expander, at address 1, does not answer", 20)]
    [InlineData("coils", "the rig is lost: its coil expander", 20)]
    [InlineData("converter", "the rig is lost: its duty converter does not answer", 20)]
    [InlineData("pause", "the rig is late", 20)]
    [InlineData("slow bus", "the rig is late", 20)]
    [InlineData("line", "the controller is lost", 20)]
    [InlineData("interrupt", "interrupted", 20)]
    public void A_failure_in_mid_motion_ends_the_run_with_everything_off(string failure, string cause, int offAfterMs)
    {
        using var rig = new VirtualRig(Moving.Setup.Profile);
        using var interrupt = new CancellationTokenSource();
        using var station = new RigStation(rig.Open(interrupt.Token), [Moving]);
        var result = station.Play(Moving, Plays.OnceMoving(failure switch
        {
            "unplugged" => () => rig.IsUnplugged = true,
            "contacts" => rig.LowContacts.Reset,
            "coils" => () => rig.Coils.Failure = ChipFailure.Dead,
            "converter" => () => rig.Converter.Failure = ChipFailure.Dead,
            "pause" => () => rig.WaitUntil(rig.NowMs + 50),
            "slow bus" => () => rig.TransferMs = 10,
            "line" => () => rig.Break("link", "off"),
            _ => interrupt.Cancel,
        }));
        Assert.StartsWith(cause, result.Failure, StringComparison.Ordinal);
        Assert.StartsWith(cause, station.Ending, StringComparison.Ordinal);
        AssertAllOff(rig, offAfterMs);
    }

    [Fact]
    public void A_bus_as_slow_as_USB_stretches_the_exchanges_and_not_the_time()
    {
        using var rig = new VirtualRig(Moving.Setup.Profile) { TransferMs = 0.5 };
        using var station = Open(rig, Moving);
        Assert.Null(station.Play(Moving).Failure);
        Assert.InRange(station.Timing["worst_exchange_gap_ms"], Fixture.ExchangeMs + 1, 20);
    }

    [Fact]
    public void A_controller_that_dies_cannot_pass_by_standing_still()
    {
        var scenario = Plays.Text("machine winch\nexpect not moving for 0.5 s");
        using var rig = new VirtualRig(scenario.Setup.Profile);
        using var station = Open(rig, scenario);
        var result = station.Play(scenario, run => run.Stepped += () => rig.Break("logic_supply", "off"));
        Assert.StartsWith("the controller is lost", result.Failure, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("machine chipper", null, "wrong attachment: the rig's plug is that of the winch, not of the chipper")]
    [InlineData("machine winch\nwith tractor.flow_lpm 138", null, "wrong profile: the controller's tractor.flow_lpm is not the scenario's")]
    [InlineData("machine winch", "coding_plug", "wrong attachment: the controller's coding plug names none")]
    [InlineData("machine winch", "link", "no controller answers on the Modbus line")]
    public void The_wrong_controller_ends_the_run_before_anything_is_played(string heading, string? deadPart, string cause)
    {
        var scenario = Plays.Text(heading + "\narm");
        using var rig = new VirtualRig(Moving.Setup.Profile);
        if (deadPart is not null) rig.Break(deadPart, "off");
        using var station = Open(rig, scenario);
        var result = station.Play(scenario);
        Assert.StartsWith(cause, result.Failure, StringComparison.Ordinal);
        Assert.Equal(0, result.TimeMs);
        AssertAllOff(rig, afterMs: 20);
    }

    [Fact]
    public void A_controller_without_a_stored_profile_is_refused()
    {
        using var rig = new VirtualRig(Moving.Setup.Profile);
        Array.Clear(rig.Board.Memory.Bytes);
        using var station = Open(rig, Moving);
        Assert.StartsWith("wrong profile: the controller has none stored", station.Play(Moving).Failure, StringComparison.Ordinal);
    }

    [Fact]
    public void Of_a_scenario_for_all_machines_the_one_that_is_plugged_in_is_played()
    {
        var scenarios = Scenario.Parse("machine all\narm", "all.scenario");
        using var rig = new VirtualRig(Moving.Setup.Profile);
        using var station = Open(rig, [.. scenarios]);
        Assert.Equal(
            BuiltIn.Definitions.Select(definition => definition.Name == "winch" ? "passed" : "skipped"),
            scenarios.ConvertAll(scenario => station.Play(scenario).Verdict));
    }

    [Theory]
    [InlineData("inject converter_0 dead", "the rig cannot break a real controller's converter_0")]
    [InlineData("inject pull_coil stuck", "the rig cannot short a coil")]
    [InlineData("panel connect", "the rig takes the panel's place")]
    [InlineData("expect panel live within 1 s", "the rig takes the panel's place")]
    [InlineData("clock 5\narm", "a real controller's clock cannot be set")]
    [InlineData("given start_rope_m 3\nstored rope_out_m 3\nstored rope_known 0\narm", "this stored rope_known cannot be written")]
    [InlineData("stored held_bar 50\narm", "this stored held_bar cannot be written")]
    [InlineData("set supply_v 24\nwait 1 s", "the rig's supply ends at 18 V")]
    public void What_the_rig_cannot_do_is_skipped(string lines, string reason)
    {
        var result = PlayOnWinch(Plays.Text("machine winch\n" + lines));
        Assert.Equal("skipped", result.Verdict);
        Assert.Contains(reason, result.SkipReason, StringComparison.Ordinal);
    }

    private static RigStation Open(VirtualRig rig, params Scenario[] scenarios) => new(rig.Open(TestContext.Current.CancellationToken), scenarios);

    private static ScenarioResult PlayOnWinch(Scenario scenario)
    {
        using var rig = new VirtualRig(Moving.Setup.Profile);
        using var station = Open(rig, scenario);
        return station.Play(scenario);
    }

    private static void AssertAllOff(VirtualRig rig, int afterMs)
    {
        rig.WaitUntil(rig.NowMs + afterMs);
        Assert.True(rig.IsAllOff);
    }
}
