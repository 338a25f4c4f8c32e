namespace AttachmentController.Control.HayRake;

/// <summary>Tallies one job: the raking between a start of the PTO and its stop.</summary>
internal sealed class RakeJob(Records records)
{
    private int _seconds;
    private int _partMs;
    private int _sumNm;
    private int _peakDnm;

    internal void Count(int torqueDnm, int elapsedMs)
    {
        if (torqueDnm > _peakDnm) _peakDnm = torqueDnm;
        _partMs += elapsedMs;
        if (_partMs < 1000) return;

        // One sample a second: the sum then holds three weeks at the sensor's full scale.
        _partMs -= 1000;
        _seconds++;
        _sumNm += torqueDnm / 10;
    }

    internal void Finish()
    {
        if (_seconds > 0)
        {
            records.Job[RakeJobField.DurationS] = _seconds;
            records.Job[RakeJobField.MeanTorqueNm] = _sumNm / _seconds;
            records.Job[RakeJobField.PeakTorqueNm] = _peakDnm / 10;
            records.JobCount++;
        }

        _seconds = _partMs = _sumNm = _peakDnm = 0;
    }

    internal void Keep(Snapshot snapshot)
    {
        _seconds = snapshot.Value(_seconds);
        _partMs = snapshot.Value(_partMs);
        _sumNm = snapshot.Value(_sumNm);
        _peakDnm = snapshot.Value(_peakDnm);
    }
}
