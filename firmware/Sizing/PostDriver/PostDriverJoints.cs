using AttachmentController.Sizing.Elements;
using AttachmentController.Sizing.Parts;

namespace AttachmentController.Sizing.PostDriver;

/// <summary>The pins, lugs and welds that take each cylinder's force, and the mast's rod. The weakest sets that cylinder's limit.</summary>
internal sealed class PostDriverJoints
{
    private readonly Clevis _reachPin;
    private readonly Clevis _mastPin;
    private readonly Clevis _tiltPin;
    private readonly Clevis _slewPin;
    private readonly Member _reachWeld;
    private readonly Member _mastWeld;
    private readonly Member _tiltPadWeld;
    private readonly Member _tiltLug;
    private readonly Member _tiltWeld;
    private readonly Member _slewLug;
    private readonly Member _slewWeld;
    private readonly Parameter _reachLeverMm;
    private readonly Parameter _mastLeverMm;
    private readonly Parameter _tiltLeverMm;
    private readonly Parameter _slewLeverMm;
    private readonly Parameter _rodEndsMm;
    private readonly Parameter _rodYieldMpa;
    private readonly Parameter _rodSafety;

    public PostDriverJoints(Profile profile)
    {
        _reachPin = new Clevis(profile, 200, "reach_pin", 10, 25, 6, 33, 20, 12);
        _mastPin = new Clevis(profile, 206, "mast_pin", 25, 20, 5, 33, 20, 12);
        _tiltPin = new Clevis(profile, 212, "tilt_pin", 20, 16, 8, 66, 40, 24);
        _slewPin = new Clevis(profile, 218, "slew_pin", 10, 25, 5, 66, 40, 24);
        _reachWeld = new Member(profile, 224, "reach_lug_weld", Shape.UprightWelds, 0, 25, 3, 90);
        _mastWeld = new Member(profile, 228, "mast_lug_weld", Shape.UprightWelds, 0, 50, 3, 90);
        _tiltPadWeld = new Member(profile, 232, "tilt_pad_weld", Shape.RingWeld, 60, 60, 3, 90);
        _tiltLug = new Member(profile, 236, "tilt_lug", Shape.Plate, 8, 50, 0, 90);
        _tiltWeld = _tiltLug.Welded(profile, 240, "tilt_lug_weld", Shape.RingWeld, 3, 90);
        _slewLug = new Member(profile, 242, "slew_lug", Shape.Plate, 5, 36, 0, 127.3);
        _slewWeld = _slewLug.Welded(profile, 246, "slew_lug_weld", Shape.UprightWelds, 3, 127.3);
        _reachLeverMm = profile.Number(248, "reach_lug.lever_mm", 40, 10, 200);
        profile.About(Source.Stated, "From the reach cylinder's pin to the lugs' welds");
        _mastLeverMm = profile.Number(249, "mast_lug.lever_mm", 50, 10, 200);
        profile.About(Source.Stated, "From the mast cylinder's pin to the lugs' welds");
        _tiltLeverMm = profile.Number(250, "tilt_lug.lever_mm", 45, 10, 200);
        profile.About(Source.Stated, "From the tilt cylinder's pin to the mast");
        _slewLeverMm = profile.Number(251, "slew_lug.lever_mm", 47, 10, 200);
        profile.About(Source.Stated, "From the slew cylinder's pin to the lugs' welds");
        _rodEndsMm = profile.Number(252, "mast.ends_mm", 173, 50, 1000);
        profile.About(Source.Derived, "Length of the extended mast cylinder between its pins, less twice the stroke");
        _rodYieldMpa = profile.Number(253, "mast.rod_yield_mpa", 225, 150, 900);
        profile.About(Source.Stated, "Yield strength of the mast cylinder's rod");
        _rodSafety = profile.Number(254, "mast.rod_safety", 3.5, 2, 10);
        profile.About(Source.Stated, "Safety on the buckling of the mast cylinder's rod");
    }

    public void Check(Design design, PostDriverProfile driver, PostDriverLoads loads, PostDriverLimits limits)
    {
        var reach = new LoadPath(design, loads.ReachN, limits.Reach);
        _reachPin.Carry(reach, "reach");
        Clevis.Explain(design, "Reach cylinder's pin", "(80)", "(81)", "(82)", "(83)");
        OneOfTwo(_reachWeld, reach, _reachLeverMm);
        Member.Explain(design, "Weld of the reach cylinder's lugs", "Q = F/2, M = Q·l", "(71) to (77)");

        CheckMast(design, driver, loads, limits);
        CheckTilt(new LoadPath(design, loads.TiltN, limits.Tilt), loads);

        var slew = new LoadPath(design, loads.SlewN, limits.Slew);
        _slewPin.Carry(slew, "slew");
        Clevis.Explain(design, "Slew cylinder's pin", "(422)", "(423)", "(424)", "(425)");
        OneOfTwo(_slewLug, slew, _slewLeverMm);
        Member.Explain(design, "Slew cylinder's lugs", "Q = F/2, M = Q·l", "(403) to (410)");
        OneOfTwo(_slewWeld, slew, _slewLeverMm);
        Member.Explain(design, "Weld of the slew cylinder's lugs", "Q = F/2, M = Q·l", "(413) to (419)");
    }

    private static void OneOfTwo(Member lug, LoadPath path, Parameter leverMm)
    {
        lug.Carry(path, path.ForceN / 2 * leverMm.Value, 0, path.ForceN / 2);
        path.Design.Given("F", path.ForceN, "N");
        path.Design.Given("l", leverMm.Value, "mm");
    }

    private void CheckMast(Design design, PostDriverProfile driver, PostDriverLoads loads, PostDriverLimits limits)
    {
        var pull = new LoadPath(design, loads.MastN, limits.MastPull);
        _mastPin.Carry(pull, "mast");
        Clevis.Explain(design, "Mast cylinder's pin", "(127)", "(128)", "(129)", "(130)");
        OneOfTwo(_mastWeld, pull, _mastLeverMm);
        Member.Explain(design, "Weld of the mast cylinder's lugs", "Q = F/2, M = Q·l", "(118) to (124)");

        var push = new LoadPath(design, loads.MastN, limits.MastPush);
        push.Carry("mast.joints", loads.MastN, limits.MastPull.Value, "N");
        design.Explain("Mast cylinder's pin and lugs, pushed", "F ≤ the limit on its pull", "");
        design.Given("F", loads.MastN, "N");

        double rodMm = driver.Mast.RodMm.Value;
        double lengthMm = 2 * driver.Mast.StrokeMm.Value + _rodEndsMm.Value;
        design.Result("mast_rod_slenderness", 4 * lengthMm / rodMm);
        design.Result("mast_rod_limit_slenderness", Column.LimitSlenderness(_rodYieldMpa.Value));
        double bucklingN = design.Result("mast_rod_buckling_n", Cylinder.RodBucklingN(rodMm, lengthMm, _rodYieldMpa.Value));
        double allowedN = design.Result("mast_rod_allowed_n", bucklingN / _rodSafety.Value);
        design.Result("mast_rod_allowed_bar", Cylinder.PressureBar(allowedN, driver.Mast.PistonMm2, 1));
        push.Carry("mast.rod_buckling", loads.MastN, allowedN, "N");
        design.Explain("Mast cylinder's rod, buckling at full height", "F ≤ π³·E·d⁴ / (64·L²·S); Tetmajer's line if stocky", "(107) to (117)");
        design.Given("E", Column.SteelModulusMpa, "MPa");
        design.Given("d", rodMm, "mm");
        design.Given("L", lengthMm, "mm");
        design.Given("S", _rodSafety.Value, "");
    }

    private void CheckTilt(LoadPath tilt, PostDriverLoads loads)
    {
        Design design = tilt.Design;
        _tiltPin.Carry(tilt, "tilt");
        Clevis.Explain(design, "Tilt cylinder's pin", "(208)", "(209)", "(210)", "(211)");

        double alongN = loads.AlongMastN(loads.TiltUprightN);
        double acrossN = loads.AcrossMastN(loads.TiltUprightN);
        double momentNmm = alongN * _tiltLeverMm.Value;
        _tiltPadWeld.Carry(tilt, momentNmm, acrossN, alongN);
        Member.Explain(design, "Weld of the pad under the tilt cylinder's lugs",
            "N and Q are the cylinder's force across and along the mast, M = Q·l", "(173) to (185)");
        design.Given("l", _tiltLeverMm.Value, "mm");
        _tiltWeld.Carry(tilt, momentNmm / 2, acrossN / 2, alongN / 2);
        Member.Explain(design, "Weld of the tilt cylinder's lugs", "half the pad's loads", "(188) to (195)");
        _tiltLug.Carry(tilt, momentNmm / 2, acrossN / 2, alongN / 2);
        Member.Explain(design, "Tilt cylinder's lugs", "half the pad's loads", "(198) to (205)");
    }
}
