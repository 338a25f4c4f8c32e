using AttachmentController.Sizing.Parts;

namespace AttachmentController.Sizing.PostDriver;

/// <summary>The hammer's carrier, the boom and the mast's tubes. The head's weight bends them one way and the crowd the other.</summary>
internal sealed class PostDriverBoom
{
    private const string Cantilever = "Q = F, M = F·l";
    private const string Reversed = "Q = F = crowd − the head's weight, M = F·l";

    private readonly Member _plateWeld;
    private readonly Member _tube;
    private readonly Member _tubeWeld;
    private readonly Member _sleeve;
    private readonly Member _mastTube;
    private readonly Member _sleeveWeld;
    private readonly Member _mastSleeve;
    private readonly Parameter _plateLeverMm;
    private readonly Parameter _tubeLeverMm;
    private readonly Parameter _mouthMm;

    public PostDriverBoom(Profile profile)
    {
        _plateWeld = new Member(profile, 260, "carrier_weld", Shape.FlatWelds, 200, 5, 3, 90);
        _tube = new Member(profile, 264, "boom_tube", Shape.Tube, 60, 60, 4, 80);
        _tubeWeld = _tube.Welded(profile, 268, "boom_tube_weld", Shape.RingWeld, 3, 90);
        _sleeve = new Member(profile, 270, "boom_sleeve", Shape.Tube, 80, 80, 4, 80);
        _mastTube = new Member(profile, 274, "mast_tube", Shape.Tube, 60, 60, 4, 80);
        _sleeveWeld = _mastTube.Welded(profile, 278, "boom_sleeve_weld", Shape.RingWeld, 3, 90);
        _mastSleeve = new Member(profile, 280, "mast_sleeve", Shape.Tube, 80, 80, 4, 80);
        _plateLeverMm = profile.Number(284, "carrier_weld.lever_mm", 127.5, 30, 500);
        profile.About(Source.Stated, "From the hammer's axis to the weld of its carrier plate");
        _tubeLeverMm = profile.Number(285, "boom_tube_weld.lever_mm", 135, 30, 500);
        profile.About(Source.Stated, "From the hammer's axis to the end of the boom");
        _mouthMm = profile.Number(286, "boom_sleeve.mouth_mm", 190, 50, 1000);
        profile.About(Source.Stated, "From the mast to the boom's mouth, where its inner tube's weight acts");
    }

    public void Check(Design design, PostDriverProfile driver, PostDriverLoads loads, Limit crowd)
    {
        PostDriverLayout layout = driver.Structure.Layout;
        double overhangMm = layout.HeadOverhangMm.Value;
        double rootMm = overhangMm + _mouthMm.Value;
        double crowdN = PostDriverPost.AllowedN(driver);

        // The inner tube's weight adds to the head's. Against the crowd it would help, and is left out.
        LoadPath weight = LoadPath.Weight(design, loads.HeadN);
        var reversed = new LoadPath(design, Maths.Max(1, Maths.Abs(crowdN - loads.HeadN)), crowd, 1, -loads.HeadN);
        double tubeNmm = layout.BoomN.Value * _mouthMm.Value;

        Bend(_plateWeld, weight, _plateLeverMm.Value, 0, "");
        Member.Explain(design, "Weld of the hammer's carrier, under its weight", Cantilever, "(14) to (22)");
        Bend(_plateWeld, reversed, _plateLeverMm.Value, 0, ".crowd");
        Member.Explain(design, "Weld of the hammer's carrier, under the crowd", Reversed, "(23) to (25)");
        Bend(_tubeWeld, weight, _tubeLeverMm.Value, 0, "");
        Member.Explain(design, "Weld at the boom's end, under the head's weight", Cantilever, "(29) to (36)");
        Bend(_tubeWeld, reversed, _tubeLeverMm.Value, 0, ".crowd");
        Member.Explain(design, "Weld at the boom's end, under the crowd", Reversed, "(37) to (39)");
        Bend(_tube, weight, overhangMm, 0, "");
        Member.Explain(design, "Boom's inner tube, under the head's weight", Cantilever, "(43), (44), (47)");
        Bend(_tube, reversed, overhangMm, 0, ".crowd");
        Member.Explain(design, "Boom's inner tube, under the crowd", Reversed, "(49)");
        Bend(_sleeve, weight, rootMm, tubeNmm, "");
        Member.Explain(design, "Boom's outer tube, under the weights", Cantilever + " + the inner tube's moment", "(45), (46), (48)");
        Bend(_sleeve, reversed, rootMm, 0, ".crowd");
        Member.Explain(design, "Boom's outer tube, under the crowd", Reversed, "(50)");
        Bend(_sleeveWeld, weight, rootMm, tubeNmm, "");
        Member.Explain(design, "Weld of boom to mast, under the weights", Cantilever + " + the inner tube's moment", "(54) to (58)");
        Bend(_sleeveWeld, reversed, rootMm, 0, ".crowd");
        Member.Explain(design, "Weld of boom to mast, under the crowd", Reversed, "");

        CheckMast(design, loads);

        // All that lies below the boom is sized for the weights alone, in alternating load.
        double reversingN = 2 * loads.PivotMomentNmm / layout.PivotHeadMm.Value;
        design.Cap(crowd, reversingN, "frame.crowd", crowdN, reversingN, "N");
        design.Explain("Mast and frame, bent backwards by the crowd no more than forwards by the weights", "F·l − M ≤ M", "section 15.6");
        design.Given("M", loads.PivotMomentNmm, "N mm");
        design.Given("l", layout.PivotHeadMm.Value, "mm");
    }

    private static void Bend(Member part, LoadPath path, double leverMm, double extraNmm, string suffix)
    {
        part.Carry(path, path.ForceN * leverMm + extraNmm, 0, path.ForceN, suffix);
        path.Design.Given("l", leverMm, "mm");
    }

    /// <summary>The thesis reads both moments off diagrams whose lengths its text does not give, so their upper bounds stand in.</summary>
    private void CheckMast(Design design, PostDriverLoads loads)
    {
        LoadPath weight = LoadPath.Weight(design, loads.CarriedN);
        _mastTube.Carry(weight, loads.MouthMomentNmm, loads.LiftedN * loads.LeanCos, loads.LiftedN * loads.LeanSin);
        Member.Explain(design, "Mast's inner tube, at the mouth", "M, N and Q of all that the mast lifts", "(91), (155) to (164)");
        _mastSleeve.Carry(weight, loads.PivotMomentNmm, loads.AlongMastN(loads.PivotUprightN), loads.AcrossMastN(loads.PivotUprightN));
        Member.Explain(design, "Mast's outer tube, at the tilt cylinder", "M of all weights about the pivot, N and Q of the pivot's reaction",
            "(157) to (169)");
    }
}
