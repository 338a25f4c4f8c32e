namespace AttachmentController.Sizing.PostDriver;

/// <summary>How the controller works the post driver. The bounds keep every choice inside the machine's limits.</summary>
public sealed class PostDriverSettings
{
    public readonly Parameter CrowdPercent;
    public readonly Parameter StrikeS;
    public readonly Parameter PauseS;
    public readonly Parameter RefusalMm;
    public readonly Parameter RefusalS;
    public readonly Parameter OilMinC;
    public readonly Parameter OilMaxC;
    public readonly Parameter HeightToleranceMm;
    public readonly Parameter LoadingGapMm;
    public readonly Parameter LeverSpeedPercent;

    internal PostDriverSettings(Profile profile)
    {
        CrowdPercent = profile.Count(80, "crowd.set_percent", 80, 55, 82);
        profile.About(Source.Chosen, "Crowd held while driving, as a share of its limit");
        StrikeS = profile.Number(81, "hammer.strike_s", 15, 5, 15);
        profile.About(Source.Chosen, "Longest striking before a pause");
        PauseS = profile.Number(82, "hammer.pause_s", 5, 5, 30);
        profile.About(Source.Chosen, "Length of that pause");
        RefusalMm = profile.Number(83, "refusal.depth_mm", 5, 4, 20);
        profile.About(Source.Chosen, "A post that gains less than this in the refusal time has met a stone");
        RefusalS = profile.Number(84, "refusal.time_s", 3, 1, 3);
        profile.About(Source.Chosen, "Striking time in which the post must gain the refusal depth");
        OilMinC = profile.Number(85, "oil.min_c", 0, 0, 30);
        profile.About(Source.Chosen, "Coldest oil on which the hammer may run");
        OilMaxC = profile.Number(86, "oil.max_c", 80, 50, 80);
        profile.About(Source.Chosen, "Hottest oil on which the hammer may run");
        HeightToleranceMm = profile.Count(87, "post.height_tolerance_mm", 80, 30, 150);
        profile.About(Source.Chosen, "How far uneven ground may put a new post's top from where its length says");
        LoadingGapMm = profile.Count(88, "post.loading_gap_mm", 150, 120, 400);
        profile.About(Source.Chosen, "After each post the head rises to this far above the top of the next");
        LeverSpeedPercent = profile.Count(89, "lever.speed_percent", 100, 30, 100);
        profile.About(Source.Chosen, "Speed of the motions on the levers, as a share of their full speed");
    }
}
