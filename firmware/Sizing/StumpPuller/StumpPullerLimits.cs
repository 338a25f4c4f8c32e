using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.StumpPuller;

/// <summary>What the controller sets. Each starts at what the design asks for.</summary>
internal sealed class StumpPullerLimits
{
    /// <summary>The pump must give this much more than reaches the cylinders.</summary>
    public const double Leakage = 1.01;

    // Below these the machine is of no use, and a design that needs less has something badly wrong with it.
    private const double LeastForceKn = 5;
    private const double LeastFlowLpm = 10;
    private const double LeastSupplyBar = 50;
    private const double LeastGripTopBar = 5;

    /// <summary>A window narrower than this could not be held.</summary>
    private const double GripWindowShare = 0.8;

    /// <summary>The lift cylinder's force over the pull on the stump.</summary>
    public readonly double LeverRatio;

    /// <summary>The lift cylinder's lever about the arm's pivot.</summary>
    public readonly double CylinderLeverMm;

    public readonly Limit Supply;
    public readonly Limit Flow;
    public readonly Limit Pull;
    public readonly Limit PullWithoutLeg;
    public readonly Limit Grip;
    public readonly Limit Arm;
    public readonly Limit Swing;
    public readonly Limit Leg;

    /// <summary>What the lift cylinder's pin, its weld and the frame bear. The arm's own weight takes a part of it.</summary>
    public double LiftAllowedN;

    private readonly double _gripMinBar;
    private readonly double _pullShare;

    public StumpPullerLimits(Design design, StumpPullerProfile puller)
    {
        CylinderLeverMm = puller.LiftLeverMm.Value * Maths.Cos(Maths.Radians(puller.LiftAngleDeg.Value));
        LeverRatio = design.Result("lift_lever_ratio", puller.PullLeverMm.Value / CylinderLeverMm);
        double pullKn = design.Result("sized_pull_kn", puller.LiftForceKn.Value / LeverRatio);
        double askedLpm = design.Result("asked_flow_lpm", Leakage * (puller.LiftFlowLpm.Value + puller.Fingers.Value * puller.GripFlowLpm.Value));
        double armN = Cylinder.ForceN(puller.CylinderRatedBar.Value, puller.Arm.PistonMm2, puller.CylinderEfficiency.Value);
        _pullShare = puller.PullPercent.Value / 100;
        _gripMinBar = puller.GripMinBar.Value;

        Supply = design.NewLimit("supply_pressure", "bar", puller.PumpPressureBar.Value, LeastSupplyBar);
        Flow = design.NewLimit("flow", "l/min", askedLpm, LeastFlowLpm);
        Pull = design.NewLimit("pull", "kN", pullKn, LeastForceKn);
        PullWithoutLeg = design.NewLimit("pull_without_leg", "kN", pullKn, 0);
        Grip = design.NewLimit("grip_pressure", "bar", puller.GripMaxBar.Value, LeastGripTopBar);
        Arm = design.NewLimit("arm_force", "kN", armN / 1000, LeastForceKn);
        Swing = design.NewLimit("swing_force", "kN", puller.SwingForceKn.Value, LeastForceKn);
        Leg = design.NewLimit("leg_force", "kN", puller.LegForceKn.Value, LeastForceKn);
    }

    /// <summary>Where the lift stops, which lies below the limit.</summary>
    public double WorkingPullKn => _pullShare * Pull.Value;

    /// <summary>The bottom of the grip window, which a lowered top pushes down.</summary>
    public double LeastGripBar => Maths.Min(_gripMinBar, GripWindowShare * Grip.Value);
}
