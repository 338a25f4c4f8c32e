using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.PostDriver;

/// <summary>The post driver's limits. Each is a ceiling.</summary>
public sealed class PostDriverDesign : Design
{
    /// <summary>The mast's centre of gravity, as a share of the head's height above the pivot.</summary>
    private const double MastCentreShare = 0.6;

    public readonly CylinderLimits Mast;
    public readonly CylinderLimits Reach;
    public readonly CylinderLimits Tilt;

    /// <summary>For each of the two slew cylinders.</summary>
    public readonly CylinderLimits Slew;

    /// <summary>For the profile's post; <see cref="CrowdLimitForN"/> gives it for any other length.</summary>
    public readonly int CrowdLimitN;

    /// <summary>For the profile's post; <see cref="MaxDepthForMm"/> gives it for any other length.</summary>
    public readonly int MaxDepthMm;

    public readonly int LowestHeadMm;
    public readonly int HighestHeadMm;

    /// <summary>From the mast to the hammer, with the reach drawn in.</summary>
    public readonly int ShortestBoomMm;

    /// <summary>To either side, in 0.01°.</summary>
    public readonly int TiltRangeCdeg;

    /// <summary>The share of the tilt's speed at which, in the worst pose, the head comes down as fast as the mast may lower it.</summary>
    public readonly int TiltNearPostPermille;

    /// <summary>To either side, in 0.01°.</summary>
    public readonly int SlewRangeCdeg;

    /// <summary>In 0.1 bar.</summary>
    public readonly int HammerLimitDbar;

    /// <summary>The least time from rest to full slew speed, and back.</summary>
    public readonly int SlewRampMs;

    /// <summary>
    /// The boom's weight times its lever about the slew axis, at full reach. Gravity's torque is this × sin(slope) × sin(angle from the
    /// fall line).
    /// </summary>
    public readonly int SlewMomentNm;

    /// <summary>The same with the reach drawn in; it is linear in between.</summary>
    public readonly int SlewMomentRetractedNm;

    /// <summary>What each radian of outward tilt adds to that moment, at full height.</summary>
    public readonly int SlewMomentPerTiltNm;

    /// <summary>The torque of gravity that the slew may move against, in 0.1 N m.</summary>
    public readonly int SlewMovingLimitDnm;

    /// <summary>The torque of gravity that the slew may hold, in 0.1 N m.</summary>
    public readonly int SlewHoldingLimitDnm;

    /// <summary>The slope on which any slew is allowed, at full reach, in 0.01°.</summary>
    public readonly int SlewMovingSlopeCdeg;

    /// <summary>The slope on which the boom may stand in any direction, at full reach, in 0.01°.</summary>
    public readonly int SlewHoldingSlopeCdeg;

    private readonly int _crowdCeilingN;
    private readonly long _crowdTimesLengthSquared;

    public PostDriverDesign(PostDriverProfile profile)
    {
        PostDriverLayout layout = profile.Structure.Layout;
        var loads = new PostDriverLoads(this, profile, layout);
        var limits = new PostDriverLimits(this, profile, loads);
        double crowdCeilingN = profile.Structure.Check(this, profile, loads, limits);
        profile.Fittings.Check(this, profile, loads, limits);

        double supplyBar = Result("supply_limit_bar", limits.Supply.Value);
        HammerLimitDbar = Maths.Floor(Result("hammer_limit_bar", limits.HammerPressure.Value) * 10);

        // The hammer's flow regulator is set to its least flow, and this limit never falls below that.
        Result("hammer_flow_limit_lpm", limits.HammerFlow.Value);

        double tiltMps = profile.TiltSpeedDps.Value * profile.Tilt.StrokeMm.Value / (2000 * profile.TiltRangeDeg.Value);
        double slewRadps = Maths.Radians(profile.SlewSpeedDps.Value);
        Mast = Function(profile.Mast, limits.MastPush.Value, limits.MastPull.Value, supplyBar, profile.MastSpeedMps.Value);
        Reach = Function(profile.Reach, limits.Reach.Value, limits.Reach.Value, supplyBar, profile.ReachSpeedMps.Value);
        Tilt = Function(profile.Tilt, limits.Tilt.Value, limits.Tilt.Value, supplyBar, tiltMps);
        Slew = Function(profile.Slew, limits.Slew.Value, limits.Slew.Value, supplyBar, slewRadps * profile.SlewArmMm.Value / 1000);

        _crowdCeilingN = Maths.Floor(crowdCeilingN);
        _crowdTimesLengthSquared = (long)(Column.EulerN(1, profile.PostSecondMomentMm4.Value) / profile.PostSafety.Value);
        CrowdLimitN = Maths.Floor(Result("crowd_limit_n", limits.Crowd.Value));
        Result("crowd_spring_travel_mm", limits.Crowd.Value / profile.MountStiffnessNmm.Value);

        double lowestMm = profile.LowestHeadMm.Value;
        LowestHeadMm = -Maths.Floor(-lowestMm);
        HighestHeadMm = Maths.Floor(Result("highest_head_mm", lowestMm + profile.Mast.StrokeMm.Value));
        MaxDepthMm = Maths.Floor(Result("max_depth_mm", Maths.Max(0, profile.PostLengthMm.Value - lowestMm)));
        ShortestBoomMm = Maths.Round(layout.HammerRadiusMm.Value - layout.MastRadiusMm.Value - profile.Reach.StrokeMm.Value);
        TiltRangeCdeg = profile.TiltRangeDeg.Times(100);
        TiltNearPostPermille = Maths.Floor(1000 * Result("tilt_near_post_dps", TiltNearPostDps(profile, loads)) / profile.TiltSpeedDps.Value);
        SlewRangeCdeg = Maths.Floor(Result("slew_range_deg", profile.SlewRangeDeg.Value) * 100);

        double holdingNm = limits.Slew.Value * profile.SlewArmMm.Value / 1000;
        double movingNm = Maths.Max(0, holdingNm - loads.SlewN * profile.SlewArmMm.Value / 1000);
        SlewRampMs = -Maths.Floor(-1000 * Result("slew_ramp_s", slewRadps / profile.SlewAccelerationRads2.Value));
        SlewMomentNm = -Maths.Floor(-loads.SlewMomentNm);
        SlewMomentRetractedNm = -Maths.Floor(-loads.SlewMomentRetractedNm);
        double topKg = profile.HammerMassKg.Value + layout.BoomKg.Value + MastCentreShare * layout.MastKg.Value;
        SlewMomentPerTiltNm = Maths.Round(topKg * Maths.GravityMps2 * (HighestHeadMm - profile.Fittings.PivotHeightMm.Value) / 1000);
        SlewMovingLimitDnm = Maths.Floor(movingNm * 10);
        SlewHoldingLimitDnm = Maths.Floor(holdingNm * 10);
        SlewMovingSlopeCdeg = SlopeCdeg("slew_moving_slope_deg", movingNm, loads.SlewMomentNm);
        SlewHoldingSlopeCdeg = SlopeCdeg("slew_holding_slope_deg", holdingNm, loads.SlewMomentNm);
    }

    /// <summary>The crowd limit for a post of the profile's section and this length. Integers only, so the control step may call it.</summary>
    public int CrowdLimitForN(int postLengthMm)
    {
        if (postLengthMm <= 0) return 0;
        long bucklingN = _crowdTimesLengthSquared / ((long)postLengthMm * postLengthMm);
        return bucklingN < _crowdCeilingN ? (int)bucklingN : _crowdCeilingN;
    }

    /// <summary>How deep a post of this length is when the mast is right down.</summary>
    public int MaxDepthForMm(int postLengthMm) => postLengthMm > LowestHeadMm ? postLengthMm - LowestHeadMm : 0;

    /// <summary>The head falls by (boom + pivot height × sin α) / cos² α for each radian, most with the mast tilted right in.</summary>
    private static double TiltNearPostDps(PostDriverProfile profile, PostDriverLoads loads)
    {
        PostDriverLayout layout = profile.Structure.Layout;
        double leverMm = layout.HammerRadiusMm.Value - layout.MastRadiusMm.Value + profile.Fittings.PivotHeightMm.Value * loads.LeanSin;
        double radps = Maths.Ratio(1000 * profile.Fittings.MastDownMps.Value * loads.LeanCos * loads.LeanCos, leverMm);
        return Maths.Min(profile.TiltSpeedDps.Value, Maths.Degrees(radps));
    }

    private CylinderLimits Function(CylinderSize size, double pushN, double pullN, double supplyBar, double speedMps) =>
        new(this, size, pushN, pullN, supplyBar, 1, Cylinder.FlowLpm(speedMps, size.PistonMm2), Cylinder.FlowLpm(speedMps, size.AnnulusMm2));

    private int SlopeCdeg(string name, double torqueNm, double momentNm) =>
        Maths.Floor(Result(name, Maths.Degrees(Maths.Asin(Maths.Ratio(torqueNm, momentNm)))) * 100);
}
