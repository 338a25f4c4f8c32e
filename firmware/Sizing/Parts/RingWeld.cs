using System.Diagnostics;
using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Parts;

/// <summary>A fillet weld all round a plate or a tube of the frame, with its parameters. It takes three ids.</summary>
internal sealed class RingWeld
{
    private readonly Parameter _widthMm;
    private readonly Parameter _heightMm;
    private readonly Parameter _throatMm;

    public RingWeld(Profile profile, int id, string name, double widthMm, double heightMm, double throatMm)
    {
        _widthMm = profile.Number(id, name + ".width_mm", widthMm, 5, 300);
        profile.About(Source.Stated, "Width of the part that the weld runs round");
        _heightMm = profile.Number(id + 1, name + ".height_mm", heightMm, 30, 400);
        profile.About(Source.Stated, "Height of that part, in the plane of bending");
        _throatMm = profile.Number(id + 2, name + ".throat_mm", throatMm, 1, 15);
        profile.About(Source.Stated, "Throat of the weld");
    }

    public double AreaMm2 => Weld.RingAreaMm2(_widthMm.Value, _heightMm.Value, _throatMm.Value);

    public double ModulusMm3 => Weld.RingModulusMm3(_widthMm.Value, _heightMm.Value, _throatMm.Value);

    /// <summary>Only the two runs along a force take its shear.</summary>
    public double ShearAreaMm2 => Weld.PairAreaMm2(_heightMm.Value + 2 * _throatMm.Value, _throatMm.Value);

    public double AllowedMpa(double parentMpa) => Weld.StaticAllowedMpa(parentMpa, _throatMm.Value);

    /// <summary>Lists the weld's section as inputs of the check made last.</summary>
    [Conditional("DESKTOP")]
    public void Given(Design design, double parentMpa)
    {
        design.Given("a", _throatMm.Value, "mm");
        design.Given("A", AreaMm2, "mm²");
        design.Given("As", ShearAreaMm2, "mm²");
        design.Given("W", ModulusMm3, "mm³");
        design.Given("β", AllowedMpa(1), "");
        design.Given("σ", parentMpa, "MPa");
    }
}
