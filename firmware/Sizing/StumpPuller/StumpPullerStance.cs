using AttachmentController.Sizing.Elements;

namespace AttachmentController.Sizing.StumpPuller;

/// <summary>The machine on the ground and on the tractor: tipping, the leg's share of the pull, and the hitch.</summary>
internal sealed class StumpPullerStance
{
    private readonly Parameter _safety;
    private readonly Parameter _liftKg;
    private readonly Parameter _overhangMm;
    private readonly Parameter _mastMm;
    private readonly Parameter _topPinMm;
    private readonly Parameter _lowerPinMm;
    private readonly Parameter _pinYieldMpa;

    public StumpPullerStance(Profile profile)
    {
        _safety = profile.Number(220, "tipping.safety", 1.5, 1.1, 4);
        profile.About(Source.Chosen, "Safety against tipping towards the stump");
        _liftKg = profile.Number(221, "hitch.lift_kg", 2600, 300, 12000);
        profile.About(Source.Stated, "Mass that the tractor's linkage lifts");
        _overhangMm = profile.Number(222, "hitch.overhang_mm", 1000, 100, 2500);
        profile.About(Source.Chosen, "From the lower pins back to the attachment's centre of gravity");
        _mastMm = profile.Number(223, "hitch.mast_mm", 610, 300, 1200);
        profile.About(Source.Stated, "Height of the top pin over the lower pins (category 2)");
        _topPinMm = profile.Number(224, "hitch.top_pin_mm", 25.5, 10, 50);
        profile.About(Source.Stated, "Diameter of the top link's pin");
        _lowerPinMm = profile.Number(225, "hitch.lower_pin_mm", 28, 10, 55);
        profile.About(Source.Stated, "Diameter of the lower links' pins");
        _pinYieldMpa = profile.Number(226, "hitch.pin_yield_mpa", 235, 150, 1100);
        profile.About(Source.Chosen, "Yield strength of the hitch pins");
    }

    public void Check(Design design, StumpPullerProfile puller, StumpPullerLimits limits)
    {
        CheckTipping(design, puller, limits);

        design.Require("hitch.lift", puller.MachineMassKg.Value, _liftKg.Value, "kg");
        design.Explain("Tractor's linkage, lifting the attachment", "m ≤ rating", "section 4.5.1");
        design.Given("m", puller.MachineMassKg.Value, "kg");

        double weightN = puller.MachineMassKg.Value * Maths.GravityMps2;
        double topN = design.Result("hitch_top_link_n", Hitch.TopLinkN(weightN, _overhangMm.Value, _mastMm.Value));
        double lowerN = design.Result("hitch_lower_pin_n", Hitch.LowerPinN(weightN, topN));
        double allowedMpa = Bolt.AllowedShearMpa(_pinYieldMpa.Value);
        design.Require("hitch.top_pin", Pin.ShearMpa(topN, _topPinMm.Value), allowedMpa, "MPa");
        design.Explain("Top link's pin, shear in transport", "2·F / (π·d²) ≤ 0.4·Re; F = G·e / h", "");
        design.Given("G", weightN, "N");
        design.Given("e", _overhangMm.Value, "mm");
        design.Given("h", _mastMm.Value, "mm");
        design.Given("d", _topPinMm.Value, "mm");
        design.Require("hitch.lower_pin", Bolt.ShearMpa(lowerN, _lowerPinMm.Value, 1), allowedMpa, "MPa");
        design.Explain("Lower link's pin, shear in transport", "4·F / (π·d²) ≤ 0.4·Re; F = √(G² + Ft²) / 2", "");
        design.Given("G", weightN, "N");
        design.Given("Ft", topN, "N");
        design.Given("d", _lowerPinMm.Value, "mm");
    }

    /// <summary>The stump's pull is the only outside force, and the tractor's weight the only counterweight that is counted.</summary>
    private void CheckTipping(Design design, StumpPullerProfile puller, StumpPullerLimits limits)
    {
        double pullKn = limits.Pull.Nominal;
        double tractorKn = puller.TractorWeightKn.Value;
        double tractorMm = puller.TractorLeverMm.Value;
        double reachMm = puller.ReachMm.Value;
        double tipsKn = design.Result("tipping_pull_kn", tractorKn * tractorMm / reachMm);
        design.Govern(limits.PullWithoutLeg, "tipping.feet", pullKn, tipsKn / _safety.Value, "kN");
        design.Explain("Tipping over the frame's feet, with the leg up", "F ≤ G·c / (r·S)", "in place of (74) to (79)");
        design.Given("G", tractorKn, "kN");
        design.Given("c", tractorMm, "mm");
        design.Given("r", reachMm, "mm");
        design.Given("S", _safety.Value, "");

        double setbackMm = puller.LegSetbackMm.Value;
        double legMm = reachMm - setbackMm;
        double tipsOnLegKn = design.Result("tipping_pull_on_leg_kn", tractorKn * (tractorMm + legMm) / setbackMm);
        design.Govern(limits.Pull, "tipping.leg", pullKn, tipsOnLegKn / _safety.Value, "kN");
        design.Explain("Tipping over the support leg", "F ≤ G·(c + r − s) / (s·S)", "in place of (74) to (79)");
        design.Given("G", tractorKn, "kN");
        design.Given("c", tractorMm, "mm");
        design.Given("r", reachMm, "mm");
        design.Given("s", setbackMm, "mm");
        design.Given("S", _safety.Value, "");

        design.Govern(limits.Pull, "leg.reaction", Beam.ReactionBN(pullKn, reachMm, legMm), limits.Leg.Value, "kN");
        design.Explain("Support leg, propping the whole pull", "F·r / (r − s) ≤ the leg's limit", "");
        design.Given("F", pullKn, "kN");
        design.Given("r", reachMm, "mm");
        design.Given("s", setbackMm, "mm");
    }
}
