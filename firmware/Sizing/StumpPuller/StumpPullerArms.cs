using AttachmentController.Sizing.Elements;
using AttachmentController.Sizing.Parts;

namespace AttachmentController.Sizing.StumpPuller;

/// <summary>The pins and bracket welds of the lift, second arm, swing and leg. Each cylinder's force splits between two brackets.</summary>
internal sealed class StumpPullerArms
{
    private readonly Clevis _liftPin;
    private readonly Clevis _armPin;
    private readonly Member _liftWeld;
    private readonly Parameter _liftGapMm;
    private readonly Parameter _liftLeverMm;
    private readonly Parameter _liftAngleDeg;
    private readonly Parameter _shock;
    private readonly Parameter _armPlateMm;
    private readonly Parameter _armLengthMm;
    private readonly Parameter _armThroatMm;
    private readonly Parameter _armFatigueMpa;
    private readonly Parameter _armNotch;
    private readonly Parameter _armSafety;
    private readonly Parameter _armLeverMm;
    private readonly Parameter _frameMpaPerKn;
    private readonly Parameter _frameAllowedMpa;

    public StumpPullerArms(Profile profile)
    {
        _liftPin = new Clevis(profile, 190, "lift_pin", 50, 40, 40, 400, 320, 150, loose: true);
        _armPin = new Clevis(profile, 196, "arm_pin", 35, 30, 25, 400, 320, 150, loose: true);
        _liftWeld = new Member(profile, 202, "lift_weld", Shape.RingWeld, 40, 109, 15, 95);
        profile.About(Source.Chosen, "Allowed equivalent stress: the thesis's table for first-class fillets on S355 in alternating load");
        _armFatigueMpa = profile.Number(206, "arm_weld.parent_fatigue_mpa", 220, 80, 500);
        profile.About(Source.Stated, "Fatigue strength of the brackets' steel (S355) in pulsating load");
        _armThroatMm = profile.Number(207, "arm_weld.throat_mm", 12, 1, 25);
        profile.About(Source.Stated, "Throat of the fillet weld round each bracket of second arm, swing and leg");
        _armPlateMm = profile.Number(208, "arm_weld.width_mm", 25, 2, 100);
        profile.About(Source.Stated, "Thickness of that bracket");
        _armLengthMm = profile.Number(209, "arm_weld.height_mm", 156, 20, 400);
        profile.About(Source.Stated, "Length of that bracket's foot");
        _armNotch = profile.Number(217, "arm_weld.notch", 2.86, 1, 5);
        profile.About(Source.Stated, "Notch factor of that weld");
        _armSafety = profile.Number(218, "arm_weld.safety", 1.5, 1, 4);
        profile.About(Source.Stated, "Safety on that weld's fatigue strength");
        _liftGapMm = profile.Number(210, "lift_weld.gap_mm", 39, 0, 100);
        profile.About(Source.Stated, "Length left unwelded along one side of the lift cylinder's bracket");
        _liftLeverMm = profile.Number(211, "lift_weld.lever_mm", 55.5, 10, 300);
        profile.About(Source.Stated, "From the lift cylinder's pin to that weld");
        _liftAngleDeg = profile.Number(212, "lift_weld.angle_deg", 60, 0, 90);
        profile.About(Source.Stated, "Angle of the lift cylinder from square to that weld");
        _shock = profile.Number(213, "lift_weld.shock", 1.2, 1, 3);
        profile.About(Source.Stated, "Factor for shock on that weld");
        _armLeverMm = profile.Number(214, "arm_weld.lever_mm", 60, 10, 300);
        profile.About(Source.Stated, "From the pin to the bracket's weld, on second arm, swing and leg alike");
        _frameMpaPerKn = profile.Number(215, "frame.peak_mpa_per_kn", 1.0087, 0.1, 5);
        profile.About(Source.Derived, "Peak stress in the frame for each kN of the lift cylinder, from finite elements: 247.12 at 245");
        _frameAllowedMpa = profile.Number(216, "frame.yield_mpa", 235, 150, 700);
        profile.About(Source.Chosen, "Yield strength of the frame, whose steel is not stated");
    }

    public void Check(Design design, StumpPullerProfile puller, StumpPullerLimits limits)
    {
        var lift = new LoadPath(design, puller.LiftForceKn.Value * 1000, limits.Pull, 1000 * limits.LeverRatio);
        double pinN = _liftPin.Carry(lift, "lift");
        Clevis.Explain(design, "Lift cylinder's pin", "", "", "(5), (6)", "(7), (8)");
        double weldN = CheckLiftWeld(lift);
        double frameN = lift.Carry("frame.peak", _frameMpaPerKn.Value * puller.LiftForceKn.Value, _frameAllowedMpa.Value);
        design.Explain("Frame, peak stress at the middle foot", "k·F ≤ Re", "section 5.2");
        design.Given("k", _frameMpaPerKn.Value, "MPa/kN");
        design.Given("F", puller.LiftForceKn.Value, "kN");
        limits.LiftAllowedN = design.Result("lift_allowed_n", Maths.Min(Maths.Min(pinN, weldN), Maths.Min(frameN, lift.ForceN)));

        design.Result("arm_supply_pull_kn", Cylinder.ForceN(puller.CylinderRatedBar.Value, puller.Arm.AnnulusMm2, puller.CylinderEfficiency.Value) / 1000);
        CheckJoint(design, "arm", limits.Arm);
        CheckJoint(design, "swing", limits.Swing);
        CheckJoint(design, "leg", limits.Leg);
    }

    private double CheckLiftWeld(LoadPath lift)
    {
        double angle = Maths.Radians(_liftAngleDeg.Value);
        double bracketN = _shock.Value * lift.ForceN / 2;
        double shearN = bracketN * Maths.Sin(angle);
        double axialN = bracketN * Maths.Cos(angle);

        // The gap is taken in the middle of its side. Only the two long runs take the shear.
        double throatMm = _liftWeld.WallMm;
        double runMm = _liftWeld.HeightMm + 2 * throatMm;
        double gapMm = Maths.Min(_liftGapMm.Value, _liftWeld.HeightMm);
        double areaMm2 = _liftWeld.AreaMm2 - gapMm * throatMm;
        double shearAreaMm2 = (2 * runMm - gapMm) * throatMm;
        double modulusMm3 = _liftWeld.ModulusMm3 - Section.RectangleSecondMomentMm4(throatMm, gapMm) / (runMm / 2);
        double normalMpa = Stress.CombinedMpa(shearN * _liftLeverMm.Value, axialN, 0, modulusMm3, areaMm2);

        Design design = lift.Design;
        double ratingN = lift.Carry("lift_weld", Stress.EquivalentMpa(normalMpa, Stress.DirectMpa(shearN, shearAreaMm2)), _liftWeld.AllowedMpa);
        design.Explain("Weld of the lift cylinder's brackets", "√((M/W + N/A)² + 3·(Q/As)²); Q = φ·F/2·sin α, N = φ·F/2·cos α, M = Q·l", "(9) to (20)");
        design.Given("F", lift.ForceN, "N");
        design.Given("φ", _shock.Value, "");
        design.Given("α", _liftAngleDeg.Value, "°");
        design.Given("l", _liftLeverMm.Value, "mm");
        design.Given("M", shearN * _liftLeverMm.Value, "N mm");
        design.Given("N", axialN, "N");
        design.Given("Q", shearN, "N");
        design.Given("A", areaMm2, "mm²");
        design.Given("As", shearAreaMm2, "mm²");
        design.Given("W", modulusMm3, "mm³");
        return design.Result("lift_weld_allowed_n", ratingN);
    }

    private void CheckJoint(Design design, string function, Limit limit)
    {
        var path = new LoadPath(design, limit.Nominal * 1000, limit, 1000);
        _armPin.Carry(path, function);
        Clevis.Explain(design, $"Pin of the {function} cylinder", "", "", "(27), (28)", "(29), (30)");

        // The thesis counts the bending stress in full both across the throat and along it.
        double bracketN = path.ForceN / 2;
        double throatMm = _armThroatMm.Value;

        // The end craters grow with the throat. Past a quarter of the length they would make a thicker weld count as weaker.
        double countedMm = Maths.Min(throatMm, _armLengthMm.Value / 4);
        double shearAreaMm2 = Weld.PairAreaMm2(Weld.EffectiveLengthMm(_armLengthMm.Value, countedMm), countedMm);
        double modulusMm3 = Weld.RingModulusMm3(_armPlateMm.Value, _armLengthMm.Value, throatMm);
        double allowedMpa = Weld.FatigueAllowedMpa(_armFatigueMpa.Value, _armNotch.Value, _armSafety.Value);
        double bendingMpa = Stress.BendingMpa(bracketN * _armLeverMm.Value, modulusMm3);
        double shearMpa = Maths.Hypot(bendingMpa, Stress.DirectMpa(bracketN, shearAreaMm2));
        double ratingN = path.Carry(function + "_weld", Stress.EquivalentMpa(bendingMpa, shearMpa), allowedMpa);
        design.Explain($"Weld of the {function} cylinder's brackets", "√(σ² + 3·(σ² + (Q/As)²)) ≤ RD / (βk·ν); σ = M/W, Q = F/2, M = Q·l", "(31) to (41)");
        design.Given("F", path.ForceN, "N");
        design.Given("l", _armLeverMm.Value, "mm");
        design.Given("M", bracketN * _armLeverMm.Value, "N mm");
        design.Given("As", shearAreaMm2, "mm²");
        design.Given("W", modulusMm3, "mm³");
        design.Given("RD", _armFatigueMpa.Value, "MPa");
        design.Given("βk", _armNotch.Value, "");
        design.Given("ν", _armSafety.Value, "");
        design.Result(function + "_weld_allowed_n", ratingN);
    }
}
