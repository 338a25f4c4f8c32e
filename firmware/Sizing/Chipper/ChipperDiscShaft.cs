using AttachmentController.Sizing.Elements;
using AttachmentController.Sizing.Parts;

namespace AttachmentController.Sizing.Chipper;

/// <summary>The shaft with the disc between its bearings and the small pulley outside them. Positions run from the far bearing.</summary>
internal sealed class ChipperDiscShaft
{
    /// <summary>The knives strike this shaft directly.</summary>
    private const double Shock = 2.5;

    /// <summary>The surface factor that the thesis reads for this shaft's ground seats.</summary>
    private const double Seat = 0.9;

    private readonly Parameter _discAtMm;
    private readonly Parameter _discToBearingMm;
    private readonly Parameter _overhangMm;
    private readonly Parameter _pulleyKg;
    private readonly Parameter _journalMm;
    private readonly Parameter _stepMm;
    private readonly Parameter _hubMm;
    private readonly Parameter _bearingKn;
    private readonly KeyJoint _key;

    public ChipperDiscShaft(Profile profile)
    {
        _discAtMm = profile.Number(185, "disc_shaft.disc_position_mm", 73, 30, 300);
        profile.About(Source.Stated, "From the far bearing to the disc");
        _discToBearingMm = profile.Number(186, "disc_shaft.disc_to_bearing_mm", 114, 90, 400);
        profile.About(Source.Stated, "From the disc to the bearing by the pulley");
        _overhangMm = profile.Number(187, "disc_shaft.overhang_mm", 100, 40, 300);
        profile.About(Source.Stated, "From that bearing to the pulley's middle");
        _pulleyKg = profile.Number(188, "disc_shaft.pulley_mass_kg", 16, 2, 100);
        profile.About(Source.Stated, "Mass of the small pulley");
        _journalMm = profile.Number(189, "disc_shaft.journal_diameter_mm", 50, 20, 120);
        profile.About(Source.Stated, "Diameter in the bearings and the pulley");
        _stepMm = profile.Number(190, "disc_shaft.step_diameter_mm", 55, 20, 130);
        profile.About(Source.Stated, "Diameter of the step between journal and hub");
        _hubMm = profile.Number(191, "disc_shaft.hub_diameter_mm", 65, 25, 150);
        profile.About(Source.Stated, "Diameter on both sides of the disc's flange");
        _bearingKn = profile.Number(192, "disc_bearing.rating_kn", 35.1, 5, 300);
        profile.About(Source.Stated, "Dynamic load rating of each ball bearing (FY 50 TF)");
        _key = new KeyJoint(profile, 195, "disc_key", 1, 9, 55, 5.5, 60);
    }

    public void Check(Design design, ChipperDuty duty, double torqueNm, double rpm, double beltN, double discKg)
    {
        double discN = discKg * Maths.GravityMps2;
        double pulleyN = beltN + _pulleyKg.Value * Maths.GravityMps2;
        double spanMm = _discAtMm.Value + _discToBearingMm.Value;
        double nearN = Beam.ReactionBN(discN, _discAtMm.Value, spanMm) + Beam.ReactionBN(pulleyN, spanMm + _overhangMm.Value, spanMm);
        double farN = nearN - discN - pulleyN;
        CheckSections(duty.Shaft(design, Shock), duty.Safety, torqueNm, farN, discN);

        design.Require("disc_key.pressure", _key.PressureMpa(torqueNm, _journalMm.Value), _key.AllowedMpa, "MPa");
        _key.Explain(design, "Key of the small pulley, flank pressure", "(210) to (214)", torqueNm, _journalMm.Value);

        duty.CheckBearing(design, "disc_bearing", Maths.Max(nearN, Maths.Abs(farN)), rpm, _bearingKn.Value);
        ChipperDuty.ExplainBearing(design, "Disc shaft bearing", "(117) to (122), (215) to (217)");
    }

    /// <summary>The shoulders keep their drawn distances from the disc and from the bearing, and their fillets.</summary>
    private void CheckSections(ShaftFatigue shaft, double safety, double torqueNm, double farN, double discN)
    {
        double discMm = _discAtMm.Value;
        double bearingMm = discMm + _discToBearingMm.Value;
        double journalMm = _journalMm.Value;
        shaft.At(journalMm, ShaftFatigue.Turned).Bend(MomentNmm(discMm - 2, farN, discN), Shaft.NotchFactor(0.6, 2.5));
        shaft.Require("disc_shaft.far_shoulder", safety);
        shaft.Explain("Disc shaft, shoulder towards the far bearing", "(130) to (136)");

        shaft.At(_hubMm.Value, ShaftFatigue.Turned).Bend(MomentNmm(discMm + 10, farN, discN), Shaft.NotchFactor(0.95, 2.6));
        shaft.Twist(torqueNm, 1.85).Require("disc_shaft.flange_front", safety);
        shaft.Explain("Disc shaft, flange on the disc's side", "(137) to (150)");

        shaft.At(_hubMm.Value, ShaftFatigue.Turned).Bend(MomentNmm(discMm + 38, farN, discN), Shaft.NotchFactor(0.95, 2.5));
        shaft.Twist(torqueNm, 1.8).Require("disc_shaft.flange_back", safety);
        shaft.Explain("Disc shaft, flange on the pulley's side", "(151) to (164)");

        shaft.At(_stepMm.Value, ShaftFatigue.Turned).Bend(MomentNmm(bearingMm - 51, farN, discN), Shaft.NotchFactor(0.46, 2.4));
        shaft.Twist(torqueNm, Shaft.NotchFactor(0.75, 1.8)).Require("disc_shaft.step", safety);
        shaft.Explain("Disc shaft, shoulder of the step", "(165) to (178)");

        shaft.At(journalMm, ShaftFatigue.Turned).Bend(MomentNmm(bearingMm - 19, farN, discN), Shaft.NotchFactor(0.3, 2.5));
        shaft.Twist(torqueNm, Shaft.NotchFactor(0.55, 1.8)).Require("disc_shaft.journal_shoulder", safety);
        shaft.Explain("Disc shaft, shoulder by the bearing", "(179) to (192)");

        shaft.At(journalMm, Seat).Bend(MomentNmm(bearingMm, farN, discN), 1).Twist(torqueNm, 1).Require("disc_shaft.journal", safety);
        shaft.Explain("Disc shaft, in the bearing by the pulley", "(193) to (204)");

        shaft.At(journalMm, Seat).Core(_key.CoreMm(journalMm)).Twist(torqueNm, ShaftFatigue.KeywayNotch).Require("disc_shaft.keyway", safety);
        shaft.Explain("Disc shaft, keyway", "(205) to (209)");
    }

    private double MomentNmm(double atMm, double farN, double discN) => farN * atMm + discN * Maths.Max(0, atMm - _discAtMm.Value);
}
