using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Winch;

/// <summary>The rope, its hook, its clamp, and the room for it on the drum.</summary>
internal sealed class WinchRope
{
    // The clamping force as a share of the pull, and the clamp as drawn. Other bolts are scaled from M20.
    private const double ClampShare = 0.8;
    private const double ClampFriction = 0.1;
    private const double ClampLeverMm = 24.5;
    private const double ClampSafety = 2.5;
    private const double M20AreaMm2 = 225;
    private const double M20CoreMm = 17.294;

    /// <summary>How far a flange customarily stands above the top layer, in rope diameters.</summary>
    private const double FlangeMarginRopes = 1.5;

    private readonly Parameter _breakKn;
    private readonly Parameter _strengthMpa;
    private readonly Parameter _safety;
    private readonly Parameter _bendRatio;
    private readonly Parameter _hookKg;
    private readonly Parameter _clampBolts;
    private readonly Parameter _clampBoltMm;
    private readonly Parameter _clampYieldMpa;
    private readonly Parameter _flangeMm;

    public WinchRope(Profile profile)
    {
        _breakKn = profile.Number(160, "rope.break_kn", 296, 10, 2000);
        profile.About(Source.Stated, "Breaking load on the rope's certificate");
        _strengthMpa = profile.Number(161, "rope.strength_mpa", 820, 300, 1200);
        profile.About(Source.Derived, "Breaking load over the diameter squared; the lower of this and the certificate counts");
        _safety = profile.Number(162, "rope.safety", 4.5, 2, 9);
        profile.About(Source.Stated, "Safety of the rope against breaking (duty group 2m)");
        _bendRatio = profile.Number(163, "rope.bend_ratio", 18, 11.2, 28);
        profile.About(Source.Stated, "Least drum diameter in rope diameters (duty group 2m)");
        _hookKg = profile.Number(164, "hook.capacity_kg", 10000, 500, 40000);
        profile.About(Source.Stated, "Working load of the hook");
        _clampBolts = profile.Count(165, "rope_clamp.bolt_count", 2, 1, 8);
        profile.About(Source.Stated, "Bolts that clamp the rope's end to the drum");
        _clampBoltMm = profile.Number(166, "rope_clamp.bolt_diameter_mm", 20, 6, 36);
        profile.About(Source.Stated, "Thread size of the clamp bolts");
        _clampYieldMpa = profile.Number(167, "rope_clamp.yield_mpa", 900, 200, 1100);
        profile.About(Source.Stated, "Yield strength of the clamp bolts (class 10.9)");
        _flangeMm = profile.Number(168, "drum.flange_mm", 651, 200, 1500);
        profile.About(Source.Stated, "Outer diameter of the drum's flanges");
    }

    public void Check(Design design, WinchProfile winch, Limit pull)
    {
        double ropeMm = winch.RopeDiameterMm.Value;
        double requiredKn = design.Result("rope_required_break_kn", Rope.RequiredBreakKn(pull.Nominal, _safety.Value));

        // A thinner rope is weaker even if nobody thought to enter its certificate.
        double breakKn = design.Result("rope_break_kn", Maths.Min(_breakKn.Value, Rope.BreakKn(ropeMm, _strengthMpa.Value)));
        design.Govern(pull, "rope.break", requiredKn, breakKn, "kN");
        design.Explain("Rope, breaking", "S·F ≤ min(Fb, k·d²)", "(2) to (7)");
        design.Given("F", pull.Nominal, "kN");
        design.Given("S", _safety.Value, "");
        design.Given("Fb", _breakKn.Value, "kN");
        design.Given("k", _strengthMpa.Value, "MPa");
        design.Given("d", ropeMm, "mm");

        design.Govern(pull, "hook.load", pull.Nominal, _hookKg.Value * Maths.GravityMps2 / 1000, "kN");
        design.Explain("Hook, working load", "F ≤ m·g", "7.1.1");
        design.Given("F", pull.Nominal, "kN");
        design.Given("m", _hookKg.Value, "kg");

        design.Result("rope_stretch_mm", pull.Nominal * winch.RopeLengthM.Value / winch.RopeStiffnessMn.Value);
        CheckClamp(design, pull);
        CheckWinding(design, winch);
    }

    private void CheckClamp(Design design, Limit pull)
    {
        double scale = _clampBoltMm.Value / 20;
        double boltN = ClampShare * pull.Nominal * 1000 / _clampBolts.Value;
        double stressMpa = Rope.ClampBoltMpa(boltN, M20AreaMm2 * scale * scale, M20CoreMm * scale, ClampLeverMm, ClampFriction);
        design.Govern(pull, "rope_clamp.bolts", stressMpa, _clampYieldMpa.Value / ClampSafety, "MPa");
        design.Explain("Rope clamp bolts, tension and bending", "0.8·F / z · (1.3 / A + 32·μ·h / (π·d1³)) ≤ Re / 2.5", "(30) to (34)");
        design.Given("F", pull.Nominal, "kN");
        design.Given("z", _clampBolts.Value, "");
        design.Given("A", M20AreaMm2 * scale * scale, "mm²");
        design.Given("d1", M20CoreMm * scale, "mm");
        design.Given("μ", ClampFriction, "");
        design.Given("h", ClampLeverMm, "mm");
        design.Given("Re", _clampYieldMpa.Value, "MPa");
    }

    private void CheckWinding(Design design, WinchProfile winch)
    {
        double ropeMm = winch.RopeDiameterMm.Value;
        double barrelMm = winch.DrumDiameterMm.Value;
        int layers = winch.DrumLayers.Whole;
        double firstMm = Drum.LayerDiameterMm(barrelMm, ropeMm, 1);
        design.Require("rope.bend", Rope.LeastBendMm(ropeMm, _bendRatio.Value), firstMm, "mm");
        design.Explain("Rope, bending round the drum", "r·d ≤ D + d", "(8) to (10)");
        design.Given("r", _bendRatio.Value, "");
        design.Given("d", ropeMm, "mm");
        design.Given("D", barrelMm, "mm");

        int wraps = Drum.WrapsPerLayer(winch.DrumRopeWidthMm.Value, ropeMm);
        double lengthM = winch.RopeLengthM.Value + winch.DeadWraps.Value * Maths.Pi * firstMm / 1000;
        design.Require("drum.capacity", lengthM, Drum.CapacityM(barrelMm, ropeMm, wraps, layers), "m");
        design.Explain("Drum, room for the rope", "L + z·π·(D + d) ≤ π·(D + n·d)·w·n", "(11) to (15)");
        design.Given("L", winch.RopeLengthM.Value, "m");
        design.Given("z", winch.DeadWraps.Value, "dead wraps");
        design.Given("D", barrelMm, "mm");
        design.Given("d", ropeMm, "mm");
        design.Given("n", layers, "layers");
        design.Given("w", wraps, "wraps a layer");

        double fullMm = barrelMm + 2 * layers * ropeMm;
        design.Require("drum.flange", fullMm, _flangeMm.Value, "mm");
        design.Explain("Drum flange, covers the top layer", "D + 2·n·d ≤ Df", "");
        design.Given("D", barrelMm, "mm");
        design.Given("n", layers, "layers");
        design.Given("d", ropeMm, "mm");

        design.Advise("drum.flange_margin", fullMm + 2 * FlangeMarginRopes * ropeMm, _flangeMm.Value, "mm");
        design.Explain("Drum flange, margin against a badly wound rope riding over it", "Dfull + 2·1.5·d ≤ Df", "");
        design.Given("Dfull", fullMm, "mm");
        design.Given("d", ropeMm, "mm");
    }
}
