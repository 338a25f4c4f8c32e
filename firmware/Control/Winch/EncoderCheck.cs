using AttachmentController.Sizing.Winch;

namespace AttachmentController.Control.Winch;

/// <summary>
/// Checks the encoder against the oil that the valve meters. A tractor short of oil makes the drum lag too, so a lag only starts a trial:
/// the speed is capped, freed, capped lower and freed again. An encoder that loses counts follows each step in proportion. A shortage does not.
/// </summary>
internal sealed class EncoderCheck
{
    private const int NoCap = int.MaxValue;

    /// <summary>100 mm of rope, as the sum of each cycle's shortfall in mm/s.</summary>
    private const int MostLag = 100 * 1000 / Controller.CycleMs;

    // The steps of the trial.
    private const int Watching = 0;
    private const int Capped = 1;
    private const int Freed = 2;
    private const int CappedLower = 3;
    private const int FreedAgain = 4;

    /// <summary>Each step ends with the mean of this many cycles, for one reading is only good to about 5 mm/s.</summary>
    private const int MeanCycles = 300 / Controller.CycleMs;
    private const int SettleCycles = 300 / Controller.CycleMs;

    /// <summary>The most that the command has to ramp up when it is freed.</summary>
    private const int RiseMmps = 200;

    /// <summary>The speed to command at most, while a lag is being tested.</summary>
    internal int CapMmps = NoCap;

    private readonly int[] _tractorMmps;
    private readonly int _leakageMmps;
    private readonly int _riseCycles;
    private int _lag;
    private int _step;

    /// <summary>Of the step in hand. It stands still between trials.</summary>
    private int _cyclesLeft = MeanCycles;
    private int _measuredSum;

    /// <summary>The speed measured while it was last free.</summary>
    private int _freeMmps;

    // Measured and commanded under the first cap.
    private int _cappedMmps;
    private int _firstCapMmps;

    internal EncoderCheck(WinchProfile profile, WinchDesign design)
    {
        // A failed design may have no opening to divide by, so one is added.
        int tractorPermille = 1000 * profile.TractorFlowLpm.Times(10) / profile.ValveFlowLpm.Times(10);
        _tractorMmps = new int[design.Layers];
        for (int layer = 0; layer < design.Layers; layer++) _tractorMmps[layer] = 1000 * tractorPermille / (design.ValvePermillePerMps[layer] + 1);

        // Paying out leaks at the 100 bar that open the counterbalance valve. A pull is made up for its leakage, but only roughly.
        _leakageMmps = 100 * design.LeakagePermillePerKbar / (design.ValvePermillePerMps[0] + 1);
        _riseCycles = SettleCycles + RiseMmps * 1000 / Controller.CycleMs / profile.Settings.StartMps2.Times(1000);
    }

    /// <summary>For a cycle in which all the metered oil should reach the motor. The drum may fall short by an eighth.</summary>
    internal bool IsContradicted(int commandedMmps, int measuredMmps, int layer, bool isPull)
    {
        // A step is judged in a cycle of its own, to spread the work.
        if (_cyclesLeft == 0) return EndStep(commandedMmps, _measuredSum / MeanCycles);
        if (_cyclesLeft > MeanCycles)
        {
            _cyclesLeft--;
            return false;
        }

        int mostMmps = _tractorMmps[layer];
        _lag += (commandedMmps < mostMmps ? commandedMmps : mostMmps) * 7 / 8 - (isPull ? _leakageMmps / 2 : _leakageMmps) - measuredMmps;
        if (_step != Watching)
        {
            _measuredSum += measuredMmps;
            _cyclesLeft--;
            return false;
        }

        if (_lag < 0) _lag = 0;
        if (_lag < MostLag) return false;
        _freeMmps = measuredMmps;
        Begin(Capped, measuredMmps);
        return false;
    }

    internal void Clear()
    {
        _step = Watching;
        _cyclesLeft = MeanCycles;
        _lag = 0;
        CapMmps = NoCap;
    }

    internal void Keep(Snapshot snapshot)
    {
        CapMmps = snapshot.Value(CapMmps);
        _lag = snapshot.Value(_lag);
        _step = snapshot.Mode(_step);
        _cyclesLeft = snapshot.Value(_cyclesLeft);
        _measuredSum = snapshot.Value(_measuredSum);
        _freeMmps = snapshot.Value(_freeMmps);
        _cappedMmps = snapshot.Value(_cappedMmps);
        _firstCapMmps = snapshot.Value(_firstCapMmps);
    }

    private static bool IsNear(int mmps, int expectedMmps) => (mmps > expectedMmps ? mmps - expectedMmps : expectedMmps - mmps) <= expectedMmps / 16 + 3;

    /// <summary>True after the last step. Any step that the drum does not follow ends the trial.</summary>
    private bool EndStep(int commandedMmps, int meanMmps)
    {
        if (_step == Capped && _lag > 0)
        {
            _cappedMmps = meanMmps;
            _firstCapMmps = commandedMmps;
            Begin(Freed, NoCap);
        }
        else if (_step == Freed && _lag > 0 && meanMmps > _cappedMmps * 9 / 8 && IsNear(meanMmps, _freeMmps))
        {
            _freeMmps = meanMmps;
            Begin(CappedLower, meanMmps * 3 / 4);
        }
        else if (_step == CappedLower && IsNear(meanMmps, commandedMmps * _cappedMmps / _firstCapMmps)) Begin(FreedAgain, NoCap);
        else
        {
            bool isProven = _step == FreedAgain && _lag > 0 && IsNear(meanMmps, _freeMmps);
            Clear();
            return isProven;
        }

        return false;
    }

    private void Begin(int step, int capMmps)
    {
        _step = step;
        CapMmps = capMmps;
        _cyclesLeft = MeanCycles + (capMmps == NoCap ? _riseCycles : SettleCycles);
        _lag = 0;
        _measuredSum = 0;
    }
}
