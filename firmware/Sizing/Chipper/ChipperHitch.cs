using AttachmentController.Sizing.Elements;
using AttachmentController.Sizing.Parts;

namespace AttachmentController.Sizing.Chipper;

/// <summary>What carries the chipper's weight on the tractor: lower pins, the top link's plates and the frame's bolted joint.</summary>
internal sealed class ChipperHitch
{
    // As drawn: from the end run of the top plate's weld to the middle of its side runs, and to the link's pin.
    private const double SideRunMiddleMm = 25;
    private const double TopPinMm = 35;

    private readonly Parameter _massKg;
    private readonly Parameter _centreMm;
    private readonly Parameter _offsetMm;
    private readonly Parameter _throatMm;
    private readonly Parameter _sideMm;
    private readonly Parameter _endMm;
    private readonly Parameter _gapMm;
    private readonly Parameter _sleeveMm;
    private readonly Parameter _plateMm;
    private readonly Parameter _yieldMpa;
    private readonly Parameter _tensileMpa;
    private readonly HitchPin _pin;

    public ChipperHitch(Profile profile)
    {
        _massKg = profile.Number(205, "frame.mass_kg", 327.07, 100, 2000);
        profile.About(Source.Stated, "Mass of the whole chipper");
        _centreMm = profile.Number(206, "frame.centre_of_mass_mm", 386.15, 150, 1500);
        profile.About(Source.Stated, "Level distance from the top link pin to the centre of mass");
        _offsetMm = profile.Number(207, "hitch.pin_offset_mm", 60, 20, 140);
        profile.About(Source.Stated, "Level distance from the top link pin to the lower pins");
        _throatMm = profile.Number(208, "top_weld.throat_mm", 3, 1, 10);
        profile.About(Source.Stated, "Throat of the welds round the top link's plates");
        _sideMm = profile.Number(209, "top_weld.side_run_mm", 30, 10, 50);
        profile.About(Source.Stated, "Length of each of the two parallel runs");
        _endMm = profile.Number(210, "top_weld.end_run_mm", 30, 10, 150);
        profile.About(Source.Stated, "Length of the run across the end");
        _gapMm = profile.Number(211, "top_weld.run_spacing_mm", 50, 20, 150);
        profile.About(Source.Stated, "Between the parallel runs");
        _sleeveMm = profile.Number(212, "frame_joint.sleeve_diameter_mm", 19, 6, 40);
        profile.About(Source.Stated, "Outer diameter of the sleeve round each of the frame's two bolts");
        _plateMm = profile.Number(213, "frame_joint.plate_thickness_mm", 8, 2, 30);
        profile.About(Source.Stated, "Thickness of the flat bar that they pass through");
        _yieldMpa = profile.Number(214, "frame_joint.yield_mpa", 235, 150, 700);
        profile.About(Source.Stated, "Yield strength of the sleeve (S235)");
        _tensileMpa = profile.Number(215, "frame_joint.tensile_mpa", 360, 250, 900);
        profile.About(Source.Stated, "Tensile strength of the flat bar (S235)");
        _pin = new HitchPin(profile, 216, "lower_pin", 22, 5, 0, 98, 83, 54);
    }

    public void Check(Design design, double weldMpa)
    {
        double weightN = _massKg.Value * Maths.GravityMps2;
        double lowerN = design.Result("lower_pins_load_n", Beam.ReactionBN(weightN, _centreMm.Value, _offsetMm.Value));
        _pin.Require(design, lowerN / 2);
        _pin.Explain(design, "Lower link pin", "(218) to (234)");

        // Two plates, each welded on both faces.
        CheckTopWeld(design, design.Result("top_link_load_n", lowerN - weightN) / 4, Weld.StaticAllowedMpa(weldMpa, _throatMm.Value));
        CheckJoint(design, weightN / 2);
    }

    /// <summary>The runs share the moment in proportion to what each could carry; the side runs take all of the force.</summary>
    private void CheckTopWeld(Design design, double forceN, double allowedMpa)
    {
        double throatMm = _throatMm.Value;
        double sideMm2 = _sideMm.Value * throatMm;
        double endMm2 = _endMm.Value * throatMm;
        double leverMm = TopPinMm + (2 * sideMm2 * SideRunMiddleMm - endMm2 * throatMm / 2) / (2 * sideMm2 + endMm2);
        double sidesMm3 = sideMm2 * (_gapMm.Value + throatMm);
        double endMm3 = Section.RectangleModulusMm3(throatMm, _endMm.Value);
        double sharedMpa = forceN * leverMm / (0.75 * sidesMm3 + 0.85 * endMm3);

        double acrossMpa = forceN / (2 * sideMm2 * Maths.Sqrt(2));
        design.Require("top_weld.sides", Weld.ReducedMpa(acrossMpa, Maths.Hypot(acrossMpa, 0.75 * sharedMpa)), allowedMpa, "MPa");
        design.Explain(
            "Top link plate, side runs of its weld",
            "√(σ² + 1.8·(σ² + τ²)); σ = F / (2·√2·A1), τ = 0.75·F·L / (0.75·W1 + 0.85·W2)",
            "(235) to (253)");
        design.Given("A1", sideMm2, "mm²");
        design.Given("σ", acrossMpa, "MPa");
        design.Given("τ", 0.75 * sharedMpa, "MPa");
        GivenRuns(design, forceN, leverMm, sidesMm3, endMm3);

        double endMpa = 0.85 * sharedMpa / Maths.Sqrt(2);
        design.Require("top_weld.end", Weld.ReducedMpa(endMpa, endMpa), allowedMpa, "MPa");
        design.Explain("Top link plate, end run of its weld", "√2.8·σ; σ = 0.85·F·L / (√2·(0.75·W1 + 0.85·W2))", "(251), (254)");
        design.Given("σ", endMpa, "MPa");
        GivenRuns(design, forceN, leverMm, sidesMm3, endMm3);
    }

    private void CheckJoint(Design design, double forceN)
    {
        design.Require("frame_joint.shear", Bolt.ShearMpa(forceN, _sleeveMm.Value, 1), 0.6 * _yieldMpa.Value, "MPa");
        design.Explain("Frame joint, shear of bolt and sleeve", "F / (π·d² / 4) ≤ 0.6·Re", "(255) to (258)");
        design.Given("F", forceN, "N");
        design.Given("d", _sleeveMm.Value, "mm");
        design.Given("Re", _yieldMpa.Value, "MPa");

        design.Require("frame_joint.hole", Stress.DirectMpa(forceN, _sleeveMm.Value * _plateMm.Value), 0.75 * _tensileMpa.Value, "MPa");
        design.Explain("Frame joint, pressure in the hole", "F / (d·s) ≤ 0.75·Rm", "(259) to (261)");
        design.Given("F", forceN, "N");
        design.Given("d", _sleeveMm.Value, "mm");
        design.Given("s", _plateMm.Value, "mm");
        design.Given("Rm", _tensileMpa.Value, "MPa");
    }

    [System.Diagnostics.Conditional("DESKTOP")]
    private static void GivenRuns(Design design, double forceN, double leverMm, double sidesMm3, double endMm3)
    {
        design.Given("F", forceN, "N");
        design.Given("L", leverMm, "mm");
        design.Given("W1", sidesMm3, "mm³");
        design.Given("W2", endMm3, "mm³");
    }
}
