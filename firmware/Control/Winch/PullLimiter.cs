using AttachmentController.Sizing.Winch;

namespace AttachmentController.Control.Winch;

/// <summary>
/// Sets the relief valve and the speed that goes with it. A snag is over before the next cycle, and the gearbox's friction then keeps
/// its peak in the rope. So the valve rides just above the running pressure, and the speed is held to what the pull that is left can stop.
/// </summary>
internal sealed class PullLimiter(WinchProfile profile, WinchDesign design, RopeGauge rope)
{
    /// <summary>Enough to show that the valve and both pressure sensors work, even with a slack rope.</summary>
    private const int LeastDbar = 200;

    /// <summary>Near the limit the margin shrinks to this, which leaves a heavy log more of the pull for its speed.</summary>
    private const int LeastMarginDbar = 120;
    private const int RiseDbarPerS = 800;
    private const int FallDbarPerS = 200;

    /// <summary>The share of the pull limit that the setting and a snag together may reach.</summary>
    private const int SnagPercent = 99;

    /// <summary>The design's snag figure leaves out friction and the oil's give. It guards the peak limit whole; here this share counts.</summary>
    private const int SnagLikelyPercent = 75;
    private const int SupportPercent = 88;

    internal int SettingDbar;

    private readonly int _snagN = design.PullLimitN * SnagPercent / 100;
    private readonly int _marginDbar = profile.Settings.PullMarginBar.Times(10);
    private readonly int _valveMinDbar = profile.ReliefMinBar.Times(10);
    private readonly int _valveSpanDbar = profile.ReliefMaxBar.Times(10) - profile.ReliefMinBar.Times(10);
    private readonly int _reliableDbar = profile.TractorPressureBar.Times(10) * 3 / 4;

    internal int Permille() => (SettingDbar - _valveMinDbar) * 1000 / _valveSpanDbar;

    /// <summary>The most that this tractor can be relied on to give on this layer.</summary>
    internal int ReachableDbar() => Numbers.Min(design.ReliefLimitDbar[rope.Layer], _reliableDbar);

    internal void StartAt(int heldDbar) => SettingDbar = Numbers.Min(Numbers.Max(heldDbar, LeastDbar), ReachableDbar());

    internal void SetShare(int percent) => SettingDbar = design.ReliefLimitDbar[rope.Layer] * percent / 100;

    internal void Follow(int pressureDbar, int elapsedMs)
    {
        int limit = design.ReliefLimitDbar[rope.Layer];

        // Half the room that is left. With less, a hanging load rises fast enough to bounce past the limit when a part fails.
        int margin = (limit - pressureDbar) >> 1;
        int target = pressureDbar + (margin < LeastMarginDbar ? LeastMarginDbar : margin > _marginDbar ? _marginDbar : margin);
        int setting = SettingDbar;

        // A load that turns the drum back needs its pressure at once.
        if (target < setting) setting = Numbers.Max(target, setting - FallDbarPerS * elapsedMs / 1000);
        else setting = rope.SpeedMmps < 0 ? target : Numbers.Min(target, setting + RiseDbarPerS * elapsedMs / 1000);
        SettingDbar = setting > limit ? limit : setting;
    }

    /// <summary>Friction holds the drum from the pressure that just wound it down to about 72 % of that.</summary>
    internal void Support(int pressureDbar) => SettingDbar = Numbers.Min(SettingDbar, pressureDbar * SupportPercent / 100);

    /// <summary>The valve is open, and its setting has further to rise.</summary>
    internal bool IsBuilding(int pressureDbar) =>
        pressureDbar > SettingDbar - LeastMarginDbar / 2 && SettingDbar < design.ReliefLimitDbar[rope.Layer];

    /// <summary>This valve or the tractor's may be open.</summary>
    internal bool MaySpill(int pressureDbar) => pressureDbar > SettingDbar - LeastMarginDbar / 2 || pressureDbar > _reliableDbar;

    /// <summary>The limit was rounded down, so one is added; a failed design then divides by no zero either.</summary>
    internal int PullN(int pressureDbar) => pressureDbar * design.PullLimitN / (design.PullLimitDbar[rope.Layer] + 1);

    internal int SafeSpeedMmps(int pressureDbar)
    {
        int roomN = _snagN - PullN(pressureDbar > SettingDbar ? pressureDbar : SettingDbar);
        return roomN <= 0 ? 0 : Numbers.Min(roomN * (100000 / SnagLikelyPercent) / design.SnagNsPerM[rope.FreeM], design.SnagSpeedMmps[rope.FreeM]);
    }

    internal void Keep(Snapshot snapshot) => SettingDbar = snapshot.Value(SettingDbar);
}
