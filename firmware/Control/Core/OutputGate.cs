namespace AttachmentController.Control;

/// <summary>
/// The only way to an output. Everything is off unless asked for anew in each cycle; an axis never has both coils on,
/// rests between directions and opens no faster than its ramp; and no coil is on unless the supervisor is armed.
/// </summary>
internal sealed class OutputGate
{
    private const int RecoveryPermille = 400;

    private readonly AxisEntry?[] _axes;
    private readonly int[] _calibration = new int[Calibration.Length];
    private readonly int _coils;
    private readonly Outputs _outputs;
    private readonly Demand _demand;
    private readonly int[] _levelPermille = new int[Definition.MaxAxes];
    private readonly int[] _lastCoil = new int[Definition.MaxAxes];
    private readonly int[] _dwellMs = new int[Definition.MaxAxes];
    private int _bits;
    private int _driven;

    // The axes that were driven in the last cycle, or are still in their dwell.
    private int _live;
    private int _elapsedMs;
    private int _capPermille;

    internal OutputGate(Definition definition, Calibration calibration, Outputs outputs, Demand demand)
    {
        _axes = definition.Axes;
        System.Array.Copy(calibration.Values, _calibration, Calibration.Length);
        _coils = definition.Coils();
        _outputs = outputs;
        _demand = demand;
    }

    /// <summary>Whether any coil has been asked for in this cycle.</summary>
    internal bool IsDriving => (_bits & _coils) != 0;

    internal void Begin(int elapsedMs, bool isRecovering)
    {
        _bits = 0;
        _driven = 0;
        _elapsedMs = elapsedMs;
        _capPermille = isRecovering ? RecoveryPermille : 1000;
    }

    /// <summary>Switches on plain outputs. A coil that needs oil also needs <see cref="CommonOutput.SupplyValve"/>.</summary>
    internal void Switch(int outputs) => _bits |= outputs;

    /// <summary>
    /// Opens a directional valve, and the supply valve with it, by -1000 to 1000 of its working range.
    /// The first call for an axis in a cycle stands. Returns the opening granted, which is 0 during a dwell.
    /// </summary>
    internal int Drive(int index, int permille)
    {
        int mask = 1 << index;
        if (permille == 0 || (_driven & mask) != 0) return 0;
        AxisEntry axis = _axes[index]!;
        bool isNegative = permille < 0;
        int coil = isNegative ? axis.Negative : axis.Positive;
        if ((_live & mask) != 0 && coil != _lastCoil[index])
        {
            _demand.Explain(CommonReason.Dwell);
            return 0;
        }

        int level = isNegative ? -permille : permille;
        if (level > _capPermille) level = _capPermille;
        level = Open(index, coil | CommonOutput.SupplyValve, isNegative ? 2 * index + 1 : 2 * index, level);
        _lastCoil[index] = coil;
        _dwellMs[index] = axis.DwellMs;
        return isNegative ? -level : level;
    }

    /// <summary>Sets a proportional pressure valve, by 0 to 1000 of its range. It supplies no oil by itself.</summary>
    internal void SetPressure(int index, int permille)
    {
        if (permille > 0) Open(index, _axes[index]!.Positive, 2 * index, permille > 1000 ? 1000 : permille);
    }

    internal void Commit(bool isArmed, int pins)
    {
        if (!isArmed) _bits &= ~_coils;
        _outputs.Bits = _bits | pins;
        _live |= _driven;
        int idle = isArmed ? _live & ~_driven : _live;
        for (int index = 0; idle != 0; index++, idle >>= 1)
        {
            if ((idle & 1) != 0) Rest(index);
        }
    }

    internal void Keep(Snapshot snapshot)
    {
        snapshot.Values(_levelPermille);
        snapshot.Modes(_lastCoil);
        snapshot.Timers(_dwellMs);
        _bits = snapshot.Value(_bits);
        _driven = snapshot.Value(_driven);
        _live = snapshot.Mode(_live);
        _elapsedMs = snapshot.Value(_elapsedMs);
        _capPermille = snapshot.Value(_capPermille);
    }

    private int Open(int index, int outputs, int coilIndex, int level)
    {
        int[] calibration = _calibration;
        int rampMs = calibration[Calibration.ValveRamp + index];
        if (rampMs > 0)
        {
            int most = _levelPermille[index] + 1 + 1000 * _elapsedMs / rampMs;
            if (level > most) level = most;
        }

        int start = calibration[Calibration.ValveStart + coilIndex];
        _outputs.DutyPermille[index] = start + (calibration[Calibration.ValveEnd + coilIndex] - start) * level / 1000;
        _levelPermille[index] = level;
        _bits |= outputs;
        _driven |= 1 << index;
        return level;
    }

    private void Rest(int index)
    {
        // The dwell counts from the cycle in which the coil goes off.
        if (_levelPermille[index] == 0) _dwellMs[index] -= _elapsedMs;
        _outputs.DutyPermille[index] = 0;
        _levelPermille[index] = 0;
        if (_dwellMs[index] > 0) return;
        _dwellMs[index] = 0;
        _lastCoil[index] = 0;
        _live &= ~(1 << index);
    }
}
