using AttachmentController.Sizing.Chipper;

namespace AttachmentController.Control.Chipper;

/// <summary>Measures the disc and the input shaft. The belts tie them together, so each checks the other.</summary>
internal sealed class DiscMonitor
{
    private const int WindowCycles = 5;

    // Below this the two speeds are too coarse to compare. Above it no disc stops within one cycle.
    private const int ComparableRpm = 300;
    private const int OverrunPermille = 100;
    private const int SlipMs = 1000;

    internal int DiscRpm;
    internal int PtoRpm;

    /// <summary>The speed that the disc would have without slip.</summary>
    internal int DrivenRpm;

    /// <summary>The lower of the two, so that one sensor that lags cannot keep the feed going.</summary>
    internal int LowerRpm;
    internal int SlipPermille;

    private readonly Faults _faults;
    private readonly PulseRate _disc = new(WindowCycles);
    private readonly PulseRate _pto = new(WindowCycles);
    private readonly OnDelay _overspeed = new(60);
    private readonly OnDelay _discSilent = new(300);
    private readonly OnDelay _overrunning = new(500);
    private readonly int _ratioQ10;
    private readonly int _overspeedRpm;
    private readonly int _slipLimitPermille;
    private int _slippingMs;

    internal DiscMonitor(ChipperProfile profile, Faults faults)
    {
        _faults = faults;
        _ratioQ10 = profile.LargePulleyMm.Times(1024) / profile.SmallPulleyMm.Whole;
        _overspeedRpm = (profile.OverspeedPercent.Times(profile.PtoRpm.Whole) / 100 * _ratioQ10) >> 10;
        _slipLimitPermille = profile.BeltSlipPercent.Times(10);
    }

    internal void Update(int[] pulseCounts, int elapsedMs)
    {
        _disc.Update(pulseCounts[ChipperCounter.Disc], elapsedMs);
        _pto.Update(pulseCounts[ChipperCounter.Pto], elapsedMs);
        int discRpm = DiscRpm = _disc.PulsesPerS * 60 / ChipperCounter.ShaftPulsesPerTurn;
        PtoRpm = _pto.PulsesPerS * 60 / ChipperCounter.ShaftPulsesPerTurn;
        int drivenRpm = DrivenRpm = (PtoRpm * _ratioQ10) >> 10;
        int fasterRpm = discRpm > drivenRpm ? discRpm : drivenRpm;
        LowerRpm = discRpm + drivenRpm - fasterRpm;
        int slip = SlipPermille = fasterRpm < ComparableRpm ? 0 : (drivenRpm - discRpm) * 1000 / fasterRpm;

        bool hasVanished = _disc.NewPulses == 0 && discRpm > ComparableRpm;
        if (_discSilent.Update(discRpm == 0 && slip > 0, elapsedMs) || hasVanished) _faults.Raise(ChipperFault.DiscSignalLost);
        if (_overrunning.Update(slip < -OverrunPermille, elapsedMs)) _faults.Raise(ChipperFault.PtoSignalLost);
        if (_overspeed.Update(fasterRpm > _overspeedRpm, elapsedMs)) _faults.Raise(ChipperFault.Overspeed);

        // Slack belts grip again whenever the feed backs off, so their slip is forgotten more slowly than it adds up.
        if (slip > _slipLimitPermille && discRpm != 0)
        {
            if (_slippingMs < SlipMs) _slippingMs += elapsedMs;
            else _faults.Raise(ChipperFault.BeltSlip);
        }
        else if (_slippingMs > 0)
        {
            _slippingMs -= elapsedMs >> 3;
        }
    }

    internal void Keep(Snapshot snapshot)
    {
        DiscRpm = snapshot.Value(DiscRpm);
        PtoRpm = snapshot.Value(PtoRpm);
        DrivenRpm = snapshot.Value(DrivenRpm);
        LowerRpm = snapshot.Value(LowerRpm);
        SlipPermille = snapshot.Value(SlipPermille);
        _disc.Keep(snapshot);
        _pto.Keep(snapshot);
        _overspeed.Keep(snapshot);
        _slippingMs = snapshot.Timer(_slippingMs);
        _discSilent.Keep(snapshot);
        _overrunning.Keep(snapshot);
    }
}
