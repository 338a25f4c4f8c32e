using AttachmentController.Sizing.Elements;
using AttachmentController.Sizing.Parts;

namespace AttachmentController.Sizing.HayRake;

/// <summary>The shaft that takes half of the power across to the second rotor, with a pinion overhanging each of its two bearings.</summary>
internal sealed class RakeLinkShaft
{
    private const double Shock = 1.3;

    private readonly Parameter _diameterMm;
    private readonly Parameter _spanMm;
    private readonly Parameter _overhangMm;
    private readonly Parameter _bendingMpa;
    private readonly Parameter _torsionMpa;
    private readonly Parameter _safety;
    private readonly Parameter _bearingKn;
    private readonly Parameter _lifeH;
    private readonly KeyJoint _key;

    public RakeLinkShaft(Profile profile)
    {
        _diameterMm = profile.Number(170, "link_shaft.diameter_mm", 35, 15, 80);
        profile.About(Source.Stated, "Diameter of the shaft between the rotors, in its bearings and pinions");
        _spanMm = profile.Number(171, "link_shaft.span_mm", 1164, 500, 3000);
        profile.About(Source.Stated, "Between its bearings");
        _overhangMm = profile.Number(172, "link_shaft.overhang_mm", 112, 20, 300);
        profile.About(Source.Stated, "From each bearing to the middle of its pinion's teeth");
        _bendingMpa = profile.Number(173, "link_shaft.bending_strength_mpa", 320, 120, 700);
        profile.About(Source.Stated, "Fatigue strength of the shaft's steel in reversed bending (E360)");
        _torsionMpa = profile.Number(174, "link_shaft.torsion_strength_mpa", 270, 90, 600);
        profile.About(Source.Stated, "Its fatigue strength in pulsating torsion");
        _safety = profile.Number(175, "link_shaft.safety", 1.4, 1.2, 4);
        profile.About(Source.Chosen, "Safety of the shaft against fatigue");
        _bearingKn = profile.Number(176, "link_bearing.rating_kn", 56, 5, 300);
        profile.About(Source.Stated, "Dynamic load rating of each roller bearing (NUP 207 ECP)");
        _lifeH = profile.Number(177, "link_bearing.life_h", 4500, 500, 50000);
        profile.About(Source.Stated, "Life asked of the bearings");
        _key = new KeyJoint(profile, 180, "link_key", 1, 8, 50, 5, 100);
    }

    public void Check(Design design, HayRakeProfile rake, Limit torque)
    {
        double torqueNm = torque.Nominal / 2;
        double shaftMm = _diameterMm.Value;
        var shaft = new ShaftFatigue(design, _bendingMpa.Value, _torsionMpa.Value, Shock);
        shaft.At(shaftMm, ShaftFatigue.Ground).Core(_key.CoreMm(shaftMm)).Twist(torqueNm, ShaftFatigue.KeywayNotch);
        shaft.Govern(torque, "link_shaft.keyway", _safety.Value);
        shaft.Explain("Link shaft, keyway", "(43) to (48)");

        design.Govern(torque, "link_key.pressure", _key.PressureMpa(torqueNm, shaftMm), _key.AllowedMpa, "MPa");
        _key.Explain(design, "Keys of the link shaft's pinions, flank pressure", "(49)", torqueNm, shaftMm);

        double coneRad = BevelGear.ConeRad(rake.PinionTeeth.Value, rake.WheelTeeth.Value);
        double meanMm = BevelGear.MeanDiameterMm(rake.ModuleMm.Value, rake.PinionTeeth.Value, rake.FaceWidthMm.Value, coneRad);
        double tangentialN = BevelGear.TangentialN(torqueNm, meanMm);
        double radialN = BevelGear.RadialN(tangentialN, coneRad);

        // The thesis leaves bending out, yet it is this shaft's largest stress. The relief from the pinion's thrust is not counted.
        shaft.At(shaftMm, ShaftFatigue.Ground).Bend(Maths.Hypot(tangentialN, radialN) * _overhangMm.Value, 1).Twist(torqueNm, 1);
        shaft.Govern(torque, "link_shaft.journal", _safety.Value);
        shaft.Explain("Link shaft, bent in its bearings by the overhanging pinions", "");

        CheckBearing(design, torque, tangentialN, radialN, rake.PtoRpm.Value);
    }

    /// <summary>The two pinions push the same way radially and opposite ways tangentially; their thrusts cancel.</summary>
    private void CheckBearing(Design design, Limit torque, double tangentialN, double radialN, double rpm)
    {
        double loadN = Maths.Hypot(radialN, tangentialN * (1 + 2 * _overhangMm.Value / _spanMm.Value));
        double neededN = Bearing.RequiredRatingN(loadN, rpm, _lifeH.Value, Bearing.RollerExponent);
        design.Govern(torque, "link_bearing.life", neededN, _bearingKn.Value * 1000, "N");
        design.Explain("Link shaft bearing, rating for its life", "P·(60·n·Lh / 10⁶)^0.3 ≤ C; P = √(Fr² + (Ft·(1 + 2·c / L))²)", "(50) to (58)");
        design.Given("Ft", tangentialN, "N");
        design.Given("Fr", radialN, "N");
        design.Given("c", _overhangMm.Value, "mm");
        design.Given("L", _spanMm.Value, "mm");
        design.Given("P", loadN, "N");
        design.Given("n", rpm, "rpm");
        design.Given("Lh", _lifeH.Value, "h");
    }
}
