namespace AttachmentController.Control.StumpPuller;

/// <summary>One piece, from gripping it to letting go, for the job log.</summary>
internal sealed class PullJob(Records records)
{
    // The log's time is a 16-bit number of tenths.
    private const int LongestMs = 3000000;

    /// <summary>The highest pull since the lift's lever was last pressed.</summary>
    internal int PeakN;

    internal Outcome Outcome;

    private int _highestN;
    private int _heldMs;

    internal void Count(int pullN, int elapsedMs)
    {
        if (pullN > _highestN) _highestN = pullN;
        if (_heldMs < LongestMs) _heldMs += elapsedMs;
    }

    /// <summary>A grip that was only tried is no job.</summary>
    internal void Finish()
    {
        if (Outcome == Outcome.None && _highestN > WorkingLimits.CarryN) Outcome = Outcome.Unfinished;
        if (Outcome != Outcome.None)
        {
            int[] job = records.Job;
            job[JobField.DiameterCm] = records.Retained[Kept.DiameterCm];
            job[JobField.PeakDan] = _highestN / 10;
            job[JobField.TimeDs] = _heldMs / 100;
            job[JobField.Outcome] = (int)Outcome;
            records.JobCount++;
        }

        Outcome = Outcome.None;
        _highestN = 0;
        _heldMs = 0;
    }

    internal void Keep(Snapshot snapshot)
    {
        PeakN = snapshot.Value(PeakN);
        Outcome = (Outcome)snapshot.Value((int)Outcome);
        _highestN = snapshot.Value(_highestN);
        _heldMs = snapshot.Value(_heldMs);
    }
}
