using System.Diagnostics;
using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Parts;

/// <summary>A linkage pin in a fork, with its parameters and its checks. It takes six ids.</summary>
internal sealed class HitchPin
{
    private readonly string _name;
    private readonly Parameter _diameterMm;
    private readonly Parameter _cheekMm;
    private readonly Parameter? _eyeMm;
    private readonly Parameter _pressureMpa;
    private readonly Parameter _bendingMpa;
    private readonly Parameter _shearMpa;

    private Limit? _limit;
    private double _alongN;
    private double _deadN;
    private double _acrossN;

    /// <summary>An eye of zero is one whose width is not known: its pressure is then not checked.</summary>
    public HitchPin(
        Profile profile, int id, string name, double diameterMm, double cheekMm, double eyeMm,
        double pressureMpa, double bendingMpa, double shearMpa, Source widths = Source.Stated)
    {
        _name = name;
        _diameterMm = profile.Number(id, name + ".diameter_mm", diameterMm, 8, 60);
        profile.About(Source.Stated, "Diameter of the pin");
        _cheekMm = profile.Number(id + 1, name + ".cheek_mm", cheekMm, 2, 60);
        profile.About(widths, "Thickness of each of the two plates that hold the pin");
        if (eyeMm > 0)
        {
            _eyeMm = profile.Number(id + 2, name + ".eye_mm", eyeMm, 10, 120);
            profile.About(widths, "Width of the eye between those plates");
        }

        _pressureMpa = profile.Number(id + 3, name + ".allowed_pressure_mpa", pressureMpa, 8, 200);
        profile.About(Source.Stated, "Allowed pressure between the pin and its holes");
        _bendingMpa = profile.Number(id + 4, name + ".allowed_bending_mpa", bendingMpa, 30, 400);
        profile.About(Source.Stated, "Allowed bending of the pin");
        _shearMpa = profile.Number(id + 5, name + ".allowed_shear_mpa", shearMpa, 20, 250);
        profile.About(Source.Stated, "Allowed shear of the pin");
    }

    /// <summary>For a force that the controller cannot affect.</summary>
    public void Require(Design design, double forceN)
    {
        _limit = null;
        _alongN = forceN;
        _acrossN = 0;
        Check(design);
    }

    /// <summary>For a force that runs from <paramref name="deadN"/> to <paramref name="alongN"/> with the limit, and a fixed one across it.</summary>
    public void Govern(Design design, Limit limit, double alongN, double deadN, double acrossN)
    {
        _limit = limit;
        _alongN = alongN;
        _deadN = deadN;
        _acrossN = acrossN;
        Check(design);
    }

    /// <summary>Gives the checks just made their titles and equation numbers.</summary>
    [Conditional("DESKTOP")]
    public void Explain(Design design, string part, string equation) => design.NamePart(_eyeMm == null ? 3 : 4, part, equation);

    private void Check(Design design)
    {
        double pinMm = _diameterMm.Value;
        Add(design, ".fork", Pin.ForkPressureMpa(1, pinMm, _cheekMm.Value), _pressureMpa);
        design.Explain("pressure in the fork", "F / (2·a·d)", "");
        design.Given("a", _cheekMm.Value, "mm");
        if (_eyeMm != null)
        {
            Add(design, ".eye", Pin.EyePressureMpa(1, pinMm, _eyeMm.Value), _pressureMpa);
            design.Explain("pressure in the eye", "F / (b·d)", "");
            design.Given("b", _eyeMm.Value, "mm");
        }

        Add(design, ".bending", Pin.TightBendingMpa(1, pinMm, _cheekMm.Value), _bendingMpa);
        design.Explain("bending", "F·a / (4·0.1·d³)", "");
        design.Given("a", _cheekMm.Value, "mm");
        Add(design, ".shear", Pin.ShearMpa(1, pinMm), _shearMpa);
        design.Explain("shear", "F / (2·π·d² / 4)", "");
    }

    private void Add(Design design, string mode, double mpaPerN, Parameter allowed)
    {
        if (_limit == null) design.Require(_name + mode, _alongN * mpaPerN, allowed.Value, "MPa");
        else Resultant.Govern(design, _limit, _name + mode, _alongN * mpaPerN, _deadN * mpaPerN, _acrossN * mpaPerN, allowed.Value);
        design.Given("F", design.CheckAt(design.CheckCount - 1).Load / mpaPerN, "N");
        design.Given("d", _diameterMm.Value, "mm");
    }
}
