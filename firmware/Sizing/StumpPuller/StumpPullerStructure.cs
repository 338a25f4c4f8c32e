namespace AttachmentController.Sizing.StumpPuller;

/// <summary>Every part, from the stump to the tractor.</summary>
internal sealed class StumpPullerStructure(Profile profile)
{
    private readonly StumpPullerPump _pump = new(profile);
    private readonly StumpPullerGripper _gripper = new(profile);
    private readonly StumpPullerArms _arms = new(profile);
    private readonly StumpPullerStance _stance = new(profile);

    /// <summary>The order matters: the supply's limit bounds the lift, and the leg's limit bounds the stance.</summary>
    public void Check(Design design, StumpPullerProfile puller, StumpPullerLimits limits)
    {
        _pump.Check(design, puller, limits);
        _gripper.Check(design, puller, limits);
        _arms.Check(design, puller, limits);
        _stance.Check(design, puller, limits);

        double wholeKn = design.Result("stump_force_kn", Stump.ForceN(puller.StumpDiameterCm.Value) / 1000);
        design.Result("stump_lift_force_kn", wholeKn * limits.LeverRatio);
        design.Advise("stump.piece", wholeKn / puller.StumpPieces.Value, Maths.Max(0.001, limits.WorkingPullKn), "kN");
        design.Explain("Pull for one piece of the stump; cut more pieces if it is over", "6.5416·(x^0.6396 + e^(0.041189·x) − 1) / n", "(1), (2)");
        design.Given("x", puller.StumpDiameterCm.Value, "cm");
        design.Given("n", puller.StumpPieces.Value, "");
    }
}
