using System.Diagnostics;
using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.PostDriver;

/// <summary>The tractor's pressure and flow against what the cylinders and the hammer take.</summary>
internal static class PostDriverSupply
{
    public static void Check(Design design, PostDriverProfile driver, PostDriverLoads loads, PostDriverLimits limits)
    {
        double tractorBar = driver.TractorPressureBar.Value;
        design.Govern(limits.Supply, "cylinder.pressure", tractorBar, driver.CylinderRatedBar.Value, "bar");
        design.Explain("Cylinders, rated pressure", "p ≤ rating", "");
        design.Given("p", tractorBar, "bar");

        design.Govern(limits.HammerPressure, "hammer.pressure", tractorBar, driver.HammerMaxBar.Value, "bar");
        design.Explain("Hammer, highest pressure", "p ≤ rating", "table 10");
        design.Given("p", tractorBar, "bar");

        design.Advise("hammer.supply", driver.HammerMinBar.Value, tractorBar, "bar");
        design.Explain("Tractor's pressure, enough for the hammer to strike", "pmin ≤ p", "table 10");
        design.Given("p", tractorBar, "bar");

        double mastLpm = Cylinder.FlowLpm(driver.MastSpeedMps.Value, driver.Mast.AnnulusMm2);
        design.Result("design_flow_lpm", driver.HammerMinLpm.Value + mastLpm);
        design.Result("hammer_blows_per_min", driver.HammerMinLpm.Value * driver.HammerBlowsPerLitre.Value);
        design.Govern(limits.HammerFlow, "tractor.flow", limits.HammerFlow.Nominal + mastLpm, driver.TractorFlowLpm.Value, "l/min", mastLpm);
        design.Explain("Tractor's flow, for the hammer and the descending mast together", "Qh + v·A3 ≤ Q", "chapter 16");
        design.Given("Qh", limits.HammerFlow.Nominal, "l/min");
        design.Given("v", driver.MastSpeedMps.Value, "m/s");
        design.Given("A3", driver.Mast.AnnulusMm2, "mm²");

        double bar = limits.Supply.Value;
        Enough(design, driver.Mast, loads.MastN, driver.Mast.PistonMm2, bar);
        design.Explain("Mast cylinder, force to lift", "μ·(2·M/l + G·sin α) + G·cos α ≤ p·A", "(88) to (106)");
        design.Given("G", loads.LiftedN, "N");
        design.Given("M", loads.MouthMomentNmm, "N mm");
        design.Given("l", driver.Structure.Layout.MastOverlapMm.Value, "mm");
        GivenSlide(design, driver);
        Enough(design, driver.Reach, loads.ReachN, driver.Reach.AnnulusMm2, bar);
        design.Explain("Reach cylinder, force to slide", "μ·G·cos α·(2·lo/l + 1) + G·sin α ≤ p·A", "(61) to (70)");
        design.Given("G", loads.HeadN, "N");
        design.Given("lo", driver.Structure.Layout.HeadOverhangMm.Value, "mm");
        design.Given("l", driver.Structure.Layout.BoomOverlapMm.Value, "mm");
        GivenSlide(design, driver);
        Enough(design, driver.Tilt, loads.TiltN, driver.Tilt.AnnulusMm2, bar);
        design.Explain("Tilt cylinder, force to right the mast", "ΣG·l / (ly·cos β − lx·sin β) ≤ p·A", "(135) to (143)");
        design.Given("ΣG·l", loads.PivotMomentNmm, "N mm");
        design.Given("ly", driver.Structure.Layout.TiltHeightMm.Value, "mm");
        design.Given("lx", driver.Structure.Layout.TiltOffsetMm.Value, "mm");
        design.Given("β", driver.Structure.Layout.TiltAngleDeg.Value, "°");
        Enough(design, driver.Slew, loads.SlewN, driver.Slew.PistonMm2, bar);
        design.Explain("Slew cylinder, force to accelerate on level ground", "M / r ≤ p·A; M = friction + I·ε", "(305) to (326)");
        design.Given("M", loads.SlewN * driver.SlewArmMm.Value, "N mm");
        design.Given("ε", driver.SlewAccelerationRads2.Value, "rad/s²");
        design.Given("r", driver.SlewArmMm.Value, "mm");
    }

    private static void Enough(Design design, CylinderSize size, double neededN, double areaMm2, double bar)
    {
        design.Require(size.Name + ".force", neededN, Cylinder.ForceN(bar, areaMm2, 1), "N");
        design.Given("p", bar, "bar");
        design.Given("A", areaMm2, "mm²");
    }

    [Conditional("DESKTOP")]
    private static void GivenSlide(Design design, PostDriverProfile driver)
    {
        design.Given("μ", driver.Structure.Layout.SlideFriction.Value, "");
        design.Given("α", driver.TiltRangeDeg.Value, "°");
    }
}
