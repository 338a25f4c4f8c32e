using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.StumpPuller;

/// <summary>The stump puller's limits. Each is a ceiling, but for <see cref="GripMinDbar"/>.</summary>
public sealed class StumpPullerDesign : Design
{
    /// <summary>The largest stump for which <see cref="StumpForceN"/> has a figure.</summary>
    public const int LargestStumpCm = 120;

    /// <summary>What the proportional valve and the holding valve take between the fixed valve and the fingers.</summary>
    public const int GripValvesLossBar = 1;

    /// <summary>Its force and pressure limits are those that give <see cref="PullLimitN"/>, without the arm's own weight.</summary>
    public readonly CylinderLimits Lift;

    public readonly CylinderLimits Arm;

    /// <summary>For one finger. Its extend limit is the top of the grip window.</summary>
    public readonly CylinderLimits Grip;

    public readonly CylinderLimits Swing;
    public readonly CylinderLimits Leg;

    /// <summary>The pull on the stump, with the leg down.</summary>
    public readonly int PullLimitN;

    /// <summary>The pull above which the leg must be down.</summary>
    public readonly int PullWithoutLegLimitN;

    /// <summary>The least grip pressure that holds <see cref="PullLimitN"/>, or more, in 0.1 bar.</summary>
    public readonly int GripMinDbar;

    /// <summary>In 0.1 bar.</summary>
    public readonly int GripMaxDbar;

    /// <summary>All that the functions have to share, at the PTO's working speed, in ml/min.</summary>
    public readonly int FlowLimitMlpm;

    /// <summary>To either side, in 0.01°.</summary>
    public readonly int SwingRangeCdeg;

    /// <summary>The most that the lift cylinder may have, for the pull and the arm's weight together, in 0.1 bar.</summary>
    public readonly int LiftCeilingDbar;

    /// <summary>The moment about the arm's pivot for each 0.1 bar in the lift cylinder, before friction.</summary>
    public readonly int LiftNmmPerDbar;

    /// <summary>The lift cylinder's lever about that pivot.</summary>
    public readonly int LiftLeverMm;

    /// <summary>The weight of the arms and the gripper, at the gripper.</summary>
    public readonly int ArmWeightN;

    private readonly int[] _stumpForceN = new int[LargestStumpCm + 1];

    public StumpPullerDesign(StumpPullerProfile profile)
    {
        var limits = new StumpPullerLimits(this, profile);
        profile.Structure.Check(this, profile, limits);

        double pullKn = Result("pull_limit_kn", limits.Pull.Value);
        PullLimitN = Maths.Floor(pullKn * 1000);
        PullWithoutLegLimitN = Maths.Floor(Result("pull_without_leg_limit_kn", Maths.Min(pullKn, limits.PullWithoutLeg.Value)) * 1000);
        Result("supply_limit_bar", limits.Supply.Value);
        FlowLimitMlpm = Maths.Floor(Result("flow_limit_lpm", limits.Flow.Value) * 1000);
        GripMinDbar = -Maths.Floor(-10 * Result("grip_min_bar", limits.LeastGripBar));
        GripMaxDbar = Maths.Floor(Result("grip_max_bar", limits.Grip.Value) * 10);
        SwingRangeCdeg = Maths.Floor(Result("swing_range_deg", profile.SwingRangeDeg.Value) * 100);
        Result("gripper_travel_mm", profile.HighestMm.Value - profile.LowestMm.Value);

        double liftN = pullKn * 1000 * limits.LeverRatio;
        double liftBar = Maths.Min(limits.Supply.Value, profile.LiftRatedBar.Value);
        double otherBar = Maths.Min(limits.Supply.Value, profile.CylinderRatedBar.Value);
        double efficiency = profile.CylinderEfficiency.Value;
        double gripN = Cylinder.ForceN(limits.Grip.Value, profile.Grip.PistonMm2, efficiency);
        Lift = Function(profile, profile.Lift, liftN, liftBar, profile.LiftEfficiency.Value, profile.LiftFlowLpm);
        Arm = Function(profile, profile.Arm, limits.Arm.Value * 1000, otherBar, efficiency, profile.ArmFlowLpm);
        Grip = Function(profile, profile.Grip, gripN, otherBar, efficiency, profile.GripFlowLpm);
        Swing = Function(profile, profile.Swing, limits.Swing.Value * 1000, otherBar, efficiency, profile.SwingFlowLpm);
        Leg = Function(profile, profile.Leg, limits.Leg.Value * 1000, otherBar, efficiency, profile.LegFlowLpm);

        double allowedBar = Cylinder.PressureBar(limits.LiftAllowedN, profile.Lift.PistonMm2, 1);
        LiftCeilingDbar = Maths.Floor(Result("lift_ceiling_bar", Maths.Min(liftBar, allowedBar)) * 10);
        LiftNmmPerDbar = Maths.Floor(Cylinder.ForceN(0.1, profile.Lift.PistonMm2, 1) * limits.CylinderLeverMm);
        LiftLeverMm = Maths.Round(limits.CylinderLeverMm);
        ArmWeightN = Maths.Round(Result("arm_weight_n", profile.ArmMassKg.Value * Maths.GravityMps2));
        Result("least_reach_mm", profile.ReachMm.Value - profile.ArmTravelMm.Value);
        CheckFixedValves(profile, limits);

        for (int cm = 1; cm <= LargestStumpCm; cm++) _stumpForceN[cm] = -Maths.Floor(-Stump.ForceN(cm));
        Result("stump_pieces_needed", -Maths.Floor(-Maths.Ratio(Stump.ForceN(profile.StumpDiameterCm.Value), limits.WorkingPullKn * 1000)));
    }

    /// <summary>The pull for a whole stump. Integers only, so the control step may call it.</summary>
    public int StumpForceN(int diameterCm) => _stumpForceN[diameterCm < 0 ? 0 : diameterCm > LargestStumpCm ? LargestStumpCm : diameterCm];

    /// <summary>Into how many pieces to cut a stump. Pass the pull that the controller really gives, which lies below the limit.</summary>
    public int PiecesToCut(int diameterCm, int pullN) => (StumpForceN(diameterCm) - 1) / (pullN < 1 ? 1 : pullN) + 1;

    /// <summary>The builder sets these by hand, and the controller cannot lower them.</summary>
    private void CheckFixedValves(StumpPullerProfile profile, StumpPullerLimits limits)
    {
        Advise("pump.relief", profile.PumpReliefBar.Value, limits.Supply.Value, "bar");
        Explain("Pump's relief valve, within the supply's limit", "p ≤ limit", "");
        Given("p", profile.PumpReliefBar.Value, "bar");
        Advise("grip.backstop", profile.GripBackstopBar.Value, limits.Grip.Value, "bar");
        Explain("Fixed reducing valve of the grip, within the grip's limit", "p ≤ limit", "");
        Given("p", profile.GripBackstopBar.Value, "bar");
        Advise("grip.supply", limits.LeastGripBar + GripValvesLossBar, profile.GripBackstopBar.Value, "bar");
        Explain("Fixed reducing valve of the grip, high enough for the least grip", "pmin + Δp ≤ p", "");
        Given("pmin", limits.LeastGripBar, "bar");
        Given("Δp", GripValvesLossBar, "bar");
        Advise("swing.relief", profile.SwingReliefBar.Value, Cylinder.PressureBar(limits.Swing.Value * 1000, profile.Swing.PistonMm2, 1), "bar");
        Explain("Swing's port relief valves, within the swing's limit", "p ≤ 4·F / (π·D²)", "");
        Given("p", profile.SwingReliefBar.Value, "bar");
        Given("F", limits.Swing.Value, "kN");
        Result("lift_switch_n", Cylinder.ForceN(profile.LiftSwitchBar.Value, profile.Lift.PistonMm2, 1) / limits.LeverRatio);
    }

    private CylinderLimits Function(StumpPullerProfile profile, CylinderSize size, double forceN, double ceilingBar, double efficiency, Parameter flowLpm)
    {
        double lpm = flowLpm.Value;
        Result(size.Name + "_extend_mps", Cylinder.SpeedMps(lpm, size.PistonMm2, profile.VolumetricEfficiency.Value));
        Result(size.Name + "_retract_mps", Cylinder.SpeedMps(lpm, size.AnnulusMm2, profile.VolumetricEfficiency.Value));
        return new CylinderLimits(this, size, forceN, forceN, ceilingBar, efficiency, lpm, lpm);
    }
}
