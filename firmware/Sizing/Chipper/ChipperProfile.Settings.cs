namespace AttachmentController.Sizing.Chipper;

// The controller's settings. The feed's three disc speeds are shares of the reserve between the disc's least and its working speed,
// so that they follow a change of pulleys.
public sealed partial class ChipperProfile
{
    public Parameter FeedValveLpm { get; private set; } = null!;

    public Parameter BackOffPercent { get; private set; } = null!;

    public Parameter FullFeedPercent { get; private set; } = null!;

    public Parameter ResumePercent { get; private set; } = null!;

    public Parameter BackOffS { get; private set; } = null!;

    public Parameter JamReverseS { get; private set; } = null!;

    public Parameter JamTries { get; private set; } = null!;

    public Parameter HardwoodFeedPercent { get; private set; } = null!;

    public Parameter OverspeedPercent { get; private set; } = null!;

    public Parameter BeltSlipPercent { get; private set; } = null!;

    public Parameter HoodWaitS { get; private set; } = null!;

    public Parameter KnifeHours { get; private set; } = null!;

    private void DeclareSettings()
    {
        FeedValveLpm = Number(80, "feed.valve_lpm", 4, 1, 100);
        About(Source.Chosen, "Flow of the roller's directional valve when fully open");
        BackOffPercent = Number(81, "feed.back_off_percent", 20, 15, 45);
        About(Source.Chosen, "Share of the disc's speed reserve at which the feed backs off");
        FullFeedPercent = Number(82, "feed.full_percent", 100, 90, 125);
        About(Source.Chosen, "Share of the disc's speed reserve below which the feed slows");
        ResumePercent = Number(83, "feed.resume_percent", 70, 50, 100);
        About(Source.Chosen, "Share of the disc's speed reserve at which the feed may start or resume");
        BackOffS = Number(84, "feed.back_off_s", 0.2, 0.2, 1);
        About(Source.Chosen, "How long the roller reverses to take the wood off a slow disc");
        JamReverseS = Number(85, "jam.reverse_s", 0.8, 0.3, 2);
        About(Source.Chosen, "How long the roller reverses out of a jam");
        JamTries = Count(86, "jam.tries", 3, 0, 5);
        About(Source.Chosen, "Reversals at one jam before the feed gives up");
        HardwoodFeedPercent = Number(87, "wood.hardwood_feed_percent", 70, 30, 100);
        About(Source.Chosen, "Top feed speed of the hardwood preset");
        OverspeedPercent = Number(88, "drive.overspeed_percent", 111.1, 107, 112);
        About(Source.Chosen, "Share of the working speed above which the machine stops: 600 rpm for a 540 rpm PTO");
        BeltSlipPercent = Number(89, "belt.slip_percent", 6, 4, 15);
        About(Source.Chosen, "Lasting belt slip at which the feed stops");
        HoodWaitS = Number(90, "hood.wait_s", 20, 15, 300);
        About(Source.Chosen, "Time from the last pulse of a run-down until the hood is freed");
        KnifeHours = Number(91, "disc.knife_hours", 15, 0.01, 200);
        About(Source.Chosen, "Hours of feeding after which the knives are due");
    }
}
