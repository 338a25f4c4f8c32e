using AttachmentController.Control;

namespace AttachmentController.Board;

/// <summary>
/// Proves the watchdog once after every start, before anything can be armed: starves it, times how soon it resets the expanders,
/// then feeds it again and expects its latch to stay set.
/// </summary>
internal sealed class WatchdogTest(Expanders expanders)
{
    // Eight passes. Of the 200 ms that a stalled loop may keep valve power, the relay needs 20, and only every other toggle feeds the timer.
    private const int LatestTripMs = 170;

    internal bool IsDone;
    internal bool HasFailed;

    /// <summary>The loop must not toggle.</summary>
    internal bool IsStarving;

    private bool _hasStarved;

    /// <summary>Takes one pass's step, with the contacts just read if the expanders are ready.</summary>
    internal void Advance(int sinceToggleMs)
    {
        if (IsStarving)
        {
            HasFailed = sinceToggleMs > LatestTripMs;
            IsStarving = expanders.IsReady && !HasFailed;
        }
        else if (expanders.IsReady && !_hasStarved)
        {
            IsStarving = true;
            _hasStarved = true;
        }
        else if (expanders.IsReady)
        {
            // Someone who presses Reset just now clears the latch by right.
            if ((expanders.Contacts & (CommonContact.WatchdogOk | CommonContact.Reset)) == CommonContact.WatchdogOk) HasFailed = true;
            IsDone = true;
        }
    }
}
