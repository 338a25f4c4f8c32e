using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.PostDriver;

/// <summary>
/// What the controller sets. A force starts at all that the supply could give, and its floor is what the worst pose needs,
/// for the machine's own weight loads the parts whatever the pressure.
/// </summary>
internal sealed class PostDriverLimits
{
    /// <summary>With less the hammer bounces on the post.</summary>
    private const double LeastCrowdN = 100;

    private const double LeastSupplyBar = 40;

    public readonly Limit Supply;
    public readonly Limit HammerPressure;
    public readonly Limit HammerFlow;
    public readonly Limit Crowd;
    public readonly Limit MastPush;
    public readonly Limit MastPull;
    public readonly Limit Reach;
    public readonly Limit Tilt;
    public readonly Limit Slew;

    public PostDriverLimits(Design design, PostDriverProfile driver, PostDriverLoads loads)
    {
        double tractorBar = driver.TractorPressureBar.Value;
        double bar = Maths.Min(tractorBar, driver.CylinderRatedBar.Value);
        double mastPullN = design.Result("mast_supply_pull_n", Cylinder.ForceN(bar, driver.Mast.AnnulusMm2, 1));
        Supply = design.NewLimit("cylinder_pressure", "bar", tractorBar, LeastSupplyBar);
        HammerPressure = design.NewLimit("hammer_pressure", "bar", tractorBar, driver.HammerMinBar.Value);
        HammerFlow = design.NewLimit("hammer_flow", "l/min", driver.HammerMaxLpm.Value, driver.HammerMinLpm.Value);
        Crowd = design.NewLimit("crowd", "N", mastPullN, LeastCrowdN);
        MastPush = design.NewLimit("mast_push", "N", Cylinder.ForceN(bar, driver.Mast.PistonMm2, 1), loads.MastN);
        MastPull = design.NewLimit("mast_pull", "N", mastPullN, loads.MastN);
        Reach = design.NewLimit("reach_force", "N", Cylinder.ForceN(bar, driver.Reach.PistonMm2, 1), loads.ReachN);
        Tilt = design.NewLimit("tilt_force", "N", Cylinder.ForceN(bar, driver.Tilt.PistonMm2, 1), loads.TiltN);
        Slew = design.NewLimit("slew_force", "N", Cylinder.ForceN(bar, driver.Slew.PistonMm2, 1), loads.SlewN);
    }
}
