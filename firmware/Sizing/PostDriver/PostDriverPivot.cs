using AttachmentController.Sizing.Parts;

namespace AttachmentController.Sizing.PostDriver;

/// <summary>The pivot on which the mast leans, and the bracket that carries it out from the slew. The weights load them, not the pressure.</summary>
internal sealed class PostDriverPivot
{
    private readonly Clevis _pin;
    private readonly Member _padWeld;
    private readonly Member _lug;
    private readonly Member _lugWeld;
    private readonly Member _bracket;
    private readonly Member _bracketWeld;
    private readonly Parameter _lugLeverMm;
    private readonly Parameter _bushKn;
    private readonly Parameter _lengthMm;
    private readonly Parameter _tiltOutMm;
    private readonly Parameter _tiltUpMm;

    public PostDriverPivot(Profile profile)
    {
        _pin = new Clevis(profile, 290, "pivot_pin", 18, 15, 8, 66, 40, 24);
        _padWeld = new Member(profile, 296, "pivot_pad_weld", Shape.RingWeld, 60, 80, 3, 90);
        _lug = new Member(profile, 300, "pivot_lug", Shape.Plate, 15, 70, 0, 90);
        _lugWeld = _lug.Welded(profile, 304, "pivot_lug_weld", Shape.RingWeld, 3, 90);
        _bracket = new Member(profile, 306, "bracket", Shape.Tube, 80, 100, 6, 80);
        _bracketWeld = _bracket.Welded(profile, 310, "bracket_weld", Shape.UprightWelds, 4, 127.3);
        _lugLeverMm = profile.Number(312, "pivot_lug.lever_mm", 40, 10, 200);
        profile.About(Source.Stated, "From the pivot's pin to the mast");
        _bushKn = profile.Number(313, "pivot_bush.rating_kn", 14, 1, 200);
        profile.About(Source.Stated, "Load rating of the pivot's bush");
        _lengthMm = profile.Number(314, "bracket.length_mm", 368, 250, 1000);
        profile.About(Source.Stated, "From the slew axis out to the pivot");
        _tiltOutMm = profile.Number(315, "bracket.tilt_out_mm", 133, 0, 240);
        profile.About(Source.Stated, "From the slew axis out to the tilt cylinder's lower pin");
        _tiltUpMm = profile.Number(316, "bracket.tilt_up_mm", 90, 0, 300);
        profile.About(Source.Stated, "Height of that pin over the bracket's axis");
    }

    /// <summary>Returns the moment that the bracket puts on the slew.</summary>
    public double Check(Design design, PostDriverLoads loads, Limit tilt)
    {
        double uprightN = design.Result("pivot_upright_n", loads.PivotUprightN);
        double levelN = design.Result("pivot_level_n", loads.TiltLevelN);
        LoadPath pivot = LoadPath.Weight(design, design.Result("pivot_force_n", Maths.Hypot(levelN, uprightN)));
        double pinN = _pin.Carry(pivot, "pivot");
        Clevis.Explain(design, "Mast's pivot pin", "(248)", "(249)", "(250)", "(251)");
        pivot.Carry("pivot_bush", pivot.ForceN, _bushKn.Value * 1000, "N");
        design.Explain("Mast's pivot bush", "√(Fx² + Fy²) ≤ rating", "(247), section 15.25");
        design.Given("Fx", levelN, "N");
        design.Given("Fy", uprightN, "N");

        // The pin returns the tilt cylinder's force, so it sets how hard that may stall against an obstacle.
        double weightAlongN = loads.CarriedN * Maths.Ratio(loads.TiltUprightN, loads.TiltN);
        double stallN = Maths.Sqrt(pinN * pinN - loads.CarriedN * loads.CarriedN + weightAlongN * weightAlongN) - weightAlongN;
        design.Cap(tilt, stallN, "pivot_pin.stalled", loads.TiltN, Maths.Max(1, stallN), "N");
        design.Explain("Mast's pivot pin, as a limit on the tilt cylinder's force", "√((F·cos β)² + (F·sin β + G)²) ≤ Fpin", "");
        design.Given("Fpin", pinN, "N");
        design.Given("G", loads.CarriedN, "N");

        double alongN = loads.AlongMastN(uprightN);
        double acrossN = loads.AcrossMastN(uprightN);
        double lugNmm = alongN * _lugLeverMm.Value;
        _padWeld.Carry(pivot, lugNmm, acrossN, alongN);
        Member.Explain(design, "Weld of the pad under the pivot's lug", "N and Q are the pivot's force across and along the mast, M = Q·l", "(216) to (224)");
        design.Given("l", _lugLeverMm.Value, "mm");
        _lugWeld.Carry(pivot, lugNmm, acrossN, alongN);
        Member.Explain(design, "Weld of the pivot's lug", "the pad's loads", "(227) to (234)");
        _lug.Carry(pivot, lugNmm, acrossN, alongN);
        Member.Explain(design, "Pivot's lug", "the pad's loads", "(237) to (244)");

        double tiltNmm = levelN * _tiltUpMm.Value + uprightN * (_lengthMm.Value - _tiltOutMm.Value);
        double rootNmm = tiltNmm + loads.CarriedN * _tiltOutMm.Value;
        _bracket.Carry(pivot, tiltNmm, levelN, uprightN, ".tilt_lug");
        Member.Explain(design, "Bracket, at the tilt cylinder's lug", "N = Fx, Q = Fy, M = Fx·ly + Fy·(l − lx)", "(266) to (273)");
        design.Given("l", _lengthMm.Value, "mm");
        design.Given("lx", _tiltOutMm.Value, "mm");
        design.Given("ly", _tiltUpMm.Value, "mm");
        _bracket.Carry(pivot, rootNmm, 0, loads.CarriedN, ".root");
        Member.Explain(design, "Bracket, at the slew", "Q = all weights, M = the moment at the lug + Q·lx", "(256) to (265), (274) to (278)");
        _bracketWeld.Carry(pivot, rootNmm, 0, loads.CarriedN);
        Member.Explain(design, "Weld of the bracket to the slew's tube", "the loads at the bracket's root", "(282) to (288)");
        return rootNmm;
    }
}
