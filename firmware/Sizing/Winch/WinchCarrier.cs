using AttachmentController.Sizing.Elements;
using AttachmentController.Sizing.Parts;

namespace AttachmentController.Sizing.Winch;

/// <summary>The plate that carries the gearbox and the beam under it, with the rope at the drum's gearbox end.</summary>
internal sealed class WinchCarrier
{
    // As drawn: the levers of the pull on the plate's weld and on the beam's, and of the weight on the beam's.
    private const double PlateLeverMm = 190;
    private const double BeamLeverMm = 265;
    private const double WeightLeverMm = 400;

    private readonly Parameter _gapMm;
    private readonly Parameter _plateLoadN;
    private readonly Parameter _lengthMm;
    private readonly Parameter _shortMm;
    private readonly Parameter _throatMm;
    private readonly Parameter _beamLoadN;
    private readonly RingWeld _beam;

    public WinchCarrier(Profile profile)
    {
        _gapMm = profile.Number(235, "drum.gearbox_gap_mm", 56.5, 0, 280);
        profile.About(Source.Derived, "Closest that the rope comes to the gearbox's support");
        _plateLoadN = profile.Number(236, "carrier.weight_n", 2247.2, 300, 15000);
        profile.About(Source.Stated, "Weight of drum, motor, gearbox and plates on the weld of the gearbox plate");
        _lengthMm = profile.Number(237, "carrier.long_run_mm", 790, 450, 1500);
        profile.About(Source.Stated, "Length of the weld along one face of the gearbox's plate");
        _shortMm = profile.Number(238, "carrier.short_run_mm", 220, 20, 225);
        profile.About(Source.Stated, "Length of each run at the two ends of its other face");
        _throatMm = profile.Number(239, "carrier.throat_mm", 4, 1, 15);
        profile.About(Source.Stated, "Throat of that weld");
        _beamLoadN = profile.Number(240, "beam.weight_n", 2411.6, 300, 15000);
        profile.About(Source.Stated, "Weight on the weld of the beam under that plate");
        _beam = new RingWeld(profile, 241, "beam", 100, 150, 7);
    }

    public void Check(Design design, Limit pull, double spanMm, double weldMpa)
    {
        double reactionN = Beam.ReactionAN(pull.Nominal * 1000, _gapMm.Value, spanMm);
        CheckPlate(design, pull, reactionN, weldMpa);

        double weightN = _beamLoadN.Value;
        double deadMpa = weightN * WeightLeverMm / _beam.ModulusMm3;
        double normalMpa = deadMpa + reactionN * (1 / _beam.AreaMm2 + BeamLeverMm / _beam.ModulusMm3);
        Resultant.Govern(design, pull, "beam.weld", normalMpa, deadMpa, Maths.Sqrt(3) * weightN / _beam.ShearAreaMm2, _beam.AllowedMpa(weldMpa));
        design.Explain("Beam under the gearbox, weld", "√((FA / A + (FA·l + G·lG) / W)² + 3·(G / As)²) ≤ β·σ", "(121) to (131)");
        design.Given("FA", reactionN, "N");
        design.Given("l", BeamLeverMm, "mm");
        design.Given("G", weightN, "N");
        design.Given("lG", WeightLeverMm, "mm");
        _beam.Given(design, weldMpa);
    }

    private void CheckPlate(Design design, Limit pull, double reactionN, double weldMpa)
    {
        double lengthMm = _lengthMm.Value;
        double throatMm = _throatMm.Value;
        double gapMm = lengthMm - 2 * _shortMm.Value;
        double areaMm2 = throatMm * (2 * lengthMm - gapMm);
        double modulusMm3 =
            (Section.RectangleSecondMomentMm4(2 * throatMm, lengthMm) - Section.RectangleSecondMomentMm4(throatMm, gapMm)) / (lengthMm / 2);
        double deadMpa = _plateLoadN.Value / areaMm2;
        double stressMpa = Stress.CombinedMpa(reactionN * PlateLeverMm, _plateLoadN.Value, reactionN, modulusMm3, areaMm2);
        design.Govern(pull, "carrier.weld", stressMpa, Weld.StaticAllowedMpa(weldMpa, throatMm), "MPa", deadMpa);
        design.Explain("Gearbox plate, weld", "√((G / A + FA·l / W)² + 3·(FA / A)²) ≤ β·σ", "(112) to (120)");
        design.Given("FA", reactionN, "N");
        design.Given("l", PlateLeverMm, "mm");
        design.Given("G", _plateLoadN.Value, "N");
        design.Given("A", areaMm2, "mm²");
        design.Given("W", modulusMm3, "mm³");
        design.Given("β", Weld.StaticAllowedMpa(1, throatMm), "");
        design.Given("σ", weldMpa, "MPa");
    }
}
