using AttachmentController.Sizing.PostDriver;

namespace AttachmentController.Control.PostDriver;

/// <summary>The hammer's duty, the progress that it makes, and whether its pressure follows its valve.</summary>
internal sealed class Hammer
{
    // The valve shuts a little later than it opens.
    private const int ValveLagMs = 200;

    // The valve has moved, and the pressure has been converted since.
    private const int VentedMs = 200;
    private const int PressurisedMs = 400;

    /// <summary>Set by whoever switches it on, for the next cycle.</summary>
    internal bool IsOn;

    internal int StrikeLeftMs;

    /// <summary>Counts down while the hammer is off. At 0 it has its whole striking time again.</summary>
    internal int PauseLeftMs;

    private readonly int _strikeMs;
    private readonly int _pauseMs;
    private readonly int _refusalDmm;
    private readonly int _refusalMs;
    private readonly int _runsDbar;
    private readonly int _limitDbar;
    private int _onMs;
    private int _markDmm;
    private int _sinceGainMs;

    internal Hammer(PostDriverProfile profile, PostDriverDesign design)
    {
        _strikeMs = profile.Settings.StrikeS.Times(1000) - ValveLagMs;
        _pauseMs = profile.Settings.PauseS.Times(1000) + ValveLagMs;
        _refusalDmm = profile.Settings.RefusalMm.Times(10);
        _refusalMs = profile.Settings.RefusalS.Times(1000);
        _runsDbar = profile.HammerMinBar.Times(10) / 2;
        _limitDbar = design.HammerLimitDbar;

        // It may have been striking just before the power went.
        PauseLeftMs = _pauseMs;
    }

    /// <summary>Counts the cycle that has just ended, and returns the fault that the pressure shows, or 0.</summary>
    internal int Observe(int pressureDbar, int elapsedMs)
    {
        if (IsOn)
        {
            IsOn = false;
            StrikeLeftMs = StrikeLeftMs > elapsedMs ? StrikeLeftMs - elapsedMs : 0;
            PauseLeftMs = _pauseMs;
            if (_onMs < PressurisedMs) _onMs += elapsedMs;
            else if (pressureDbar < _runsDbar) return Fault.HammerDead;
            return pressureDbar > _limitDbar ? Fault.HammerHigh : 0;
        }

        _onMs = 0;
        PauseLeftMs = PauseLeftMs > elapsedMs ? PauseLeftMs - elapsedMs : 0;
        if (PauseLeftMs == 0) StrikeLeftMs = _strikeMs;
        return pressureDbar >= _runsDbar && _pauseMs - PauseLeftMs >= VentedMs ? Fault.HammerLive : 0;
    }

    internal void ExpectGainFrom(int depthDmm)
    {
        _markDmm = depthDmm;
        _sinceGainMs = 0;
    }

    /// <summary>For each cycle of striking.</summary>
    internal bool IsRefused(int depthDmm, int elapsedMs)
    {
        if (depthDmm - _markDmm >= _refusalDmm) ExpectGainFrom(depthDmm);
        else if (_sinceGainMs < _refusalMs) _sinceGainMs += elapsedMs;
        return _sinceGainMs >= _refusalMs;
    }

    internal void Keep(Snapshot snapshot)
    {
        IsOn = snapshot.Flag(IsOn);
        StrikeLeftMs = snapshot.Timer(StrikeLeftMs);
        PauseLeftMs = snapshot.Timer(PauseLeftMs);
        _onMs = snapshot.Timer(_onMs);
        _markDmm = snapshot.Value(_markDmm);
        _sinceGainMs = snapshot.Timer(_sinceGainMs);
    }
}
