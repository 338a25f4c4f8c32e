namespace AttachmentController.Sizing.HayRake;

/// <summary>Every part of the rake that carries a load, and the slip clutch that protects them.</summary>
internal sealed class HayRakeStructure(Profile profile)
{
    /// <summary>Each of the input shaft's two bearings passes on this share of the power.</summary>
    private const double BearingEfficiency = 0.98;

    private readonly RakeGears _gears = new(profile);

    public void Check(Design design, HayRakeProfile rake, Limit torque, double rotorRpm)
    {
        double pinionNm = torque.Nominal * BearingEfficiency * BearingEfficiency;
        _gears.Check(design, rake, torque, pinionNm);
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
