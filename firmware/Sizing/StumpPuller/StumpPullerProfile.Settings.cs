namespace AttachmentController.Sizing.StumpPuller;

// The controller's settings. The bounds keep every choice inside the machine's limits.
public sealed partial class StumpPullerProfile
{
    public Parameter LeverSpeedPercent { get; private set; } = null!;

    public Parameter PullPercent { get; private set; } = null!;

    public Parameter PullSpeedPercent { get; private set; } = null!;

    public Parameter GripPercent { get; private set; } = null!;

    public Parameter BreakFreePercent { get; private set; } = null!;

    public Parameter TiltChangeDeg { get; private set; } = null!;

    public Parameter SlopeDeg { get; private set; } = null!;

    public Parameter OilMaxC { get; private set; } = null!;

    private void DeclareSettings()
    {
        LeverSpeedPercent = Count(80, "lever.speed_percent", 70, 30, 100);
        About(Source.Chosen, "Speed of the motions on the levers, as a share of their full speed");
        PullPercent = Count(81, "pull.set_percent", 90, 50, 90);
        About(Source.Chosen, "Pull at which the lift stops, as a share of its limit");
        PullSpeedPercent = Count(82, "pull.speed_percent", 12, 6, 12);
        About(Source.Chosen, "Speed of the lift while the stump is in the ground, as a share of its full speed");
        GripPercent = Count(83, "grip.set_percent", 50, 40, 60);
        About(Source.Chosen, "Where in its window the grip is held, from the bottom");
        BreakFreePercent = Count(84, "pull.break_free_percent", 60, 40, 80);
        About(Source.Chosen, "The stump has broken free when the pull falls to this share of its peak");
        TiltChangeDeg = Number(85, "tilt.change_deg", 2.5, 1, 2.5);
        About(Source.Chosen, "Pulling stops once the tractor has reared this far, or rolled half as far, since the stump was gripped");
        SlopeDeg = Number(86, "tilt.slope_deg", 12, 5, 12);
        About(Source.Chosen, "Steepest stand, along or across the tractor, on which to pull");
        OilMaxC = Number(87, "oil.max_c", 80, 50, 90);
        About(Source.Chosen, "Oil temperature above which the controller warns");
    }
}
