namespace AttachmentController.Sizing.PostDriver;

/// <summary>The vineyard post driver. Ids: dimensions 1 to 79, settings 80 to 159, structure from 160.</summary>
public sealed class PostDriverProfile : Profile
{
    public readonly Parameter TractorFlowLpm;
    public readonly Parameter TractorPressureBar;
    public readonly Parameter CylinderRatedBar;
    public readonly CylinderSize Mast;
    public readonly CylinderSize Reach;
    public readonly CylinderSize Tilt;
    public readonly CylinderSize Slew;
    public readonly Parameter LowestHeadMm;
    public readonly Parameter MastSpeedMps;
    public readonly Parameter ReachSpeedMps;
    public readonly Parameter TiltRangeDeg;
    public readonly Parameter TiltSpeedDps;
    public readonly Parameter SlewRangeDeg;
    public readonly Parameter SlewArmMm;
    public readonly Parameter SlewSpeedDps;
    public readonly Parameter SlewAccelerationRads2;
    public readonly Parameter HammerMassKg;
    public readonly Parameter HammerMinBar;
    public readonly Parameter HammerMaxBar;
    public readonly Parameter HammerMinLpm;
    public readonly Parameter HammerMaxLpm;
    public readonly Parameter HammerBlowsPerLitre;
    public readonly Parameter MountStiffnessNmm;
    public readonly Parameter PostLengthMm;
    public readonly Parameter PostSecondMomentMm4;
    public readonly Parameter PostAreaMm2;
    public readonly Parameter PostYieldMpa;
    public readonly Parameter PostSafety;
    public readonly PostDriverFittings Fittings;
    public readonly PostDriverSettings Settings;

    internal readonly PostDriverStructure Structure;

    public PostDriverProfile() : base(1, "post-driver")
    {
        TractorFlowLpm = Number(1, "tractor.flow_lpm", 43.4, 5, 250);
        About(Source.Stated, "Oil flow that the tractor delivers");
        TractorPressureBar = Number(2, "tractor.pressure_bar", 170, 50, 350);
        About(Source.Stated, "Setting of the tractor's relief valve; the design spans 80 to 170");
        CylinderRatedBar = Number(3, "cylinder.rated_bar", 160, 50, 350);
        About(Source.Stated, "Rated pressure of the cylinders");
        Mast = new CylinderSize(this, 4, "mast", 50, 28, 1450, Source.Stated);
        Reach = new CylinderSize(this, 7, "reach", 25, 14, 400, Source.Stated);
        Tilt = new CylinderSize(this, 10, "tilt", 40, 22, 105, Source.Stated);
        Slew = new CylinderSize(this, 13, "slew", 25, 14, 124, Source.Stated);
        LowestHeadMm = Number(16, "mast.lowest_head_mm", 1600, 500, 2500);
        About(Source.Stated, "Height of the hammer's cap above ground with the mast right down");
        MastSpeedMps = Number(17, "mast.speed_mps", 0.1, 0.02, 0.3);
        About(Source.Stated, "Full speed of the mast");
        ReachSpeedMps = Number(18, "reach.speed_mps", 0.1, 0.02, 0.3);
        About(Source.Chosen, "Full speed of the reach");
        TiltRangeDeg = Number(19, "tilt.range_deg", 13, 2, 25);
        About(Source.Stated, "Lean of the mast to either side of upright");
        TiltSpeedDps = Number(20, "tilt.speed_dps", 4, 0.5, 15);
        About(Source.Chosen, "Full speed of the tilt");
        SlewRangeDeg = Number(21, "slew.range_deg", 90, 10, 90);
        About(Source.Stated, "Slew to either side of straight back");
        SlewArmMm = Number(22, "slew.arm_mm", 54, 20, 200);
        About(Source.Stated, "Lever on which each slew cylinder acts");
        SlewSpeedDps = Number(23, "slew.speed_dps", 15, 1, 30);
        About(Source.Stated, "Full speed of the slew");
        SlewAccelerationRads2 = Number(24, "slew.acceleration_rads2", 0.139, 0.02, 1);
        About(Source.Stated, "Angular acceleration for which the slew is sized");
        HammerMassKg = Number(25, "hammer.mass_kg", 50, 10, 200);
        About(Source.Stated, "Mass of the hydraulic hammer");
        HammerMinBar = Number(26, "hammer.min_bar", 110, 40, 250);
        About(Source.Stated, "Least pressure at which the hammer strikes");
        HammerMaxBar = Number(27, "hammer.max_bar", 150, 40, 250);
        About(Source.Stated, "Highest pressure that the hammer takes");
        HammerMinLpm = Number(28, "hammer.min_lpm", 10, 3, 60);
        About(Source.Stated, "Least flow on which the hammer runs, and the design point");
        HammerMaxLpm = Number(29, "hammer.max_lpm", 31, 3, 120);
        About(Source.Stated, "Highest flow that the hammer takes");
        HammerBlowsPerLitre = Number(30, "hammer.blows_per_l", 88, 10, 300);
        About(Source.Derived, "Blows for a litre of oil: 880 a minute on 10 l/min");
        MountStiffnessNmm = Number(31, "mount.stiffness_n_per_mm", 10, 2, 100);
        About(Source.Chosen, "Stiffness of the hammer's spring mount");
        PostLengthMm = Number(32, "post.length_mm", 2700, 1000, 4000);
        About(Source.Stated, "Length of the post; the design spans 2200 to 3000");
        PostSecondMomentMm4 = Number(33, "post.second_moment_mm4", 16962, 1000, 200000);
        About(Source.Stated, "Least second moment of the post's section");
        PostAreaMm2 = Number(34, "post.area_mm2", 160, 30, 2000);
        About(Source.Stated, "Area of the post's section");
        PostYieldMpa = Number(35, "post.yield_mpa", 340, 150, 700);
        About(Source.Stated, "Yield strength of the post's steel (S355)");
        PostSafety = Number(36, "post.safety", 7, 4, 30);
        About(Source.Stated, "Safety on buckling with both ends pinned; a post with a free top uses up 4 of it");

        Fittings = new PostDriverFittings(this);
        Settings = new PostDriverSettings(this);
        Structure = new PostDriverStructure(this);
    }

    public override Design Calculate() => new PostDriverDesign(this);
}
