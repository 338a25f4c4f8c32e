using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.Winch;

/// <summary>The drum's tube, end plate, axle and bearing.</summary>
internal sealed class WinchDrum
{
    private const double WallSafety = 2;

    /// <summary>The rope's side thrust on an end plate, as a share of the pull.</summary>
    private const double ThrustShare = 0.1;

    public readonly Parameter SpanMm;

    private readonly Parameter _hoopMpa;
    private readonly Parameter _bendingMpa;
    private readonly Parameter _yieldMpa;
    private readonly Parameter _plateMm;
    private readonly Parameter _plateMpa;
    private readonly Parameter _hubMm;
    private readonly Parameter _axleMm;
    private readonly Parameter _axleMpa;
    private readonly Parameter _axleLeverMm;
    private readonly Parameter _bearingGapMm;
    private readonly Parameter _bearingKn;
    private readonly Parameter _lifeH;

    public WinchDrum(Profile profile)
    {
        _hoopMpa = profile.Number(175, "drum.allowed_hoop_mpa", 100, 30, 300);
        profile.About(Source.Stated, "Allowed compression of the drum's wall (S235)");
        _bendingMpa = profile.Number(176, "drum.allowed_bending_mpa", 50, 15, 150);
        profile.About(Source.Stated, "Allowed local bending of the drum's wall");
        _yieldMpa = profile.Number(177, "drum.yield_mpa", 235, 150, 700);
        profile.About(Source.Stated, "Yield strength of the drum's steel");
        _plateMm = profile.Number(178, "drum.plate_thickness_mm", 10, 2, 40);
        profile.About(Source.Stated, "Thickness of the drum's end plates");
        _plateMpa = profile.Number(179, "drum.allowed_plate_mpa", 100, 30, 300);
        profile.About(Source.Stated, "Allowed bending of the end plates");
        _hubMm = profile.Number(180, "drum.hub_mm", 180, 50, 500);
        profile.About(Source.Stated, "Diameter of the hub in the end plate");
        _axleMm = profile.Number(181, "axle.diameter_mm", 101, 30, 200);
        profile.About(Source.Stated, "Diameter of the drum's axle at the end plate");
        _axleMpa = profile.Number(182, "axle.allowed_mpa", 75, 25, 250);
        profile.About(Source.Stated, "Allowed bending of the axle");
        _axleLeverMm = profile.Number(183, "axle.overhang_mm", 100, 20, 400);
        profile.About(Source.Stated, "From the end plate to the middle of the bearing");
        SpanMm = profile.Number(184, "drum.span_mm", 504.5, 300, 1500);
        profile.About(Source.Stated, "Between the drum's supports, gearbox and bearing");
        _bearingGapMm = profile.Number(185, "drum.bearing_gap_mm", 249, 0, 280);
        profile.About(Source.Stated, "Closest that the rope comes to the bearing");
        _bearingKn = profile.Number(186, "bearing.rating_kn", 112, 10, 1000);
        profile.About(Source.Stated, "Dynamic load rating of the drum's ball bearing");
        _lifeH = profile.Number(187, "bearing.life_h", 5000, 500, 50000);
        profile.About(Source.Stated, "Life asked of the bearing");
    }

    public void Check(Design design, WinchProfile winch, Limit pull)
    {
        CheckWall(design, winch, pull);

        double barrelMm = winch.DrumDiameterMm.Value;
        double plateMpa = Drum.EndPlateMpa(ThrustShare * pull.Nominal * 1000, _hubMm.Value, barrelMm, _plateMm.Value);
        design.Govern(pull, "drum.end_plate", plateMpa, _plateMpa.Value, "MPa");
        design.Explain("Drum end plate, bending", "1.44·(1 − 2·D1 / (3·D))·0.1·F / w²", "(28), (29)");
        design.Given("F", pull.Nominal, "kN");
        design.Given("D1", _hubMm.Value, "mm");
        design.Given("D", barrelMm, "mm");
        design.Given("w", _plateMm.Value, "mm");

        double reactionN = pull.Nominal * 1000 * (1 - _bearingGapMm.Value / SpanMm.Value);
        double axleMm = _axleMm.Value;
        design.Govern(pull, "axle.bending", 32 * reactionN * _axleLeverMm.Value / (Maths.Pi * axleMm * axleMm * axleMm), _axleMpa.Value, "MPa");
        design.Explain("Drum axle, bending", "32·RB·lb / (π·d³); RB = F·(L − c) / L", "(36) to (40)");
        design.Given("F", pull.Nominal, "kN");
        design.Given("L", SpanMm.Value, "mm");
        design.Given("c", _bearingGapMm.Value, "mm");
        design.Given("RB", reactionN, "N");
        design.Given("lb", _axleLeverMm.Value, "mm");
        design.Given("d", axleMm, "mm");

        double rpm = Drum.Rpm(winch.RatedSpeedMps.Value, barrelMm);
        double neededN = Bearing.RequiredRatingN(reactionN, rpm, _lifeH.Value, Bearing.BallExponent);
        design.Govern(pull, "bearing.life", neededN, _bearingKn.Value * 1000, "N");
        design.Explain("Drum bearing, rating for its life", "RB·(60·n·Lh / 10⁶)^(1/3) ≤ C", "(41) to (43)");
        design.Given("RB", reactionN, "N");
        design.Given("n", rpm, "rpm");
        design.Given("Lh", _lifeH.Value, "h");
    }

    private void CheckWall(Design design, WinchProfile winch, Limit pull)
    {
        double pullN = pull.Nominal * 1000;
        double wallMm = winch.DrumWallMm.Value;
        double hoopMpa = design.Result("drum_hoop_stress_mpa", Drum.HoopMpa(pullN, winch.RopeDiameterMm.Value, wallMm));
        design.Govern(pull, "drum.hoop", hoopMpa, _hoopMpa.Value, "MPa");
        design.Explain("Drum wall, compression by the rope", "σφ = 0.5·F / (t·s)", "(18) to (20)");
        design.Given("F", pull.Nominal, "kN");
        design.Given("t", winch.RopeDiameterMm.Value, "mm");
        design.Given("s", wallMm, "mm");

        double bendingMpa = design.Result("drum_bending_stress_mpa", Drum.BendingMpa(pullN, winch.DrumDiameterMm.Value, wallMm));
        design.Govern(pull, "drum.bending", bendingMpa, _bendingMpa.Value, "MPa");
        design.Explain("Drum wall, local bending", "σx = 0.96·F / √(D·s³)", "(21) to (23)");
        design.Given("F", pull.Nominal, "kN");
        design.Given("D", winch.DrumDiameterMm.Value, "mm");
        design.Given("s", wallMm, "mm");

        design.Govern(pull, "drum.combined", hoopMpa + bendingMpa, _yieldMpa.Value / WallSafety, "MPa");
        design.Explain("Drum wall, both stresses together", "σx + σφ ≤ Re / 2", "(24) to (27)");
        design.Given("σx", bendingMpa, "MPa");
        design.Given("σφ", hoopMpa, "MPa");
        design.Given("Re", _yieldMpa.Value, "MPa");
    }
}
