namespace AttachmentController.Control.Winch;

/// <summary>Makes a job of each pull of a metre or more, and keeps the meter of rope wound in.</summary>
internal sealed class HaulLog(Records records)
{
    private const int MetreUm = 1000000;

    private int _hauledUm;
    private int _durationMs;
    private int _peakDbar;

    internal void Add(int stepUm, int pressureDbar, int elapsedMs)
    {
        _hauledUm += stepUm;
        _durationMs += elapsedMs;
        if (pressureDbar > _peakDbar) _peakDbar = pressureDbar;
    }

    internal void Close(PullLimiter limiter)
    {
        if (_hauledUm >= MetreUm)
        {
            records.Job[WinchJob.Hauled] = _hauledUm / (MetreUm / 10);
            records.Job[WinchJob.Duration] = _durationMs / 1000;
            records.Job[WinchJob.PeakPull] = limiter.PullN(_peakDbar) / 100;
            records.JobCount++;
            records.Retained[WinchRetained.HauledM] += (_hauledUm + MetreUm / 2) / MetreUm;
        }

        _hauledUm = _durationMs = _peakDbar = 0;
    }

    internal void Keep(Snapshot snapshot)
    {
        _hauledUm = snapshot.Value(_hauledUm);
        _durationMs = snapshot.Value(_durationMs);
        _peakDbar = snapshot.Value(_peakDbar);
    }
}
