using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.PostDriver;

/// <summary>The statics: the force that each cylinder needs in its worst pose, and what reaches the pivot.</summary>
internal sealed class PostDriverLoads
{
    public readonly double LeanSin;
    public readonly double LeanCos;

    /// <summary>The hammer and its carrier.</summary>
    public readonly double HeadN;

    /// <summary>All that the mast cylinder lifts.</summary>
    public readonly double LiftedN;

    /// <summary>All that the slew carries above the bracket.</summary>
    public readonly double CarriedN;

    public readonly double MouthMomentNmm;
    public readonly double PivotMomentNmm;
    public readonly double ReachN;
    public readonly double MastN;
    public readonly double TiltN;

    /// <summary>The level part of the tilt cylinder's force, which the pivot returns.</summary>
    public readonly double TiltLevelN;

    public readonly double TiltUprightN;

    /// <summary>The tilt cylinder's lever about the pivot at full lean, where it is shortest.</summary>
    public readonly double TiltLeverMm;

    /// <summary>To accelerate on level ground.</summary>
    public readonly double SlewN;

    public readonly double SlewMomentNm;
    public readonly double SlewMomentRetractedNm;

    public PostDriverLoads(Design design, PostDriverProfile driver, PostDriverLayout layout)
    {
        LeanSin = Maths.Sin(Maths.Radians(driver.TiltRangeDeg.Value));
        LeanCos = Maths.Cos(Maths.Radians(driver.TiltRangeDeg.Value));
        double friction = layout.SlideFriction.Value;
        double hammerKg = driver.HammerMassKg.Value;
        HeadN = design.Result("head_weight_n", (hammerKg + layout.CarrierKg.Value) * Maths.GravityMps2);

        double acrossN = HeadN * LeanCos;
        double reachFrictionN = Telescope.FrictionN(acrossN * layout.HeadOverhangMm.Value, acrossN, layout.BoomOverlapMm.Value, friction);
        ReachN = design.Result("reach_force_n", design.Result("reach_friction_n", reachFrictionN) + HeadN * LeanSin);

        double boomN = layout.BoomN.Value + layout.ReachCylinderN.Value;
        double mastN = layout.MastTubeN.Value + layout.MastCylinderLiftedN.Value;
        LiftedN = design.Result("mast_weight_n", HeadN + boomN + mastN);
        MouthMomentNmm = HeadN * layout.MouthHeadMm.Value + boomN * layout.MouthBoomMm.Value + mastN * layout.MouthMastMm.Value;
        double mastFrictionN = Telescope.FrictionN(MouthMomentNmm, LiftedN * LeanSin, layout.MastOverlapMm.Value, friction);
        MastN = design.Result("mast_force_n", design.Result("mast_friction_n", mastFrictionN) + LiftedN * LeanCos);

        CarriedN = design.Result("carried_weight_n", HeadN + boomN + layout.BoomSleeveN.Value + layout.MastTubesN.Value + layout.MastCylinderN.Value);
        PivotMomentNmm = HeadN * layout.PivotHeadMm.Value + boomN * layout.PivotBoomMm.Value + layout.BoomSleeveN.Value * layout.PivotSleeveMm.Value
            + layout.MastTubesN.Value * layout.PivotMastMm.Value + layout.MastCylinderN.Value * layout.PivotCylinderMm.Value;
        double tiltCos = Maths.Cos(Maths.Radians(layout.TiltAngleDeg.Value));
        double tiltSin = Maths.Sin(Maths.Radians(layout.TiltAngleDeg.Value));
        TiltLeverMm = design.Result("tilt_lever_mm", tiltCos * layout.TiltHeightMm.Value - tiltSin * layout.TiltOffsetMm.Value);
        TiltN = design.Result("tilt_force_n", Maths.Ratio(PivotMomentNmm, TiltLeverMm));
        TiltLevelN = TiltN * tiltCos;
        TiltUprightN = TiltN * tiltSin;

        double bracketM = layout.BracketRadiusMm.Value / 1000;
        double mastM = layout.MastRadiusMm.Value / 1000;
        double boomM = layout.BoomRadiusMm.Value / 1000;
        double hammerM = layout.HammerRadiusMm.Value / 1000;
        double inertiaKgm2 = design.Result("slew_inertia_kgm2", layout.OwnInertiaKgm2.Value + layout.BracketKg.Value * bracketM * bracketM
            + layout.MastKg.Value * mastM * mastM + layout.BoomKg.Value * boomM * boomM + hammerKg * hammerM * hammerM);
        double frictionNmm = 2 * layout.BearingFrictionNmm.Value + CarriedN * friction * layout.ThrustRadiusMm.Value;
        double torqueNm = design.Result("slew_friction_nm", frictionNmm / 1000) + inertiaKgm2 * driver.SlewAccelerationRads2.Value;
        SlewN = design.Result("slew_force_n", design.Result("slew_torque_nm", torqueNm) * 1000 / driver.SlewArmMm.Value);

        // Only the hammer counts as drawn in, which errs on the heavy side.
        double fixedKgm = layout.BracketKg.Value * bracketM + layout.MastKg.Value * mastM + layout.BoomKg.Value * boomM;
        double drawnInM = Maths.Max(0, hammerM - driver.Reach.StrokeMm.Value * LeanCos / 1000);
        SlewMomentNm = design.Result("slew_moment_nm", (fixedKgm + hammerKg * hammerM) * Maths.GravityMps2);
        SlewMomentRetractedNm = design.Result("slew_moment_retracted_nm", (fixedKgm + hammerKg * drawnInM) * Maths.GravityMps2);
    }

    public double PivotUprightN => TiltUprightN + CarriedN;

    /// <summary>The part of a force that acts along the leaning mast.</summary>
    public double AlongMastN(double uprightN) => uprightN * LeanCos + TiltLevelN * LeanSin;

    /// <summary>The part of a force that acts across the leaning mast.</summary>
    public double AcrossMastN(double uprightN) => TiltLevelN * LeanCos - uprightN * LeanSin;
}
