using AttachmentController.Board.Drivers;
using AttachmentController.Control;

namespace AttachmentController.Board;

/// <summary>
/// Compares what the outputs do with what they were told. Its four checks take one transfer each and run in turn, as many as a pass has
/// time for. A finding counts when a check makes it twice running, and only on outputs that have had a pass to settle.
/// </summary>
internal sealed class OutputMonitor
{
    private const int Checks = 4;

    // Nearer to its ends, a pulse is too short for the detector on the return terminal.
    private const int LeastSwitchingPermille = 50;
    private const int MostSwitchingPermille = 950;

    private readonly Expanders _expanders;
    private readonly OutputStage _stage;
    private readonly int _used;
    private readonly int _behindRelay;
    private readonly int[] _cutBy = new int[16];
    private readonly int[] _axisCoils = new int[Definition.MaxAxes];
    private int _next;

    // The outputs that are on, settled and have power.
    private int _driving;

    // The axes with a coil on.
    private int _activeAxes;

    // The latest feedback.
    private int _live;
    private int _flagged;

    // What each check found last time, and what it has found twice.
    private int _wrongVoltageOnce;
    private int _wrongVoltage;
    private int _unloadedOnce;
    private int _unloaded;
    private int _unswitchedOnce;
    private int _unswitched;

    internal OutputMonitor(Definition definition, Expanders expanders, OutputStage stage)
    {
        _expanders = expanders;
        _stage = stage;
        _behindRelay = definition.BehindRelay();
        foreach (OutputEntry? output in definition.Outputs)
        {
            if (output == null) continue;
            _used |= 1 << output.Index;
            _cutBy[output.Index] = output.CutBy;
        }

        foreach (AxisEntry? axis in definition.Axes)
        {
            if (axis != null) _axisCoils[axis.Index] = axis.Positive | axis.Negative;
        }
    }

    /// <summary>Runs as many checks as it may, and returns all findings as <see cref="Inputs.OutputFaults"/> lays them out.</summary>
    internal int Run(int transfers)
    {
        OutputStage stage = _stage;
        int settled = _used & ~stage.Changed;
        int checks = Checks;
        if (stage.Changed != 0)
        {
            // A pass that switches is the longest anyway, and has least to check.
            FindActiveAxes();
            checks = 1;
        }

        _driving = stage.Bits & settled;
        if ((_expanders.Contacts & CommonContact.RelayReleased) != 0) _driving &= ~_behindRelay;
        for (checks = checks < transfers ? checks : transfers; checks > 0; checks--)
        {
            bool hasAnswered = (_next++ & 3) switch
            {
                0 => _expanders.Outputs.Read() == (stage.Bits & OutputStage.Drivers),
                1 => CheckVoltage(settled),
                2 => CheckLoad(),
                _ => CheckSwitching(),
            };
            if (hasAnswered) continue;
            _expanders.IsReady = false;
            return Forget();
        }

        return _unloaded | ((_wrongVoltage | _unswitched) << 16);
    }

    /// <summary>Drops the findings, which may have come from a failing chip.</summary>
    internal int Forget()
    {
        _wrongVoltageOnce = _unloadedOnce = _unswitchedOnce = 0;
        _activeAxes = 0;
        return _wrongVoltage = _unloaded = _unswitched = 0;
    }

    private void FindActiveAxes()
    {
        int bits = _stage.Bits;
        _activeAxes = 0;
        for (int axis = _stage.AxisCount - 1; axis >= 0; axis--)
        {
            if ((bits & _axisCoils[axis]) != 0) _activeAxes |= 1 << axis;
        }
    }

    /// <summary>Dead while on is a short to ground; live while off is a short to the supply or through the driver.</summary>
    private bool CheckVoltage(int settled)
    {
        _live = _expanders.Live.Read();
        int wrong = (_driving & ~_live) | (_live & settled & ~_stage.Bits);
        _wrongVoltage = wrong & _wrongVoltageOnce;
        _wrongVoltageOnce = wrong;
        return _live != Mcp23S17.Lost;
    }

    /// <summary>A driver that complains although its terminal has voltage has no load.</summary>
    private bool CheckLoad()
    {
        int status = _expanders.Status.Read();
        _flagged = ~status;
        int unloaded = _driving & _flagged & _live;
        if (unloaded != 0) unloaded = WithoutCut(unloaded);
        _unloaded = unloaded & _unloadedOnce;
        _unloadedOnce = unloaded;
        return status != Mcp23S17.Lost;
    }

    /// <summary>A loaded coil whose return stands still has a PWM pin or switch that is stuck, and may be getting its full current.</summary>
    private bool CheckSwitching()
    {
        int switching = _expanders.Switching.Read();
        int unswitched = 0;
        for (int axis = 0, still = _activeAxes & ~switching; still != 0; axis++, still >>= 1)
        {
            int duty = _stage.DutyPermille[axis];
            if ((still & 1) != 0 && duty >= LeastSwitchingPermille && duty <= MostSwitchingPermille) unswitched |= _axisCoils[axis];
        }

        unswitched &= _driving & ~_flagged;
        _unswitched = unswitched & _unswitchedOnce;
        _unswitchedOnce = unswitched;
        return switching != Mcp23S17.Lost;
    }

    /// <summary>Leaves out the coils whose wire a switch has broken by design.</summary>
    private int WithoutCut(int outputs)
    {
        for (int rest = outputs; rest != 0; rest &= rest - 1)
        {
            int output = Numbers.LowestBit(rest);
            if ((_cutBy[output] & ~_expanders.Contacts) != 0) outputs &= ~(1 << output);
        }

        return outputs;
    }
}
