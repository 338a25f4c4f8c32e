using AttachmentController.Sizing.Elements;
using AttachmentController.Sizing.Parts;

namespace AttachmentController.Sizing.PostDriver;

/// <summary>The slew's two bearings, their axle and its two supports, with the upper cylinder pushing in line with the boom.</summary>
internal sealed class PostDriverSlewAxle
{
    private readonly Member _support;
    private readonly Member _supportWeld;
    private readonly Parameter _supportLeverMm;
    private readonly Parameter _bearingKn;
    private readonly Parameter _bearingSpanMm;
    private readonly Parameter _cylinderDropMm;
    private readonly Parameter _upperGapMm;
    private readonly Parameter _lowerGapMm;
    private readonly Parameter _axleMm;
    private readonly Parameter _axleMpa;

    public PostDriverSlewAxle(Profile profile)
    {
        _support = new Member(profile, 320, "axle_support", Shape.Plate, 15, 85, 0, 90);
        _supportWeld = _support.Welded(profile, 324, "axle_support_weld", Shape.RingWeld, 3, 127.3);
        _supportLeverMm = profile.Number(326, "axle_support.lever_mm", 100, 30, 400);
        profile.About(Source.Stated, "From the slew's axle to the frame");
        _bearingKn = profile.Number(327, "slew_bearing.static_rating_kn", 7.35, 1, 200);
        profile.About(Source.Stated, "Static load rating of each slew bearing (61907)");
        _bearingSpanMm = profile.Number(328, "slew_bearing.span_mm", 270, 120, 800);
        profile.About(Source.Stated, "Between the slew's bearings");
        _cylinderDropMm = profile.Number(329, "slew_bearing.cylinder_drop_mm", 47, 0, 100);
        profile.About(Source.Stated, "From the upper bearing down to the upper slew cylinder");
        _upperGapMm = profile.Number(330, "axle.upper_gap_mm", 27.5, 10, 100);
        profile.About(Source.Stated, "From the axle's upper support to the upper bearing");
        _lowerGapMm = profile.Number(331, "axle.lower_gap_mm", 24.5, 10, 100);
        profile.About(Source.Derived, "From the lower bearing to the axle's lower support");
        _axleMm = profile.Number(332, "axle.diameter_mm", 35, 10, 100);
        profile.About(Source.Stated, "Diameter of the slew's axle");
        _axleMpa = profile.Number(333, "axle.allowed_mpa", 90, 20, 400);
        profile.About(Source.Stated, "Allowed equivalent stress in the axle");
    }

    public void Check(Design design, PostDriverLoads loads, double momentNmm, Limit slew)
    {
        double spanMm = _bearingSpanMm.Value;
        double coupleN = design.Result("slew_couple_n", momentNmm / spanMm);
        double upperShare = Beam.ReactionAN(1, _cylinderDropMm.Value, spanMm);
        double upperN = coupleN + upperShare * loads.SlewN;
        double lowerN = design.Result("slew_lower_bearing_n", coupleN - (1 - upperShare) * loads.SlewN);

        // The lower bearing pushes the other way.
        double upperAtMm = _upperGapMm.Value;
        double lowerAtMm = upperAtMm + spanMm;
        double axleMm = lowerAtMm + _lowerGapMm.Value;
        double topN = design.Result("axle_upper_reaction_n", Beam.ReactionAN(upperN, upperAtMm, axleMm) - Beam.ReactionAN(lowerN, lowerAtMm, axleMm));
        double bottomN = design.Result("axle_lower_reaction_n", topN - upperN + lowerN);
        double topAtRestN = coupleN * spanMm / axleMm;
        var top = new LoadPath(design, topN, slew, (topN - topAtRestN) / loads.SlewN, topAtRestN);

        CheckAxle(top, Maths.Max(topN * upperAtMm, Maths.Abs(bottomN) * _lowerGapMm.Value));
        _support.Carry(top, topN * _supportLeverMm.Value, 0, topN, ".upper");
        Member.Explain(design, "Axle's upper support", "Q = the upper reaction, M = Q·l", "(352) to (359)");
        design.Given("l", _supportLeverMm.Value, "mm");
        _supportWeld.Carry(top, topN * _supportLeverMm.Value, 0, topN, ".upper");
        Member.Explain(design, "Weld of the axle's upper support", "the support's loads", "(379) to (385)");
        CheckLower(design, _support, "axle_support.lower", bottomN, loads.CarriedN);
        design.Explain("Axle's lower support, which also takes the weight", "√((F·l/W + G·l/Wx)² + 3·((F + G)/A)²)", "(362) to (376)");
        CheckLower(design, _supportWeld, "axle_support_weld.lower", bottomN, loads.CarriedN);
        design.Explain("Weld of the axle's lower support", "√((F·l/W + G·l/Wx)² + 3·((F + G)/A)²)", "(388) to (400)");

        double ratingN = _bearingKn.Value * 1000;
        design.Cap(slew, Maths.Ratio(ratingN - coupleN, upperShare), "slew_bearing", upperN, ratingN, "N");
        design.Explain("Upper slew bearing, static load on level ground", "M/L + F·(1 − c/L) ≤ C0", "(291) to (304), (327) to (335)");
        design.Given("M", momentNmm, "N mm");
        design.Given("L", spanMm, "mm");
        design.Given("F", loads.SlewN, "N");
        design.Given("c", _cylinderDropMm.Value, "mm");
    }

    private void CheckAxle(LoadPath top, double momentNmm)
    {
        double axleMm = _axleMm.Value;
        top.Carry("axle", Stress.CombinedMpa(momentNmm, 0, top.ForceN, Section.RoundModulusMm3(axleMm), Section.RoundAreaMm2(axleMm)), _axleMpa.Value);
        top.Design.Explain("Slew's axle, at a bearing", "√((32·M / (π·d³))² + 3·(4·Q / (π·d²))²); Q = the upper reaction", "(336) to (349)");
        top.Design.Given("M", momentNmm, "N mm");
        top.Design.Given("Q", top.ForceN, "N");
        top.Design.Given("d", axleMm, "mm");
    }

    private void CheckLower(Design design, Member part, string name, double sideN, double weightN)
    {
        double leverMm = _supportLeverMm.Value;
        double normalMpa = Stress.BendingMpa(sideN * leverMm, part.ModulusMm3) + Stress.BendingMpa(weightN * leverMm, part.CrossModulusMm3);
        design.Require(name, Stress.EquivalentMpa(normalMpa, Stress.DirectMpa(Maths.Abs(sideN) + weightN, part.AreaMm2)), part.AllowedMpa, "MPa");
        design.Given("F", sideN, "N");
        design.Given("G", weightN, "N");
        design.Given("l", leverMm, "mm");
        part.GivenSection(design);
        design.Given("Wx", part.CrossModulusMm3, "mm³");
    }
}
