using AttachmentController.Sizing.Elements;
using AttachmentController.Sizing.Parts;

namespace AttachmentController.Sizing.HayRake;

/// <summary>Every part of the rake that carries a load, and the slip clutch that protects them.</summary>
internal sealed class HayRakeStructure
{
    /// <summary>Each of the input shaft's two bearings passes on this share of the power.</summary>
    private const double BearingEfficiency = 0.98;

    private readonly Parameter _massKg;
    private readonly Parameter _centreMm;
    private readonly Parameter _pinLeverMm;
    private readonly RakeGears _gears;
    private readonly RakeLinkShaft _linkShaft;
    private readonly HitchPin _pin;

    public HayRakeStructure(Profile profile)
    {
        _massKg = profile.Number(185, "frame.mass_kg", 180, 50, 1000);
        profile.About(Source.Stated, "Mass of the whole rake");
        _centreMm = profile.Number(186, "frame.centre_of_mass_mm", 1100, 300, 3000);
        profile.About(Source.Stated, "Lever of the lifted rake's weight about the hitch");
        _pinLeverMm = profile.Number(187, "hitch.pin_lever_mm", 215, 80, 800);
        profile.About(Source.Stated, "Lever of the pin that holds it up");
        _gears = new RakeGears(profile);
        _linkShaft = new RakeLinkShaft(profile);
        _pin = new HitchPin(profile, 188, "hitch_pin", 20, 10, 48, 30, 125, 72, Source.Derived);
    }

    public void Check(Design design, HayRakeProfile rake, Limit torque, double rotorRpm)
    {
        _gears.Check(design, rake, torque, torque.Nominal * BearingEfficiency * BearingEfficiency);
        _linkShaft.Check(design, rake, torque);

        _pin.Require(design, Beam.ReactionBN(_massKg.Value * Maths.GravityMps2, _centreMm.Value, _pinLeverMm.Value));
        _pin.Explain(design, "Hitch pin with the rake lifted", "(59) to (64)");

        design.Advise("rotor.tine_speed", rake.TineRpm.Value, rotorRpm, "rpm");
        design.Explain("Rotors, fast enough to swing the tines down", "nt ≤ n1·z1 / z2", "");
        design.Given("n1", rake.PtoRpm.Value, "rpm");
        design.Given("z1", rake.PinionTeeth.Value, "");
        design.Given("z2", rake.WheelTeeth.Value, "");

        CheckClutch(design, rake, torque);
    }

    /// <summary>The controller cannot hold a torque down, so a lowered limit stands only behind a clutch. This check comes last.</summary>
    private static void CheckClutch(Design design, HayRakeProfile rake, Limit torque)
    {
        double passedNm = rake.ClutchFitted.Whole == 1 ? Maths.Min(rake.ClutchTorqueNm.Value, torque.Nominal) : torque.Nominal;
        design.Require("clutch.setting", passedNm, torque.Value, "N m");
        design.Explain("Slip clutch, fitted and set at or under the torque limit", "min(Tc, T) ≤ Tlimit; without a clutch T ≤ Tlimit", "");
        design.Given("clutch fitted", rake.ClutchFitted.Value, "");
        design.Given("Tc", rake.ClutchTorqueNm.Value, "N m");
        design.Given("T", torque.Nominal, "N m");
    }
}
