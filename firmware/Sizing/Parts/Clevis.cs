using System.Diagnostics;
using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Parts;

/// <summary>A pin with its eye and fork in the profile. Takes six ids.</summary>
internal sealed class Clevis
{
    private readonly Parameter _diameterMm;
    private readonly Parameter _eyeMm;
    private readonly Parameter _cheekMm;
    private readonly Parameter _bendingMpa;
    private readonly Parameter _shearMpa;
    private readonly Parameter _pressureMpa;
    private readonly bool _loose;

    /// <summary>A loose pin bends over the whole width of its fork; a tight one only where it stands out of the eye.</summary>
    public Clevis(Profile profile, int id, string name, int diameterMm, int eyeMm, int cheekMm, int bendingMpa,
        int shearMpa, int pressureMpa, bool loose = false)
    {
        _loose = loose;
        _diameterMm = profile.Number(id, name + ".diameter_mm", diameterMm, 4, 120);
        profile.About(Source.Stated, "Diameter of the pin");
        _eyeMm = profile.Number(id + 1, name + (loose ? ".gap_mm" : ".eye_mm"), eyeMm, 3, 120);
        profile.About(Source.Stated, loose ? "Gap between the fork's cheeks, which the eye fills" : "Width of the eye in the middle of the pin");
        _cheekMm = profile.Number(id + 2, name + ".cheek_mm", cheekMm, 2, 80);
        profile.About(Source.Stated, "Thickness of each of the fork's two cheeks");
        _bendingMpa = profile.Number(id + 3, name + ".allowed_bending_mpa", bendingMpa, 10, 800);
        profile.About(Source.Stated, "Allowed bending of the pin");
        _shearMpa = profile.Number(id + 4, name + ".allowed_shear_mpa", shearMpa, 5, 600);
        profile.About(Source.Stated, "Allowed shear of the pin");
        _pressureMpa = profile.Number(id + 5, name + ".allowed_pressure_mpa", pressureMpa, 3, 400);
        profile.About(loose ? Source.Chosen : Source.Stated, "Allowed pressure between the pin and its eye or fork");
    }

    /// <summary>Makes the checks of the function's pin, and publishes and returns the force that it may carry.</summary>
    public double Carry(LoadPath path, string function)
    {
        Design design = path.Design;
        string name = function + "_pin";
        double forceN = path.ForceN;
        double pinMm = _diameterMm.Value;
        double cheekMm = _cheekMm.Value;
        double ratingN = path.Carry(name + ".eye", Pin.EyePressureMpa(forceN, pinMm, _eyeMm.Value), _pressureMpa.Value);
        Show(path, "pressure in the eye", "F / (b·d)");
        ratingN = Maths.Min(ratingN, path.Carry(name + ".fork", Pin.ForkPressureMpa(forceN, pinMm, cheekMm), _pressureMpa.Value));
        Show(path, "pressure in the fork", "F / (2·a·d)");
        double bendingMpa = _loose ? Pin.LooseBendingMpa(forceN, pinMm, _eyeMm.Value, cheekMm) : Pin.TightBendingMpa(forceN, pinMm, cheekMm);
        ratingN = Maths.Min(ratingN, path.Carry(name + ".bending", bendingMpa, _bendingMpa.Value));
        Show(path, "bending", _loose ? "4·F·(b + 2·a) / (π·d³)" : "0.25·F·a / (0.1·d³)");
        ratingN = Maths.Min(ratingN, path.Carry(name + ".shear", Pin.ShearMpa(forceN, pinMm), _shearMpa.Value));
        Show(path, "shear", "2·F / (π·d²)");
        return design.Result(name + "_allowed_n", ratingN);
    }

    /// <summary>Names the part and the equation of each check that <see cref="Carry"/> has just made, in their order.</summary>
    [Conditional("DESKTOP")]
    public static void Explain(Design design, string part, params string[] equations)
    {
        for (int i = 0; i < equations.Length; i++)
        {
            Check check = design.CheckAt(design.CheckCount - equations.Length + i);
            check.Title = part + ", " + check.Title;
            check.Equation = equations[i];
        }
    }

    [Conditional("DESKTOP")]
    private void Show(LoadPath path, string failure, string formula)
    {
        path.Design.Explain(failure, formula, "");
        path.Design.Given("F", path.ForceN, "N");
        path.Design.Given("d", _diameterMm.Value, "mm");
        path.Design.Given("b", _eyeMm.Value, "mm");
        path.Design.Given("a", _cheekMm.Value, "mm");
    }
}
