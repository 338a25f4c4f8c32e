namespace AttachmentController.Control.Chipper;

/// <summary>Counts the knives' hours, and tallies one job: from the press of Feed until the feed ends.</summary>
internal sealed class ChipperJob(Records records, int circumferenceMm)
{
    internal int BackOffs;
    internal int Jams;

    private int _seconds;
    private int _partMs;
    private int _counts;
    private int _lowestRpm;

    internal void Count(int discRpm, int rollerCounts, int elapsedMs)
    {
        if (_lowestRpm == 0 || discRpm < _lowestRpm) _lowestRpm = discRpm;
        _counts += rollerCounts;
        _partMs += elapsedMs;
        if (_partMs < 1000) return;
        _partMs -= 1000;
        _seconds++;
        records.Retained[ChipperRetained.KnifeS]++;
    }

    /// <summary>Hands the job to the log, unless no wood can have gone in.</summary>
    internal void Finish()
    {
        int fedDm = (int)((long)_counts * circumferenceMm / (100 * ChipperCounter.RollerCountsPerTurn));
        if (fedDm > 0 || Jams > 0)
        {
            int[] job = records.Job;
            job[ChipperJobField.DurationS] = _seconds;
            job[ChipperJobField.FedDm] = fedDm;
            job[ChipperJobField.BackOffs] = BackOffs;
            job[ChipperJobField.Jams] = Jams;
            job[ChipperJobField.LowestDiscRpm] = _lowestRpm;
            job[ChipperJobField.Wood] = records.Retained[ChipperRetained.Wood];
            records.JobCount++;
        }

        BackOffs = Jams = _seconds = _counts = _lowestRpm = 0;
    }

    internal void Keep(Snapshot snapshot)
    {
        BackOffs = snapshot.Value(BackOffs);
        Jams = snapshot.Value(Jams);
        _seconds = snapshot.Value(_seconds);
        _partMs = snapshot.Value(_partMs);
        _counts = snapshot.Value(_counts);
        _lowestRpm = snapshot.Value(_lowestRpm);
    }
}
