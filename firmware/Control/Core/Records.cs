namespace AttachmentController.Control;

/// <summary>What the board stores for the controller: the retained values with the hour meters, and the latest job.</summary>
public sealed class Records
{
    public const int ServiceIntervalS = 50 * 3600;

    /// <summary>Indexed as <see cref="Definition.Retained"/>.</summary>
    public readonly int[] Retained = new int[Definition.MaxRetained];

    /// <summary>The job finished last, indexed as <see cref="Definition.JobFields"/>.</summary>
    public readonly int[] Job = new int[Definition.MaxJobFields];

    /// <summary>Goes up by one when <see cref="Job"/> holds a new job.</summary>
    public int JobCount;

    private readonly RetainedEntry?[] _table;
    private readonly Faults _faults;
    private int _poweredMs;
    private int _workingMs;

    internal Records(Definition definition, int[] retained, Faults faults)
    {
        _table = definition.Retained;
        _faults = faults;
        System.Array.Copy(retained, Retained, Definition.MaxRetained);
    }

    /// <summary>Whether the link may write this value to this retained entry.</summary>
    public bool Accepts(int index, int value)
    {
        RetainedEntry? entry = index >= 0 && index < _table.Length ? _table[index] : null;
        return entry != null && value >= entry.Min && value <= entry.Max;
    }

    internal void CountTime(int elapsedMs, bool isWorking)
    {
        _poweredMs += elapsedMs;
        if (_poweredMs >= 1000)
        {
            _poweredMs -= 1000;
            Retained[CommonRetained.PoweredS]++;
        }

        if (isWorking) _workingMs += elapsedMs;
        if (_workingMs >= 1000)
        {
            _workingMs -= 1000;
            Retained[CommonRetained.WorkingS]++;
            Retained[CommonRetained.SinceServiceS]++;
        }

        if (Retained[CommonRetained.SinceServiceS] >= ServiceIntervalS) _faults.Raise(CommonFault.ServiceDue);
    }

    internal void Keep(Snapshot snapshot)
    {
        snapshot.Values(Retained);
        snapshot.Values(Job);
        JobCount = snapshot.Value(JobCount);
        _poweredMs = snapshot.Value(_poweredMs);
        _workingMs = snapshot.Value(_workingMs);
    }
}
