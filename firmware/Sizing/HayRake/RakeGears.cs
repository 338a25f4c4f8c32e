using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.HayRake;

/// <summary>The bevel pair at the input, which carries the power of both rotors.</summary>
internal sealed class RakeGears
{
    private const double LeastVirtualTeeth = 14;
    private const double LeastContactRatio = 1.1;

    private readonly Parameter _pinionMpa;
    private readonly Parameter _pinionSafety;
    private readonly Parameter _wheelMpa;
    private readonly Parameter _wheelSafety;
    private readonly Parameter _flankMpa;
    private readonly Parameter _flankSafety;

    public RakeGears(Profile profile)
    {
        _pinionMpa = profile.Number(160, "gear.pinion_root_strength_mpa", 270, 100, 600);
        profile.About(Source.Stated, "Fatigue strength of the pinion's tooth root (hardened C45)");
        _pinionSafety = profile.Number(161, "gear.pinion_root_safety", 1.5, 1.2, 4);
        profile.About(Source.Stated, "Safety of the pinion against tooth breakage");
        _wheelMpa = profile.Number(162, "gear.wheel_root_strength_mpa", 350, 100, 600);
        profile.About(Source.Stated, "Fatigue strength of the wheel's tooth root (nitrided C45)");
        _wheelSafety = profile.Number(163, "gear.wheel_root_safety", 1.8, 1.2, 4);
        profile.About(Source.Stated, "Safety of the wheel against tooth breakage");
        _flankMpa = profile.Number(164, "gear.flank_strength_mpa", 1100, 300, 1700);
        profile.About(Source.Stated, "Fatigue strength of the tooth flanks");
        _flankSafety = profile.Number(165, "gear.flank_safety", 1.2, 1, 3);
        profile.About(Source.Stated, "Safety against pitting");
    }

    public void Check(Design design, HayRakeProfile rake, Limit torque, double pinionNm)
    {
        double teeth = rake.PinionTeeth.Value;
        double faceMm = rake.FaceWidthMm.Value;
        double coneRad = BevelGear.ConeRad(teeth, rake.WheelTeeth.Value);
        double meanMm = BevelGear.MeanDiameterMm(rake.ModuleMm.Value, teeth, faceMm, coneRad);
        double forceN = BevelGear.TangentialN(pinionNm, meanMm);
        double pinionVirtual = BevelGear.Virtual(teeth, coneRad);
        double wheelVirtual = BevelGear.Virtual(rake.WheelTeeth.Value, Maths.Pi / 2 - coneRad);

        double rootMpa = BevelGear.RootMpa(forceN, faceMm, meanMm / teeth, BevelGear.FormFactor(pinionVirtual));
        design.Govern(torque, "pinion.root", design.Result("pinion_root_stress_mpa", rootMpa), _pinionMpa.Value / _pinionSafety.Value, "MPa");
        design.Explain("Input pinion, tooth root", "Ft·YF / (b·mm) ≤ σlim / S; Ft = 2·T1 / dm, mm = dm / z1", "(39), (40)");
        design.Given("T1", pinionNm, "N m");
        design.Given("dm", meanMm, "mm");
        design.Given("z1", teeth, "");
        GivenRoot(design, forceN, faceMm, meanMm / teeth, pinionVirtual);
        design.Given("σlim", _pinionMpa.Value, "MPa");
        design.Given("S", _pinionSafety.Value, "");

        rootMpa = BevelGear.RootMpa(forceN, faceMm, meanMm / teeth, BevelGear.FormFactor(wheelVirtual));
        design.Govern(torque, "wheel.root", rootMpa, _wheelMpa.Value / _wheelSafety.Value, "MPa");
        design.Explain("Rotor wheel, tooth root", "Ft·YF / (b·mm) ≤ σlim / S", "(41), (42)");
        GivenRoot(design, forceN, faceMm, meanMm / teeth, wheelVirtual);
        design.Given("σlim", _wheelMpa.Value, "MPa");
        design.Given("S", _wheelSafety.Value, "");

        CheckFlank(design, torque, forceN, faceMm, BevelGear.Virtual(meanMm, coneRad), wheelVirtual / pinionVirtual);
        CheckShape(design, rake, pinionVirtual, wheelVirtual);
    }

    private void CheckFlank(Design design, Limit torque, double forceN, double faceMm, double virtualMm, double virtualRatio)
    {
        double flankMpa = design.Result("pinion_flank_stress_mpa", BevelGear.FlankMpa(forceN, faceMm, virtualMm, virtualRatio));
        double allowedMpa = _flankMpa.Value / _flankSafety.Value;

        // Contact stress grows with the root of the torque.
        double share = Maths.Ratio(allowedMpa, flankMpa);
        design.GovernAt(torque, torque.Nominal * share * share, "pinion.flank", flankMpa, allowedMpa, "MPa");
        design.Explain("Input pinion and wheel, pitting of the flanks", "ZM·ZH·√((u + 1) / u · Ft / (b·dv)) ≤ σlim / S", "(36) to (38)");
        design.Given("ZM", BevelGear.MaterialFactor, "√MPa");
        design.Given("ZH", BevelGear.ZoneFactor, "");
        design.Given("u", virtualRatio, "");
        design.Given("Ft", forceN, "N");
        design.Given("b", faceMm, "mm");
        design.Given("dv", virtualMm, "mm");
        design.Given("σlim", _flankMpa.Value, "MPa");
        design.Given("S", _flankSafety.Value, "");
    }

    private static void CheckShape(Design design, HayRakeProfile rake, double pinionVirtual, double wheelVirtual)
    {
        double coneMm = BevelGear.ConeLengthMm(rake.ModuleMm.Value, rake.PinionTeeth.Value, rake.WheelTeeth.Value);
        design.Advise("gear.face_width", rake.FaceWidthMm.Value, coneMm / 3, "mm");
        design.Explain("Bevel teeth, short enough to bear along their length", "b ≤ R / 3", "(17), (21)");
        design.Given("R", coneMm, "mm");

        design.Require("gear.undercut", LeastVirtualTeeth, Maths.Min(pinionVirtual, wheelVirtual), "teeth");
        design.Explain("Bevel teeth, enough not to be undercut", "14 ≤ z / cos δ", "");
        design.Given("zv1", pinionVirtual, "");
        design.Given("zv2", wheelVirtual, "");

        design.Require("gear.contact_ratio", LeastContactRatio, BevelGear.ContactRatio(pinionVirtual, wheelVirtual), "");
        design.Explain("Bevel teeth, overlap in mesh", "1.1 ≤ Σ(√((zv/2 + 1)² − (zv/2·cos α)²) − zv/2·sin α) / (π·cos α)", "(24) to (35)");
        design.Given("zv1", pinionVirtual, "");
        design.Given("zv2", wheelVirtual, "");
        design.Given("α", Maths.Degrees(BevelGear.PressureAngleRad), "°");
    }

    [System.Diagnostics.Conditional("DESKTOP")]
    private static void GivenRoot(Design design, double forceN, double faceMm, double meanModuleMm, double virtualTeeth)
    {
        design.Given("Ft", forceN, "N");
        design.Given("b", faceMm, "mm");
        design.Given("mm", meanModuleMm, "mm");
        design.Given("YF", BevelGear.FormFactor(virtualTeeth), "");
    }
}
