namespace AttachmentController.Control.Winch;

// Whether the machine does what it is told, and whether its signals agree.
internal sealed partial class WinchControl
{
    private const int LongestPhaseMs = 1000;
    private const int BrakeHoldsDbar = 100;
    private const int BrakeDragsDbar = 20;
    private const int SlipUm = 15000;
    private const int SlackDbar = 150;
    private const int OilCoolsDc = 30;

    /// <summary>How far a rope switch and the counted length may differ.</summary>
    private const int RopeToleranceMm = 700;

    private const int StillMmps = 10;
    private const int StillTimeoutMs = 600;
    private const int OverspeedMmps = 150;
    private const int BackwardsMmps = 60;
    private const int OverpressurePermille = 975;
    private const int Inclinometer = 1 << WinchSensor.Pitch | 1 << WinchSensor.Roll;
    private const int RopeSwitches = WinchContact.HookClear | WinchContact.RopeLeft;

    private readonly OnDelay _leverMismatch = new(300);
    private readonly OnDelay _brakeUnasked = new(200);
    private readonly OnDelay _overpressure = new(40);
    private readonly OnDelay _runaway = new(100);
    private int _slipUm;
    private int _stillMs;

    /// <summary>Those of <see cref="RopeSwitches"/> that were closed in the last cycle.</summary>
    private int _ropeSwitches;

    /// <summary>The commanded speed, falling no faster than the drum can follow.</summary>
    private int _expectedMmps;
    private bool _isSnagged;
    private bool _isOilHot;

    internal override void Observe(int[] pulseCounts)
    {
        int[] values = Sensors.Values;
        int closed = Contacts.Closed;
        if (_phaseMs < LongestPhaseMs) _phaseMs += ElapsedMs;
        if (_phase == WinchPhase.Closing) AwaitBrake(values[WinchSensor.BrakePressure]);
        _rope.Update(pulseCounts[WinchSensor.EncoderCounter], ElapsedMs);
        int speedMmps = _rope.SpeedMmps;
        _measuredMmps = speedMmps < 0 ? -speedMmps : speedMmps;
        _pressureDbar = values[WinchSensor.PullPressure] - values[WinchSensor.PayOutPressure];
        if (values[WinchSensor.BrakePressure] >= _brakeFreeDbar) _heldDbar = _pressureDbar > 0 ? _pressureDbar : 0;

        bool disagrees = ((closed & Directions) != 0) != ((closed & WinchContact.Lever) != 0);
        if (_leverMismatch.Update(disagrees, ElapsedMs)) Faults.Raise(WinchFault.LeverMismatch);
        if (_phase <= WinchPhase.Building) MonitorBrake(values[WinchSensor.BrakePressure]);
        if ((closed & _ropeSwitches) != RopeSwitches) MonitorRopeSwitches(closed);
        if (!_rope.IsKnown)
        {
            Faults.Raise(WinchFault.RopeUnknown);
            _encoder.Clear();
        }

        MonitorTilt(values, closed);
        if (values[WinchSensor.Oil] > _oilMaxDc || _isOilHot) MonitorOil(values[WinchSensor.Oil]);
    }

    private void MonitorOil(int oilDc)
    {
        _isOilHot = oilDc > _oilMaxDc - OilCoolsDc && (Sensors.Failed & 1 << WinchSensor.Oil) == 0;
        if (_isOilHot) Faults.Raise(WinchFault.OilHot);
    }

    private void MonitorBrake(int brakeDbar)
    {
        // After a supply dip or a sensor failure the reading is the stale one of a released brake.
        bool isPressed = brakeDbar >= BrakeHoldsDbar && Sensors.Failed == 0 && !Faults.IsActive(CommonFault.Undervoltage);
        if (_brakeUnasked.Update(isPressed, ElapsedMs)) Faults.Raise(WinchFault.BrakeNotApplied);

        _slipUm += _rope.StepUm;
        if (_slipUm < SlipUm && _slipUm > -SlipUm) return;
        _slipUm = 0;
        _rope.IsKnown = false;
        Faults.Raise(WinchFault.BrakeSlip);
    }

    private void MonitorRopeSwitches(int closed)
    {
        RopeGauge rope = _rope;
        int opened = _ropeSwitches & ~closed;
        _ropeSwitches = closed & RopeSwitches;
        bool isHookClear = (closed & WinchContact.HookClear) != 0;
        bool isHookEarly = !isHookClear && rope.OutMm > rope.HookSwitchMm + RopeToleranceMm;
        bool isEndEarly = (closed & WinchContact.RopeLeft) == 0 && rope.OutMm < rope.LengthMm - DeadWrapStopMm - RopeToleranceMm;
        if (rope.IsKnown && (isHookEarly || isEndEarly))
        {
            rope.IsKnown = false;
            Faults.Raise(WinchFault.RopeMismatch);
        }

        // A ramp from full speed would run on into the final limit.
        if ((opened & WinchContact.RopeLeft) != 0 && _motion == WinchMotion.PayOut && !IsEndSwitchOverridden()) Rest();
        if ((opened & WinchContact.HookClear) != 0) rope.OnHookSwitchOpened(_motion == WinchMotion.Pull && _phase != WinchPhase.Parked);
        rope.Home(isHookClear, _phase == WinchPhase.Parked);
    }

    private void MonitorTilt(int[] values, int closed)
    {
        // A taut rope keeps the tilt at which it was slack, or short pulls could rear the tractor by 5° each.
        bool isAtRest = _phase == WinchPhase.Parked && (_heldDbar < SlackDbar || !Supervisor.IsArmed || (closed & CommonContact.Reset) != 0);
        if ((Sensors.Failed & Inclinometer) != 0) _tilt.Update(0, 0, true, ElapsedMs);
        else _tilt.Update(values[WinchSensor.Pitch], values[WinchSensor.Roll], isAtRest, ElapsedMs);
        if (_tilt.IsNearLimit) Faults.Raise(WinchFault.TiltWarning);
        if (_tilt.IsPastLimit || (closed & WinchContact.Upright) == 0) Faults.Raise(WinchFault.Tilt);
    }

    private void MonitorDrive()
    {
        int elapsedMs = ElapsedMs;
        bool isPull = _motion == WinchMotion.Pull;
        int speedMmps = isPull ? _rope.SpeedMmps : -_rope.SpeedMmps;
        _expectedMmps -= _stopMmps2 * elapsedMs / 1000;
        if (_expectedMmps < _speedMmps) _expectedMmps = _speedMmps;
        bool isAstray = speedMmps > _expectedMmps + OverspeedMmps || speedMmps < -BackwardsMmps;
        if (_runaway.Update(isAstray, elapsedMs)) Faults.Raise(WinchFault.Runaway);

        bool isOver = isPull && _pressureDbar > _design.PullLimitDbar[_rope.Layer] * OverpressurePermille / 1000;
        if (_overpressure.Update(isOver, elapsedMs)) Faults.Raise(WinchFault.Overpressure);

        if (_phase < WinchPhase.Pulling || _phase > WinchPhase.Stopping) return;
        if (Sensors.Values[WinchSensor.BrakePressure] < _brakeFreeDbar - BrakeDragsDbar) Faults.Raise(WinchFault.BrakeNotReleased);
        if (speedMmps > StillMmps || (isPull && speedMmps >= 0 && _limiter.IsBuilding(_pressureDbar))) _stillMs = 0;
        else if (_stillMs < StillTimeoutMs) _stillMs += elapsedMs;
        else ExplainStandstill(isPull);
    }

    /// <summary>The drum lags for good reason in its first second, and while a relief valve takes oil.</summary>
    private void MonitorEncoder()
    {
        bool isPull = _phase == WinchPhase.Pulling;
        if (_phaseMs < LongestPhaseMs || !_rope.IsKnown || Supervisor.IsRecovering || (isPull && _limiter.MaySpill(_pressureDbar))) return;
        if (!_encoder.IsContradicted(_speedMmps, _measuredMmps, _rope.SpeedLayer, isPull)) return;
        _rope.IsKnown = false;
        Faults.Raise(WinchFault.EncoderMismatch);
    }

    /// <summary>A drum that stands at full pressure has met a snag. One that stands without has no oil, or has lost its encoder.</summary>
    private void ExplainStandstill(bool isPull)
    {
        if (isPull && _pressureDbar >= _limiter.ReachableDbar())
        {
            if (!_isSnagged) Records.Retained[WinchRetained.Snags]++;
            _isSnagged = true;
            return;
        }

        _rope.IsKnown = false;
        Faults.Raise(WinchFault.NoMotion);
    }

    private void KeepMonitors(Snapshot snapshot)
    {
        _leverMismatch.Keep(snapshot);
        _brakeUnasked.Keep(snapshot);
        _overpressure.Keep(snapshot);
        _runaway.Keep(snapshot);
        _slipUm = snapshot.Value(_slipUm);
        _ropeSwitches = snapshot.Mode(_ropeSwitches);
        _stillMs = snapshot.Timer(_stillMs);
        _expectedMmps = snapshot.Value(_expectedMmps);
        _isSnagged = snapshot.Flag(_isSnagged);
        _isOilHot = snapshot.Flag(_isOilHot);
    }
}
