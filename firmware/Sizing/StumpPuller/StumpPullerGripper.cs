using AttachmentController.Sizing.Elements;
using AttachmentController.Sizing.Parts;

namespace AttachmentController.Sizing.StumpPuller;

/// <summary>One finger: its cylinder's pin and bracket weld, the shear bolt of its pad, and its hold on the stump.</summary>
internal sealed class StumpPullerGripper
{
    private readonly Clevis _pin;
    private readonly Member _weld;
    private readonly Parameter _endRunMm;
    private readonly Parameter _leverMm;
    private readonly Parameter _rotatorNm;
    private readonly Parameter _boltMm;
    private readonly Parameter _boltYieldMpa;

    public StumpPullerGripper(Profile profile)
    {
        _pin = new Clevis(profile, 170, "grip_pin", 30, 30, 15, 150, 120, 150, loose: true);
        _weld = new Member(profile, 176, "finger_weld", Shape.RingWeld, 15, 45, 3, 50);
        _endRunMm = profile.Number(180, "finger_weld.end_run_mm", 19, 0, 400);
        profile.About(Source.Stated, "Length that counts of each of the weld's two short runs");
        _leverMm = profile.Number(181, "finger_weld.lever_mm", 25, 5, 200);
        profile.About(Source.Stated, "From the finger's pin to that weld");
        _rotatorNm = profile.Number(182, "rotator.torque_nm", 350, 0, 3000);
        profile.About(Source.Stated, "Highest torque of the rotator, which the controller does not drive");
        _boltMm = profile.Number(183, "shear_bolt.diameter_mm", 16, 4, 40);
        profile.About(Source.Stated, "Diameter of the bolt that holds each finger's pad");
        _boltYieldMpa = profile.Number(184, "shear_bolt.yield_mpa", 175, 100, 1100);
        profile.About(Source.Stated, "Yield strength of that bolt (S185)");
    }

    public void Check(Design design, StumpPullerProfile puller, StumpPullerLimits limits)
    {
        double fingerNPerBar = Cylinder.ForceN(1, puller.Grip.PistonMm2, puller.CylinderEfficiency.Value);
        design.Result("grip_supply_force_kn", fingerNPerBar * puller.CylinderRatedBar.Value / 1000);
        var grip = new LoadPath(design, fingerNPerBar * limits.Grip.Nominal, limits.Grip, fingerNPerBar);
        _pin.Carry(grip, "grip");
        Clevis.Explain(design, "Finger cylinder's pin", "", "", "(50), (51)", "(52), (53)");

        // The bracket takes the cylinder's force as it takes the pull, and is sized for the greater of the two.
        CarryWeld(grip, "finger_weld.grip");
        design.Explain("Weld of the finger cylinder's bracket, under the grip", "F/A + F·l/W", "(54) to (60)");
        design.Govern(limits.Grip, "grip.pressure", limits.Grip.Nominal, Maths.Min(puller.CylinderRatedBar.Value, limits.Supply.Value), "bar");
        design.Explain("Finger cylinders' pressure, within their rating and the supply", "p ≤ rating", "");
        design.Given("p", limits.Grip.Nominal, "bar");

        double fingers = puller.Fingers.Value;
        var pull = new LoadPath(design, limits.Pull.Nominal * 1000 / fingers, limits.Pull, 1000 / fingers);
        double fingerN = design.Result("finger_allowed_n", CarryWeld(pull, "finger_weld.pull"));
        design.Explain("Weld of the finger cylinder's bracket, under the pull", "F/A + F·l/W", "(54) to (60)");
        design.Result("gripper_allowed_kn", fingers * fingerN / 1000);

        double boltN = pull.Carry("shear_bolt.shear", Bolt.ShearMpa(pull.ForceN, _boltMm.Value, 1), Bolt.AllowedShearMpa(_boltYieldMpa.Value));
        design.Explain("Shear bolt of the finger's pad", "4·F / (π·d²) ≤ 0.4·Re", "(80), (81)");
        design.Given("F", pull.ForceN, "N");
        design.Given("d", _boltMm.Value, "mm");
        design.Given("Re", _boltYieldMpa.Value, "MPa");
        design.Result("shear_bolt_allowed_n", boltN);

        pull.Carry("grip.hold", pull.ForceN, puller.GripBite.Value * fingerNPerBar * limits.LeastGripBar, "N");
        design.Explain("Finger's hold on the stump, at the least grip", "F ≤ k·Fc", "(42), (43)");
        design.Given("k", puller.GripBite.Value, "");
        design.Given("Fc", fingerNPerBar * limits.LeastGripBar, "N");

        CheckTwist(design, Maths.Min(pull.ForceN, fingerN));
    }

    private double WeldAreaMm2 => Weld.PairAreaMm2(_weld.HeightMm + Maths.Min(_endRunMm.Value, _weld.WidthMm + 2 * _weld.WallMm), _weld.WallMm);

    private double WeldMpa(double forceN) => Stress.CombinedMpa(forceN * _leverMm.Value, forceN, 0, _weld.ModulusMm3, WeldAreaMm2);

    private double CarryWeld(LoadPath path, string name)
    {
        double ratingN = path.Carry(name, WeldMpa(path.ForceN), _weld.AllowedMpa);
        path.Design.Given("F", path.ForceN, "N");
        path.Design.Given("l", _leverMm.Value, "mm");
        path.Design.Given("A", WeldAreaMm2, "mm²");
        path.Design.Given("W", _weld.ModulusMm3, "mm³");
        return ratingN;
    }

    private void CheckTwist(Design design, double fingerN)
    {
        double polarMm3 = Weld.RingTorsionModulusMm3(_weld.WidthMm, _weld.HeightMm, _weld.WallMm);
        double twistMpa = design.Result("finger_weld_torsion_mpa", Stress.BendingMpa(_rotatorNm.Value * 1000, polarMm3));
        design.Advise("finger_weld.rotator", Stress.EquivalentMpa(WeldMpa(fingerN), twistMpa), _weld.AllowedMpa, "MPa");
        design.Explain("That weld with the rotator's full torque on one finger", "√(σ² + 3·(T/Wt)²); Wt = 2·a·(b + a)·(h + a)", "(59), (60)");
        design.Given("σ", WeldMpa(fingerN), "MPa");
        design.Given("T", _rotatorNm.Value, "N m");
        design.Given("Wt", polarMm3, "mm³");
    }
}
