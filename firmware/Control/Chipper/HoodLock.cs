namespace AttachmentController.Control.Chipper;

/// <summary>
/// Decides when the hood may be opened. A broken sensor is as silent as a standing disc, so silence counts only after
/// both sensors have been seen to report a slow disc together.
/// </summary>
internal sealed class HoodLock(int waitMs)
{
    /// <summary>From here the disc coasts to a stop within the wait, even if both sensors then fail.</summary>
    private const int SlowRpm = 120;

    // Longer than the speed's window, through which a signal that breaks off also seems to slow down.
    private const int ProofMs = 300;

    internal bool IsFree;

    private int _slowMs;
    private int _silentMs;

    /// <summary>-1 while no run-down has been proven.</summary>
    internal int RemainingS => _slowMs < ProofMs ? -1 : IsFree ? 0 : (waitMs - _silentMs + 999) / 1000;

    internal void Update(int discRpm, int drivenRpm, int elapsedMs)
    {
        if (discRpm == 0 && drivenRpm == 0)
        {
            if (_slowMs >= ProofMs && _silentMs < waitMs) _silentMs += elapsedMs;
        }
        else
        {
            _silentMs = 0;
            if (discRpm > SlowRpm || drivenRpm > SlowRpm) _slowMs = 0;
            else if (discRpm != 0 && drivenRpm != 0 && _slowMs < ProofMs) _slowMs += elapsedMs;
        }

        IsFree = _silentMs >= waitMs;
    }

    /// <summary>The PTO may start from now on, so the last run-down proves nothing any more.</summary>
    internal void Lock()
    {
        _slowMs = 0;
        _silentMs = 0;
        IsFree = false;
    }

    internal void Keep(Snapshot snapshot)
    {
        IsFree = snapshot.Flag(IsFree);
        _slowMs = snapshot.Timer(_slowMs);
        _silentMs = snapshot.Timer(_silentMs);
    }
}
