namespace AttachmentController.Control;

internal enum Response
{
    Follows,
    Stalled,
    WrongWay,
}

/// <summary>One cylinder: its soft ends, and whether it does what its valve is told. Positions are in its sensor's unit.</summary>
internal sealed class SoftAxis
{
    /// <summary>The slowest that a valve meters reliably.</summary>
    internal const int CreepPermille = 150;

    /// <summary>Its valve, and its position sensor.</summary>
    internal readonly int Index;

    /// <summary>The soft ends.</summary>
    internal readonly int Low;
    internal readonly int High;

    private readonly int _taper;
    private readonly int _progress;
    private readonly int _drift;
    private readonly int _stallPermilleMs;
    private readonly int _settleMs;
    private int _mark;
    private int _direction;
    private int _askedPermilleMs;
    private int _coastingMs;

    // It was told to go a good way and did not. Until it moves again it only creeps, for its sensor may be stuck.
    private bool _hasStalled;

    /// <param name="index">Its valve and sensor.</param>
    /// <param name="low">The lower soft end.</param>
    /// <param name="high">The upper one.</param>
    /// <param name="perS">Its full speed.</param>
    /// <param name="progress">The least travel that is more than noise.</param>
    /// <param name="drift">The most that it may move unasked, or against its command, by noise and spring.</param>
    /// <param name="responseMs">The time, at full speed, that compressing its oil and opening its load-holding valve can take.</param>
    /// <param name="settleMs">The time that it needs to come to rest.</param>
    internal SoftAxis(int index, int low, int high, int perS, int progress, int drift, int responseMs, int settleMs)
    {
        Index = index;
        Low = low;
        High = high;
        _progress = progress;
        _drift = drift;
        _stallPermilleMs = 1000 * responseMs + 1000000 / Numbers.Max(1, perS) * progress;
        _settleMs = settleMs;
        _taper = Numbers.Max(1, perS * 3 * responseMs / 1000);
    }

    /// <summary>It was driven a moment ago, and may still be moving.</summary>
    internal bool IsCoasting => _coastingMs > 0;

    /// <summary>The opening that slows it in time for its soft end; 0 once it is there.</summary>
    internal int AllowedPermille(int position, int direction)
    {
        int room = direction > 0 ? High - position : position - Low;
        if (room <= 0) return 0;
        if (_hasStalled) return CreepPermille;
        return room >= _taper ? 1000 : CreepPermille + (1000 - CreepPermille) * room / _taper;
    }

    /// <summary>For a cycle in which it is driven.</summary>
    internal Response Follow(int position, int direction, int permille, int elapsedMs)
    {
        _coastingMs = _settleMs;
        int gain = (position - _mark) * direction;
        if (direction != _direction || gain >= _progress)
        {
            if (direction == _direction) _hasStalled = false;
            _direction = direction;
            _mark = position;
            _askedPermilleMs = 0;
            return Response.Follows;
        }

        if (permille >= CreepPermille) _askedPermilleMs += permille * elapsedMs;
        if (gain >= -_drift && _askedPermilleMs < _stallPermilleMs) return Response.Follows;
        _hasStalled = true;
        _direction = 0;
        return gain < -_drift ? Response.WrongWay : Response.Stalled;
    }

    /// <summary>For a cycle in which it is not driven. True when it has moved all the same while oil was supplied.</summary>
    internal bool Drifts(int position, bool isSupplied, int elapsedMs)
    {
        if (isSupplied && _coastingMs == 0) return position - _mark > _drift || _mark - position > _drift;
        _coastingMs = _coastingMs > elapsedMs ? _coastingMs - elapsedMs : 0;
        _mark = position;
        _direction = 0;
        return false;
    }

    internal void Keep(Snapshot snapshot)
    {
        _hasStalled = snapshot.Flag(_hasStalled);
        _mark = snapshot.Value(_mark);
        _direction = snapshot.Mode(_direction);
        _askedPermilleMs = snapshot.Value(_askedPermilleMs);
        _coastingMs = snapshot.Timer(_coastingMs);
    }
}
