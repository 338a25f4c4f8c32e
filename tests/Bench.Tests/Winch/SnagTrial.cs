using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Plant;
using AttachmentController.Plant.Winch;
using AttachmentController.Sizing.Winch;

namespace AttachmentController.Bench.Tests.Winch;

internal readonly record struct Snag(double SpeedMps, double PeakKn);

/// <summary>The same log runs into the same rigid snag behind the large tractor, under the firmware or under a fixed relief valve.</summary>
internal static class SnagTrial
{
    private const double RunUpM = 3;

    // The valves' own figures: the duties between which the spool meters, and the share of the limit that a fitter would set.
    private const double OpensAt = 0.2, FullyOpenAt = 0.9, SetShare = 0.93;

    public static Snag WithFirmware(double ropeM, double logKg)
    {
        using var run = new ScenarioRun(Approach(ropeM, logKg));
        run.Play();
        return Meet((WinchMachine)run.Rig.Machine, ropeM, run.Rig.Step);
    }

    /// <summary>A plain winch: the lever is fully over, with a flow for the rated speed on the top layer and a pressure for the first.</summary>
    public static Snag WithFixedRelief(double ropeM, double logKg)
    {
        using var rig = new Rig(Approach(ropeM, logKg).Setup);
        var (winch, profile) = ((WinchMachine)rig.Machine, (WinchProfile)rig.Profile);
        var results = rig.Design.Results().ToDictionary(result => result.Name, result => result.Value);
        var opening = results["flow_limit_layer3_lpm"] * profile.MotorVolumetricEfficiency.Value / profile.ValveFlowLpm.Value;
        var (leastBar, mostBar) = (profile.ReliefMinBar.Value, profile.ReliefMaxBar.Value);
        Drive("relief_coil", (SetShare * results["pull_limit_layer1_bar"] - leastBar) / (mostBar - leastBar));
        Drive("pull_coil", double.Lerp(OpensAt, FullyOpenAt, opening));
        Drive("supply_valve", 1);
        Drive("brake_coil", 1);
        winch.Happenings.Single(happening => happening.Name == "hook_log").Happen();
        return Meet(winch, ropeM, winch.Step);

        void Drive(string coil, double duty) => winch.Harness.Outputs.Single(output => output.Name == coil).Drive = duty;
    }

    private static Scenario Approach(double ropeM, double logKg) => Scenario.Parse(
        FormattableString.Invariant($"""
            machine winch
            with tractor.flow_lpm 138
            with tractor.pressure_bar 200
            given log_kg {logKg}
            given start_rope_m {ropeM + RunUpM}
            stored rope_out_m {ropeM + RunUpM}
            stored rope_known 1
            arm
            do hook_log
            press pull
            """),
        nameof(SnagTrial)).Single();

    private static Snag Meet(WinchMachine winch, double ropeM, Action step)
    {
        for (var timeS = 0.0; winch.Drum.RopeOutM > ropeM; timeS += Machine.StepS)
        {
            if (timeS > 120) throw new InvalidOperationException("The log never reached the snag.");
            step();
        }

        var snag = new Snag(winch.Drum.RopeSpeedMps, 0);
        winch.Load.Snag();
        for (var timeS = 0.0; timeS < 5; timeS += Machine.StepS)
        {
            step();
            snag = snag with { PeakKn = Math.Max(snag.PeakKn, winch.Load.PullN / 1000) };
        }

        return snag;
    }
}
