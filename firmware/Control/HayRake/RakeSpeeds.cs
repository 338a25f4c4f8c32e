using AttachmentController.Sizing.HayRake;

namespace AttachmentController.Control.HayRake;

/// <summary>Measures the PTO and both rotors, and holds each against the others: the gears tie all three together.</summary>
internal sealed class RakeSpeeds
{
    private const int WindowCycles = 8;

    /// <summary>A speed that differs by less than an eighth and this may be the counters' resolution alone.</summary>
    private const int ResolutionRpm = 45;

    /// <summary>One pulse of difference is forgiven in this time, so that a rare stray pulse never adds up to a fault.</summary>
    private const int ForgiveMs = 1000;

    internal readonly int OverspeedRpm;

    /// <summary>On the tractor's side of the clutch.</summary>
    internal int PtoRpm;

    /// <summary>On the rake's side of the clutch, from the faster rotor.</summary>
    internal int InputRpm;

    /// <summary>Any one sensor is enough, so that a broken wire hides nothing.</summary>
    internal bool IsTurning;

    private readonly PulseRate _pto = new(WindowCycles);
    private readonly PulseRate _left = new(WindowCycles);
    private readonly PulseRate _right = new(WindowCycles);
    private readonly OnDelay _tooFast = new(40);
    private readonly OnDelay _ptoReadsLow = new(400);
    private readonly OnDelay _slipping;
    private readonly Faults _faults;
    private readonly int _pinionTeeth;
    private readonly int _wheelTeeth;
    private readonly int _inputOverspeedRpm;
    private readonly int _mostLagTeeth;
    private int _lagTeeth;
    private int _forgiveMs;

    internal RakeSpeeds(HayRakeProfile profile, Faults faults)
    {
        _faults = faults;
        _pinionTeeth = profile.PinionTeeth.Whole;
        _wheelTeeth = profile.WheelTeeth.Whole;
        _slipping = new OnDelay(profile.SlipTimeS.Times(1000));
        OverspeedRpm = profile.PtoRpm.Whole * profile.OverspeedPercent.Times(10) / 1000;

        // The rotors back up a PTO sensor that reads low or late. Theirs are coarser, so they get half a pulse of margin.
        _inputOverspeedRpm = OverspeedRpm + 30000 / (WindowCycles * Controller.CycleMs * _pinionTeeth);

        // Two counters that are read at one moment can differ by a tooth either way.
        _mostLagTeeth = Numbers.Max(2, profile.RotorLagDeg.Times(_wheelTeeth) / 360);
    }

    internal int LeftRpm => _left.PulsesPerS * 60 / _wheelTeeth;

    internal int RightRpm => _right.PulsesPerS * 60 / _wheelTeeth;

    internal int LagDeg => _lagTeeth * 360 / _wheelTeeth;

    internal void Update(int[] pulseCounts, int elapsedMs)
    {
        _pto.Update(pulseCounts[RakeCounter.Pto], elapsedMs);
        _left.Update(pulseCounts[RakeCounter.Left], elapsedMs);
        _right.Update(pulseCounts[RakeCounter.Right], elapsedMs);
        int ptoRpm = PtoRpm = _pto.PulsesPerS * 60 / RakeCounter.PtoPulsesPerTurn;
        int inputRpm = InputRpm = Numbers.Max(_left.PulsesPerS, _right.PulsesPerS) * 60 / _pinionTeeth;

        // One pulse in the window is a tooth rocking at its sensor.
        IsTurning = ptoRpm > 10 || inputRpm * _pinionTeeth > 600;

        if (_tooFast.Update(ptoRpm > OverspeedRpm || inputRpm > _inputOverspeedRpm, elapsedMs)) _faults.Raise(RakeFault.Overspeed);
        if (_slipping.Update(ptoRpm - inputRpm > ptoRpm / 8 + ResolutionRpm, elapsedMs)) _faults.Raise(RakeFault.ClutchSlip);
        if (_ptoReadsLow.Update(inputRpm - ptoRpm > ptoRpm / 8 + ResolutionRpm, elapsedMs)) _faults.Raise(RakeFault.PtoSignalLost);
        if (HasFallenBehind(elapsedMs)) _faults.Raise(RakeFault.RotorLag);
    }

    internal void Keep(Snapshot snapshot)
    {
        PtoRpm = snapshot.Value(PtoRpm);
        InputRpm = snapshot.Value(InputRpm);
        IsTurning = snapshot.Flag(IsTurning);
        _pto.Keep(snapshot);
        _left.Keep(snapshot);
        _right.Keep(snapshot);
        _tooFast.Keep(snapshot);
        _ptoReadsLow.Keep(snapshot);
        _slipping.Keep(snapshot);
        _lagTeeth = snapshot.Value(_lagTeeth);
        _forgiveMs = snapshot.Timer(_forgiveMs);
    }

    /// <summary>Compares angles, not speeds: a loose rotor that coasts loses a few teeth long before its speed shows it.</summary>
    private bool HasFallenBehind(int elapsedMs)
    {
        int lag = IsTurning ? _lagTeeth + _left.NewPulses - _right.NewPulses : 0;
        _forgiveMs += elapsedMs;
        if (_forgiveMs >= ForgiveMs)
        {
            _forgiveMs = 0;
            lag = Numbers.Approach(lag, 0, 1);
        }

        _lagTeeth = Numbers.Clamp(lag, -_wheelTeeth, _wheelTeeth);
        return lag > _mostLagTeeth || -lag > _mostLagTeeth;
    }
}
