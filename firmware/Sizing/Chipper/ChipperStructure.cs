using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Chipper;

/// <summary>Every part of the chipper that carries a load, from the PTO to the disc, the feed roller and the hitch.</summary>
internal sealed class ChipperStructure
{
    private readonly Parameter _weldMpa;
    private readonly ChipperBelts _belts;
    private readonly ChipperDuty _duty;
    private readonly ChipperInputShaft _inputShaft;
    private readonly ChipperDiscShaft _discShaft;
    private readonly ChipperHitch _hitch;
    private readonly ChipperRoller _roller;

    public ChipperStructure(Profile profile)
    {
        _weldMpa = profile.Number(204, "weld.allowed_mpa", 160, 50, 400);
        profile.About(Source.Stated, "Allowed stress of the steel next to the welds (S235)");
        _belts = new ChipperBelts(profile);
        _duty = new ChipperDuty(profile);
        _inputShaft = new ChipperInputShaft(profile);
        _discShaft = new ChipperDiscShaft(profile);
        _hitch = new ChipperHitch(profile);
        _roller = new ChipperRoller(profile);
    }

    public void Check(Design design, ChipperProfile chipper, Limit roller, double discRpm, double feedLpm)
    {
        double ptoRpm = chipper.PtoRpm.Value;
        double inputNm = design.Result("input_torque_nm", Shaft.TorqueNm(chipper.PowerKw.Value, ptoRpm));
        double discNm = design.Result("disc_torque_nm", Shaft.TorqueNm(chipper.PowerKw.Value * chipper.BeltEfficiency.Value, discRpm));
        double beltN = _belts.Check(design, chipper, inputNm, discRpm);
        _inputShaft.Check(design, _duty, inputNm, ptoRpm, beltN);
        _discShaft.Check(design, _duty, discNm, discRpm, beltN, chipper.DiscMassKg.Value);
        CheckDisc(design, chipper, discRpm);
        _hitch.Check(design, _weldMpa.Value);
        _roller.Check(design, _duty, roller, _weldMpa.Value);
        ChipperRoller.CheckTractor(design, chipper, roller, feedLpm);
    }

    private static void CheckDisc(Design design, ChipperProfile chipper, double discRpm)
    {
        double radiusM = chipper.DiscDiameterMm.Value / 2000;
        double radiansPerS = discRpm * Maths.Pi / 30;
        double inertiaKgm2 = design.Result("disc_inertia_kgm2", chipper.DiscMassKg.Value * radiusM * radiusM / 2);
        design.Result("disc_energy_kj", inertiaKgm2 * radiansPerS * radiansPerS / 2000);

        design.Require("disc.throw", chipper.DiscMinRpm.Value, discRpm, "rpm");
        design.Explain("Disc, fast enough to blow the chips out", "nmin ≤ n1·D / d", "6.1");
        design.Given("n1", chipper.PtoRpm.Value, "rpm");
        design.Given("D", chipper.LargePulleyMm.Value, "mm");
        design.Given("d", chipper.SmallPulleyMm.Value, "mm");
    }
}
