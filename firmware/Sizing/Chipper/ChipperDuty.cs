using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Chipper;

/// <summary>What the chipper's three shafts share: their steel, their safety and the life asked of their bearings.</summary>
internal sealed class ChipperDuty
{
    private readonly Parameter _bendingMpa;
    private readonly Parameter _torsionMpa;
    private readonly Parameter _safety;
    private readonly Parameter _lifeH;

    public ChipperDuty(Profile profile)
    {
        _bendingMpa = profile.Number(166, "shaft.bending_strength_mpa", 350, 120, 700);
        profile.About(Source.Stated, "Fatigue strength of the shafts' steel in reversed bending (E360)");
        _torsionMpa = profile.Number(167, "shaft.torsion_strength_mpa", 260, 90, 600);
        profile.About(Source.Stated, "Its fatigue strength in pulsating torsion");
        _safety = profile.Number(168, "shaft.safety", 1.4, 1.2, 4);
        profile.About(Source.Stated, "Safety of the shafts against fatigue");
        _lifeH = profile.Number(169, "bearing.life_h", 3500, 500, 50000);
        profile.About(Source.Stated, "Life asked of the bearings");
    }

    public double Safety => _safety.Value;

    public double TorsionStrengthMpa => _torsionMpa.Value;

    /// <summary>Gives the two checks of a bearing their titles and equation numbers.</summary>
    [System.Diagnostics.Conditional("DESKTOP")]
    public static void ExplainBearing(Design design, string part, string equation)
    {
        design.NamePart(2, part, "");
        design.CheckAt(design.CheckCount - 1).Equation = equation;
    }

    public ShaftFatigue Shaft(Design design, double shock) => new(design, _bendingMpa.Value, _torsionMpa.Value, shock);

    /// <summary>A bearing that wears out early is a matter of upkeep; one that is crushed stops the machine.</summary>
    public void CheckBearing(Design design, string name, double loadN, double rpm, double ratingKn)
    {
        design.Require(name + ".load", loadN, Bearing.HeaviestShare * ratingKn * 1000, "N");
        design.Explain("load within the range of the life formula", "P ≤ 0.5·C", "");
        design.Given("C", ratingKn, "kN");

        design.Advise(name + ".life", Bearing.RequiredRatingN(loadN, rpm, _lifeH.Value, Bearing.BallExponent), ratingKn * 1000, "N");
        design.Explain("rating for its life", "P·(60·n·Lh / 10⁶)^(1/3) ≤ C", "");
        design.Given("P", loadN, "N");
        design.Given("n", rpm, "rpm");
        design.Given("Lh", _lifeH.Value, "h");
    }
}
