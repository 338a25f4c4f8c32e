using AttachmentController.Sizing.Elements;
using AttachmentController.Sizing.Parts;

namespace AttachmentController.Sizing.Winch;

/// <summary>The three-point hitch, which takes the whole pull: its pins, their lugs and the mast's feet.</summary>
internal sealed class WinchHitch
{
    // As drawn: the levers of the weight on a lower lug's weld, and of the top link on the mast's feet.
    private const double LugLeverMm = 35;
    private const double MastLeverMm = 360;

    private readonly Parameter _massKg;
    private readonly Parameter _centreMm;
    private readonly Parameter _ropeHeightMm;
    private readonly Parameter _mastMm;
    private readonly Parameter _widthMm;
    private readonly Parameter _ropeOffsetMm;
    private readonly HitchPin _lowerPin;
    private readonly HitchPin _topPin;
    private readonly RingWeld _lowerLug;
    private readonly RingWeld _topLug;
    private readonly RingWeld _mastFoot;

    public WinchHitch(Profile profile)
    {
        _massKg = profile.Number(205, "frame.mass_kg", 705.7, 100, 3000);
        profile.About(Source.Stated, "Mass of the whole winch");
        _centreMm = profile.Number(206, "frame.centre_of_mass_mm", 521.6, 100, 1500);
        profile.About(Source.Stated, "Level distance from the lower pins to the centre of mass");
        _ropeHeightMm = profile.Number(207, "hitch.rope_height_mm", 215, 0, 1000);
        profile.About(Source.Stated, "Height of the rope above the lower pins");
        _mastMm = profile.Number(208, "hitch.mast_height_mm", 610, 400, 1100);
        profile.About(Source.Stated, "Height of the top link pin above the lower pins");
        _widthMm = profile.Number(209, "hitch.width_mm", 860, 600, 1100);
        profile.About(Source.Stated, "Between the lower pins");
        _ropeOffsetMm = profile.Number(210, "hitch.rope_offset_mm", 180, 0, 300);
        profile.About(Source.Derived, "Farthest that the rope runs from the middle of the hitch");
        _lowerPin = new HitchPin(profile, 211, "lower_pin", 29, 25, 51, 24, 114, 64);
        _topPin = new HitchPin(profile, 217, "top_pin", 25.7, 25, 53, 24, 114, 64);
        _lowerLug = new RingWeld(profile, 223, "lower_lug", 25, 100, 7);
        _topLug = new RingWeld(profile, 226, "top_lug", 20, 100, 4);
        _mastFoot = new RingWeld(profile, 229, "mast_foot", 100, 100, 7);
    }

    public void Check(Design design, Limit pull, double weldMpa)
    {
        double pullN = pull.Nominal * 1000;
        double weightN = _massKg.Value * Maths.GravityMps2;
        double topDeadN = Hitch.TopLinkN(weightN, _centreMm.Value, _mastMm.Value);
        double topN = design.Result("top_link_load_n", topDeadN + pullN * _ropeHeightMm.Value / _mastMm.Value);

        // The lower link on the rope's side. It is taken to carry the whole weight too.
        double lowerN = design.Result("lower_link_load_n", pullN * (0.5 + _ropeOffsetMm.Value / _widthMm.Value) - topN / 2);
        _lowerPin.Govern(design, pull, lowerN, -topDeadN / 2, weightN);
        _lowerPin.Explain(design, "Lower link pin", "(65) to (71), (86) to (96)");
        _topPin.Govern(design, pull, topN, topDeadN, 0);
        _topPin.Explain(design, "Top link pin", "(68), (69), (97) to (104)");

        CheckLowerLug(design, pull, lowerN, -topDeadN / 2, weightN, weldMpa);
        CheckTop(design, pull, topN, topDeadN, weldMpa);
    }

    private void CheckLowerLug(Design design, Limit pull, double linkN, double deadN, double weightN, double weldMpa)
    {
        double bendingMpa = weightN / 2 * LugLeverMm / _lowerLug.ModulusMm3;
        double shearMpa = weightN / 2 / _lowerLug.ShearAreaMm2;
        double normalMpa = Stress.DirectMpa(linkN / 2, _lowerLug.AreaMm2) + bendingMpa;
        double deadMpa = Stress.DirectMpa(deadN / 2, _lowerLug.AreaMm2) + bendingMpa;
        Resultant.Govern(design, pull, "lower_lug.weld", normalMpa, deadMpa, Maths.Sqrt(3) * shearMpa, _lowerLug.AllowedMpa(weldMpa));
        design.Explain("Lower link lugs, weld", "√((F1 / (2·A) + G·l / (2·W))² + 3·(G / (2·As))²) ≤ β·σ", "(72) to (81)");
        design.Given("F1", linkN, "N");
        design.Given("G", weightN, "N");
        design.Given("l", LugLeverMm, "mm");
        _lowerLug.Given(design, weldMpa);
    }

    private void CheckTop(Design design, Limit pull, double topN, double deadN, double weldMpa)
    {
        double mpaPerN = 1 / (2 * _topLug.AreaMm2);
        design.Govern(pull, "top_lug.weld", topN * mpaPerN, _topLug.AllowedMpa(weldMpa), "MPa", deadN * mpaPerN);
        design.Explain("Top link lugs, weld", "F2 / (2·A) ≤ β·σ", "(82) to (85)");
        design.Given("F2", topN, "N");
        _topLug.Given(design, weldMpa);

        mpaPerN = Stress.EquivalentMpa(MastLeverMm / (2 * _mastFoot.ModulusMm3), 1 / (2 * _mastFoot.ShearAreaMm2));
        design.Govern(pull, "mast_foot.weld", topN * mpaPerN, _mastFoot.AllowedMpa(weldMpa), "MPa", deadN * mpaPerN);
        design.Explain("Feet of the mast's two tubes, weld", "F2·√((l / (2·W))² + 3 / (2·As)²) ≤ β·σ", "(105) to (111)");
        design.Given("F2", topN, "N");
        design.Given("l", MastLeverMm, "mm");
        _mastFoot.Given(design, weldMpa);
    }
}
