namespace AttachmentController.Sizing.Winch;

/// <summary>What the owner may tune. No value within these bounds takes the winch past a limit.</summary>
public sealed class WinchSettings
{
    public readonly Parameter SlowMps;
    public readonly Parameter StartMps2;
    public readonly Parameter HookStopM;
    public readonly Parameter PullMarginBar;
    public readonly Parameter TiltWarnDeg;
    public readonly Parameter TiltStopDeg;
    public readonly Parameter TiltChangeDeg;
    public readonly Parameter OilMaxC;

    internal WinchSettings(Profile profile)
    {
        SlowMps = profile.Number(80, "speed.slow_mps", 0.1, 0.05, 0.15);
        profile.About(Source.Chosen, "Rope speed with the slow switch, from the screen and in recovery mode");
        StartMps2 = profile.Number(81, "speed.start_mps2", 0.5, 0.2, 0.8);
        profile.About(Source.Chosen, "How quickly the rope gathers speed");
        HookStopM = profile.Number(82, "hook.stop_m", 1, 0.7, 5);
        profile.About(Source.Chosen, "Rope still out when a pull stops by itself; a new press stows the hook");
        PullMarginBar = profile.Number(83, "relief.margin_bar", 25, 20, 40);
        profile.About(Source.Chosen, "How far the relief valve is kept above the running pressure; less near the limit");
        TiltWarnDeg = profile.Number(84, "tilt.warn_deg", 15, 5, 18);
        profile.About(Source.Chosen, "Tilt of the tractor that gives a warning");
        TiltStopDeg = profile.Number(85, "tilt.stop_deg", 20, 10, 20);
        profile.About(Source.Chosen, "Tilt of the tractor that stops a pull");
        TiltChangeDeg = profile.Number(86, "tilt.change_deg", 5, 2, 5);
        profile.About(Source.Chosen, "Change of tilt since the rope was slack that stops a pull");
        OilMaxC = profile.Number(87, "oil.max_c", 80, 60, 85);
        profile.About(Source.Chosen, "Oil temperature that stops a pull");
    }
}
