using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Chipper;

/// <summary>The belt drive. The controller cannot measure what it carries, so it must take the tractor's whole power.</summary>
internal sealed class ChipperBelts
{
    private const double Friction = 0.3;
    private const double GrooveDeg = 34;
    private const double MostBendsPerS = 60;

    /// <summary>Keeps the forces finite for a belt too short to fit, which has already failed.</summary>
    private const double LeastWrapRad = 0.5;

    private readonly Parameter _lengthMm;
    private readonly Parameter _ratingKw;
    private readonly Parameter _ratedPulleyMm;
    private readonly Parameter _ratedRpm;
    private readonly Parameter _lengthFactor;
    private readonly Parameter _serviceFactor;

    public ChipperBelts(Profile profile)
    {
        _lengthMm = profile.Number(160, "belt.length_mm", 2000, 1000, 5000);
        profile.About(Source.Stated, "Pitch length of the belts");
        _ratingKw = profile.Number(161, "belt.rating_kw", 19.78, 2, 60);
        profile.About(Source.Stated, "Catalogue power of one belt, with the addition for the ratio");
        _ratedPulleyMm = profile.Number(162, "belt.rating_at_pulley_mm", 224, 100, 500);
        profile.About(Source.Stated, "Small pulley for which that power was read");
        _ratedRpm = profile.Number(163, "belt.rating_at_rpm", 1200, 400, 3000);
        profile.About(Source.Stated, "Speed of the small pulley for which that power was read");
        _lengthFactor = profile.Number(164, "belt.length_factor", 0.8, 0.6, 1.2);
        profile.About(Source.Stated, "Catalogue factor for the belts' length");
        _serviceFactor = profile.Number(165, "belt.service_factor", 1.5, 1, 2);
        profile.About(Source.Stated, "Catalogue factor for very heavy duty on an engine of few cylinders");
    }

    /// <summary>Makes the checks and returns the belts' pull on each shaft, in N.</summary>
    public double Check(Design design, ChipperProfile chipper, double inputNm, double discRpm)
    {
        double largeMm = chipper.LargePulleyMm.Value;
        double smallMm = chipper.SmallPulleyMm.Value;
        double centresMm = design.Result("belt_centres_mm", VBelt.CentresMm(_lengthMm.Value, largeMm, smallMm));
        design.Require("belt.length", VBelt.LengthMm((largeMm + smallMm) / 2, largeMm, smallMm), _lengthMm.Value, "mm");
        design.Explain("Belts, long enough for the pulleys to clear", "2·a + π/2·(D + d) + (D − d)² / (4·a) ≤ L at a = (D + d) / 2", "(6) to (14)");
        design.Given("D", largeMm, "mm");
        design.Given("d", smallMm, "mm");

        double wrapRad = Maths.Max(LeastWrapRad, VBelt.WrapRad(centresMm, largeMm, smallMm));
        CheckCount(design, chipper, discRpm, wrapRad);

        double speedMps = VBelt.SpeedMps(largeMm, chipper.PtoRpm.Value);
        design.Require("belt.flexing", VBelt.BendsPerS(speedMps, _lengthMm.Value), MostBendsPerS, "1/s");
        design.Explain("Belts, rate of bending", "2·v / L", "(19) to (21)");
        design.Given("v", speedMps, "m/s");
        design.Given("L", _lengthMm.Value, "mm");

        double forceN = design.Result("belt_force_n", 2000 * inputNm / largeMm);
        double slackN = design.Result("belt_slack_side_n", VBelt.SlackN(forceN, VBelt.WedgeFriction(Friction, GrooveDeg), wrapRad));
        return design.Result("belt_shaft_load_n", VBelt.ShaftLoadN(forceN + slackN, slackN, wrapRad));
    }

    private void CheckCount(Design design, ChipperProfile chipper, double discRpm, double wrapRad)
    {
        // The catalogue's table is not at hand. A slower belt or a tighter bend lowers the one known rating; nothing raises it.
        double bendShare = Maths.Min(chipper.SmallPulleyMm.Value, chipper.LargePulleyMm.Value) / _ratedPulleyMm.Value;
        double speedShare = chipper.SmallPulleyMm.Value * discRpm / (_ratedPulleyMm.Value * _ratedRpm.Value);
        double beltKw = _ratingKw.Value * Maths.Min(1, speedShare) * Maths.Min(1, bendShare * bendShare);
        double designKw = chipper.PowerKw.Value * _serviceFactor.Value;
        double belts = VBelt.BeltsRequired(designKw, beltKw, _lengthFactor.Value, VBelt.WrapFactor(wrapRad));
        design.Require("belt.count", design.Result("belts_required", belts), chipper.BeltCount.Value, "belts");
        design.Explain("Belts, enough for the tractor's power", "P·cB / (P1·cL·cβ) ≤ z", "(15) to (18)");
        design.Given("P", chipper.PowerKw.Value, "kW");
        design.Given("cB", _serviceFactor.Value, "");
        design.Given("P1", beltKw, "kW");
        design.Given("cL", _lengthFactor.Value, "");
        design.Given("β", wrapRad, "rad");
        design.Given("cβ", VBelt.WrapFactor(wrapRad), "");
    }
}
