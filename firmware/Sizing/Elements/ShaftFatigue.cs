using System.Diagnostics;

namespace AttachmentController.Sizing.Elements;

/// <summary>
/// Works through the critical sections of one shaft: <see cref="At"/> describes a section, <see cref="Bend"/> and
/// <see cref="Twist"/> load it, and <see cref="Require"/>, <see cref="Advise"/> or <see cref="Govern"/> makes its check.
/// </summary>
internal sealed class ShaftFatigue(Design design, double bendingStrengthMpa, double torsionStrengthMpa, double shock)
{
    // Surface factors for a steel of 700 MPa, and the notch factor of a keyway in torsion.
    public const double Polished = 0.96;
    public const double Ground = 0.92;
    public const double FineTurned = 0.85;
    public const double Turned = 0.82;
    public const double KeywayNotch = 1.9;

    private double _diameterMm;
    private double _surface;
    private double _bendingMpa;
    private double _torsionMpa;
    private double _bendingNotch;
    private double _torsionNotch;
    private double _momentNmm;
    private double _torqueNm;
    private double _coreMm;

    private double ReducedMpa =>
        Shaft.ReducedMpa(_bendingNotch * _bendingMpa, _torsionNotch * _torsionMpa, Shaft.StrengthRatio(bendingStrengthMpa, torsionStrengthMpa));

    private double EnduranceMpa => Shaft.SizeFactor(_diameterMm) * _surface * bendingStrengthMpa / shock;

    public ShaftFatigue At(double diameterMm, double surface)
    {
        _diameterMm = _coreMm = diameterMm;
        _surface = surface;
        return Bend(0, 1).Twist(0, 1);
    }

    /// <summary>A keyway, hole or spline leaves only this diameter to carry the torque. Call it before <see cref="Twist"/>.</summary>
    public ShaftFatigue Core(double coreMm)
    {
        _coreMm = coreMm;
        return this;
    }

    public ShaftFatigue Bend(double momentNmm, double notch)
    {
        _momentNmm = Maths.Abs(momentNmm);
        _bendingNotch = notch;
        _bendingMpa = Shaft.BendingMpa(_momentNmm, _diameterMm);
        return this;
    }

    public ShaftFatigue Twist(double torqueNm, double notch)
    {
        _torqueNm = torqueNm;
        _torsionNotch = notch;
        _torsionMpa = Shaft.TorsionMpa(torqueNm, _coreMm);
        return this;
    }

    public void Require(string name, double safety) => design.Require(name, ReducedMpa, EnduranceMpa / safety, "MPa");

    public void Advise(string name, double safety) => design.Advise(name, ReducedMpa, EnduranceMpa / safety, "MPa");

    /// <summary>For a section whose whole load is in proportion to the limit.</summary>
    public void Govern(Limit limit, string name, double safety) => design.Govern(limit, name, ReducedMpa, EnduranceMpa / safety, "MPa");

    /// <summary>Shows the working of the section checked last.</summary>
    [Conditional("DESKTOP")]
    public void Explain(string title, string equation)
    {
        design.Explain(
            title,
            "√((βf·σf)² + 3·(α0·βt·τt)²) ≤ b1·b2·σD / (φ·S); σf = M / (0.1·d³), τt = T / (0.2·dc³), α0 = σD / (√3·τD)",
            equation);
        design.Given("d", _diameterMm, "mm");
        design.Given("dc", _coreMm, "mm");
        design.Given("M", _momentNmm, "N mm");
        design.Given("T", _torqueNm, "N m");
        design.Given("σf", _bendingMpa, "MPa");
        design.Given("τt", _torsionMpa, "MPa");
        design.Given("βf", _bendingNotch, "");
        design.Given("βt", _torsionNotch, "");
        design.Given("b1", Shaft.SizeFactor(_diameterMm), "");
        design.Given("b2", _surface, "");
        design.Given("σD", bendingStrengthMpa, "MPa");
        design.Given("τD", torsionStrengthMpa, "MPa");
        design.Given("φ", shock, "");
        design.Given("S", Maths.Ratio(EnduranceMpa, design.CheckAt(design.CheckCount - 1).Allowed), "");
        design.Given("safety reached", Maths.Ratio(EnduranceMpa, ReducedMpa), "");
    }
}
