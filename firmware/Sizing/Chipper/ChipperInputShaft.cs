using AttachmentController.Sizing.Elements;
using AttachmentController.Sizing.Parts;

namespace AttachmentController.Sizing.Chipper;

/// <summary>The shaft from the PTO to the large pulley, which overhangs two bearings and is pulled up by the belts.</summary>
internal sealed class ChipperInputShaft
{
    // The shoulders as drawn, by their distance from the pulley's middle, and the hole for the nut's split pin.
    private const double JournalShoulderMm = 71;
    private const double SeatShoulderMm = 44.5;
    private const double SplitPinMm = 6.3;

    /// <summary>The 1 3/8 inch six-spline PTO profile has this root for its outer diameter.</summary>
    private const double SplineRootShare = 29.5 / 35;

    /// <summary>The belts soften the knives' blows.</summary>
    private const double Shock = 1.5;

    private readonly Parameter _spanMm;
    private readonly Parameter _overhangMm;
    private readonly Parameter _pulleyKg;
    private readonly Parameter _journalMm;
    private readonly Parameter _seatMm;
    private readonly Parameter _grooveMm;
    private readonly Parameter _threadMm;
    private readonly Parameter _splineMm;
    private readonly Parameter _bearingKn;
    private readonly KeyJoint _key;

    public ChipperInputShaft(Profile profile)
    {
        _spanMm = profile.Number(170, "input_shaft.span_mm", 179, 80, 600);
        profile.About(Source.Stated, "Between the two bearings");
        _overhangMm = profile.Number(171, "input_shaft.overhang_mm", 101, 75, 300);
        profile.About(Source.Stated, "From the nearer bearing to the pulley's middle");
        _pulleyKg = profile.Number(172, "input_shaft.pulley_mass_kg", 44, 5, 200);
        profile.About(Source.Stated, "Mass of the large pulley");
        _journalMm = profile.Number(173, "input_shaft.journal_diameter_mm", 40, 20, 100);
        profile.About(Source.Stated, "Diameter in the bearings");
        _seatMm = profile.Number(174, "input_shaft.seat_diameter_mm", 55, 25, 120);
        profile.About(Source.Stated, "Diameter in the pulley");
        _grooveMm = profile.Number(175, "input_shaft.groove_diameter_mm", 41, 20, 100);
        profile.About(Source.Stated, "Diameter in the groove that ends the nut's thread");
        _threadMm = profile.Number(176, "input_shaft.thread_diameter_mm", 48, 20, 110);
        profile.About(Source.Stated, "Diameter of the nut's thread");
        _splineMm = profile.Number(177, "input_shaft.spline_diameter_mm", 35, 25, 60);
        profile.About(Source.Stated, "Outer diameter of the PTO spline and its neck");
        _bearingKn = profile.Number(178, "input_bearing.rating_kn", 30.7, 5, 300);
        profile.About(Source.Stated, "Dynamic load rating of each ball bearing (FY 40 TF)");
        _key = new KeyJoint(profile, 180, "input_key", 2, 10, 55, 6.2, 60);
    }

    public void Check(Design design, ChipperDuty duty, double torqueNm, double rpm, double beltN)
    {
        double pulleyN = Maths.Abs(beltN - _pulleyKg.Value * Maths.GravityMps2);
        ShaftFatigue shaft = duty.Shaft(design, Shock);
        CheckBending(shaft, duty.Safety, pulleyN);
        CheckTorsion(shaft, duty.Safety, torqueNm);

        design.Require("input_key.pressure", _key.PressureMpa(torqueNm, _seatMm.Value), _key.AllowedMpa, "MPa");
        _key.Explain(design, "Keys of the large pulley, flank pressure", "(105) to (109)", torqueNm, _seatMm.Value);

        double bearingN = Beam.ReactionBN(pulleyN, _spanMm.Value + _overhangMm.Value, _spanMm.Value);
        duty.CheckBearing(design, "input_bearing", bearingN, rpm, _bearingKn.Value);
        ChipperDuty.ExplainBearing(design, "Input shaft bearing", "(35) to (40), (110) to (112)");
    }

    private void CheckBending(ShaftFatigue shaft, double safety, double pulleyN)
    {
        shaft.At(_journalMm.Value, ShaftFatigue.Ground).Bend(pulleyN * _overhangMm.Value, 1).Require("input_shaft.journal", safety);
        shaft.Explain("Input shaft, in the bearing by the pulley", "(50) to (59)");
        shaft.At(_journalMm.Value, ShaftFatigue.Turned).Bend(pulleyN * JournalShoulderMm, Shaft.NotchFactor(0.8, 2.4));
        shaft.Require("input_shaft.journal_shoulder", safety);
        shaft.Explain("Input shaft, shoulder by the bearing", "(60) to (66)");
        shaft.At(_seatMm.Value, ShaftFatigue.Turned).Bend(pulleyN * SeatShoulderMm, Shaft.NotchFactor(0.3, 2.5));
        shaft.Require("input_shaft.seat_shoulder", safety);
        shaft.Explain("Input shaft, shoulder by the pulley", "(67) to (73)");
    }

    private void CheckTorsion(ShaftFatigue shaft, double safety, double torqueNm)
    {
        shaft.At(_seatMm.Value, ShaftFatigue.Polished).Core(_key.CoreMm(_seatMm.Value)).Twist(torqueNm, ShaftFatigue.KeywayNotch);
        shaft.Require("input_shaft.keyway", safety);
        shaft.Explain("Input shaft, keyways", "(74) to (78)");
        shaft.At(_grooveMm.Value, ShaftFatigue.Turned).Twist(torqueNm, Shaft.NotchFactor(0.96, 1.38)).Require("input_shaft.groove", safety);
        shaft.Explain("Input shaft, groove at the thread's end", "(79) to (85)");
        shaft.At(_threadMm.Value, ShaftFatigue.FineTurned).Core(Shaft.CrossDrilledCoreMm(_threadMm.Value, SplitPinMm)).Twist(torqueNm, 1);
        shaft.Require("input_shaft.pin_hole", safety);
        shaft.Explain("Input shaft, hole for the split pin", "(86) to (91)");

        double splineMm = _splineMm.Value;
        shaft.At(splineMm, ShaftFatigue.Ground).Twist(torqueNm, Shaft.NotchFactor(0.97, 1.2)).Require("input_shaft.neck", safety);
        shaft.Explain("Input shaft, neck behind the spline", "(92) to (98)");

        // The spline's size is the PTO standard's. The neck behind it fails a design before the spline is much overloaded.
        shaft.At(splineMm, ShaftFatigue.Polished).Core(Key.SplineCoreMm(splineMm, SplineRootShare * splineMm)).Twist(torqueNm, 1);
        shaft.Advise("input_shaft.spline", safety);
        shaft.Explain("Input shaft, PTO spline", "(99) to (104)");
    }
}
