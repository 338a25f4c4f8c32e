using AttachmentController.Plant.Mechanics;

namespace AttachmentController.Plant.Hydraulics;

/// <summary>A cylinder's dimensions. <paramref name="Count"/> equal cylinders in parallel move as one.</summary>
internal readonly record struct CylinderSize(double BoreM, double RodM, double StrokeM, int Count = 1)
{
    public static CylinderSize Mm(double bore, double rod, double stroke, int count = 1) => new(bore * Si.Mm, rod * Si.Mm, stroke * Si.Mm, count);

    public double CapAreaM2 => Count * Math.PI / 4 * BoreM * BoreM;

    public double AnnulusAreaM2 => Count * Math.PI / 4 * (BoreM * BoreM - RodM * RodM);
}

/// <summary>
/// A massless piston that drives a body through a lever; several may share one body, whose stops end the stroke.
/// A is the cap side and B the rod side: the piston adds its swept volumes to them.
/// </summary>
internal sealed class Piston(Body body, Volume a, Volume b, CylinderSize size) : Displacer(body, a, b)
{
    private readonly double _capAreaM2 = Require.Positive(size.CapAreaM2);
    private readonly double _annulusAreaM2 = Require.Positive(size.AnnulusAreaM2);
    private readonly double _strokeM = Require.Positive(size.StrokeM);
    private double _extensionM;
    private double _bodyPosition = body.Position;
    private double _capM3, _annulusM3;

    /// <summary>Metres of extension for each radian or metre of the body; negative if forward retracts it. Set it as the linkage moves.</summary>
    public double Lever
    {
        get;
        set => (_extensionM, _bodyPosition, field) = (ExtensionM, Body.Position, value);
    } = 1;

    /// <summary>From fully retracted. It follows the body through the lever; set it at the start, or each step from the geometry.</summary>
    public double ExtensionM
    {
        get => _extensionM + Lever * (Body.Position - _bodyPosition);
        set => (_extensionM, _bodyPosition) = (value, Body.Position);
    }

    public double SpeedMps => Lever * Body.Speed;

    /// <summary>The net force of both chambers; positive pushes the rod out.</summary>
    public double ForceN => _capAreaM2 * A.PressurePa - _annulusAreaM2 * B.PressurePa;

    internal override void Begin(double stepS)
    {
        var extensionM = Math.Clamp(ExtensionM, 0, _strokeM);
        var capM3 = _capAreaM2 * extensionM;
        var annulusM3 = _annulusAreaM2 * (_strokeM - extensionM);
        A.SizeM3 += capM3 - _capM3;
        B.SizeM3 += annulusM3 - _annulusM3;
        (_capM3, _annulusM3) = (capM3, annulusM3);
        Sweep(_capAreaM2 * Lever, _annulusAreaM2 * Lever);
    }
}
