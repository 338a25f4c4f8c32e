namespace AttachmentController.Control.Chipper;

/// <summary>Watches the stop bar with its relay, the hood with its lock, and the roller cover.</summary>
internal sealed class ChipperGuards(Faults faults)
{
    /// <summary>A channel of the bar opened in this cycle, even if the other has long been open.</summary>
    internal bool IsBarStruck;

    private readonly TwoChannelStop _bar = new(ChipperContact.BarA, ChipperContact.BarB);
    private readonly TwoChannelStop _hood = new(ChipperContact.HoodA, ChipperContact.HoodB);
    private readonly TwoChannelStop _cover = new(ChipperContact.CoverA, ChipperContact.CoverB);
    private readonly OnDelay _relayHolds = new(200);
    private readonly OnDelay _boltIsOut = new(500);

    // Stays until the relay has been seen to release, or a reset would hide the weld until the next push of the bar.
    private bool _isRelayWelded;
    private bool _wasLocked;
    private int _barClosed;

    internal void Update(int closed, bool wantsFeed, bool isHoodFree, int elapsedMs)
    {
        bool isBarPushed = _bar.IsPressed(closed, elapsedMs);
        IsBarStruck = (_barClosed & ~closed) != 0;
        _barClosed = closed & (ChipperContact.BarA | ChipperContact.BarB);
        bool isRelayReleased = (closed & ChipperContact.BarRelayReleased) != 0;
        _isRelayWelded = _relayHolds.Update(isBarPushed && !isRelayReleased, elapsedMs) || (_isRelayWelded && !isRelayReleased);

        // The relay also catches a knock on the bar that is too short for two samples.
        if (isBarPushed || (isRelayReleased && wantsFeed)) faults.Raise(ChipperFault.StopBar);
        if (_bar.Disagrees) faults.Raise(ChipperFault.StopBarMismatch);
        if (_isRelayWelded) faults.Raise(ChipperFault.BarRelayWelded);

        bool isHoodOpen = _hood.IsPressed(closed, elapsedMs);
        if (isHoodOpen) faults.Raise(ChipperFault.HoodOpen);
        if (_cover.IsPressed(closed, elapsedMs)) faults.Raise(ChipperFault.CoverOpen);
        if (_hood.Disagrees || _cover.Disagrees) faults.Raise(ChipperFault.GuardMismatch);

        // The bolts get time to go in. One that comes out again latches at once, or the PTO-stop loop would close when it fell back.
        bool isLocked = (closed & ChipperContact.HoodLocked) != 0;
        bool isBoltOut = !isLocked && !isHoodFree && !isHoodOpen;
        if (_boltIsOut.Update(isBoltOut, elapsedMs) || (isBoltOut && _wasLocked)) faults.Raise(ChipperFault.HoodNotLocked);
        _wasLocked = isLocked && !isHoodFree;
    }

    internal void Keep(Snapshot snapshot)
    {
        _bar.Keep(snapshot);
        _hood.Keep(snapshot);
        _cover.Keep(snapshot);
        _relayHolds.Keep(snapshot);
        _boltIsOut.Keep(snapshot);
        _isRelayWelded = snapshot.Flag(_isRelayWelded);
        _wasLocked = snapshot.Flag(_wasLocked);
        _barClosed = snapshot.Mode(_barClosed);
        IsBarStruck = snapshot.Flag(IsBarStruck);
    }
}
