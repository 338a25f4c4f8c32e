using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Chipper;

/// <summary>Every part of the chipper that carries a load, from the PTO to the disc, the feed roller and the hitch.</summary>
internal sealed class ChipperStructure(Profile profile)
{
    private readonly ChipperBelts _belts = new(profile);

    public void Check(Design design, ChipperProfile chipper, Limit roller, double discRpm, double feedLpm)
    {
        double inputNm = design.Result("input_torque_nm", Shaft.TorqueNm(chipper.PowerKw.Value, chipper.PtoRpm.Value));
        _belts.Check(design, chipper, inputNm, discRpm);
    }
}
