using AttachmentController.Sizing.Chipper;

namespace AttachmentController.Control.Chipper;

/// <summary>Turns the feed roller at a wanted speed under its pressure limit, and asks whether it does as it is told.</summary>
internal sealed class Roller
{
    // The relief valve is set below the limit by its tolerance, and by its override at the tractor's whole flow.
    private const int SetPercent = 90;
    private const int OverrideDbarPerLpm = 2;
    private const int JamPercent = 75;
    private const int LiveDbar = 150;
    private const int HotOilDc = 800;

    /// <summary>The roller has followed a change of direction by then.</summary>
    private const int SettleMs = 240;

    // Motion that nobody asked for: 7 mm of a 150 mm roller, more than it rebounds from a jam.
    private const int StrayCounts = 15;
    private const int TrimShift = 7;

    internal const int StillMmps = 15;

    internal int SpeedMmps;

    /// <summary>This cycle's travel, positive when feeding.</summary>
    internal int NewCounts;

    /// <summary>Held back at high pressure for long enough to call it a jam.</summary>
    internal bool IsJammed;

    internal readonly int CircumferenceMm;

    private readonly OutputGate _gate;
    private readonly Faults _faults;
    private readonly int[] _sensors;
    private readonly PulseRate _encoder = new(4);
    private readonly OnDelay _jam = new(300);
    private readonly OnDelay _still = new(1000);
    private readonly OnDelay _racing = new(300);
    private readonly OnDelay _dry = new(600);
    private readonly OnDelay _overpressure = new(200);
    private readonly int _limitDbar;
    private readonly int _jamDbar;
    private readonly int _pressurePermille;
    private readonly int _valveMmps;
    private readonly int _mostTrim;
    private int _wantedMmps;
    private int _direction;
    private int _steadyMs;
    private int _strayCounts;
    private int _trim;
    private bool _isProvingFeedValve;

    internal Roller(ChipperProfile profile, ChipperDesign design, Controller controller)
    {
        _gate = controller.Gate;
        _faults = controller.Faults;
        _sensors = controller.Sensors.Values;
        CircumferenceMm = profile.RollerDiameterMm.Times(355) / 113;
        _limitDbar = design.RollerLimitDbar;
        int setDbar = Numbers.Min(_limitDbar * SetPercent / 100, profile.RollerReliefBar.Times(10));
        _jamDbar = setDbar * JamPercent / 100;
        _pressurePermille = Numbers.Max(1, (setDbar - profile.TractorFlowLpm.Times(OverrideDbarPerLpm)) * 1000 / ChipperAxis.PressureFullDbar);
        _valveMmps = Numbers.Max(1, design.FullFeedMmps * profile.FeedValveLpm.Times(1000) / Numbers.Max(1, design.FullFeedMlpm));
        _mostTrim = (design.FullFeedMmps / 4) << TrimShift;
    }

    /// <summary>Judges the roller's answer to the last cycle's drive. Unless it is driven again, it is then expected to stand.</summary>
    internal void Observe(int count, bool isArmed, int elapsedMs)
    {
        _encoder.Update(count, elapsedMs);
        NewCounts = _encoder.NewPulses;
        int speedMmps = SpeedMmps = _encoder.PulsesPerS * CircumferenceMm / ChipperCounter.RollerCountsPerTurn;
        int wantedMmps = _wantedMmps;
        _wantedMmps = 0;
        WatchDirection(wantedMmps > 0 ? 1 : wantedMmps < 0 ? -1 : 0, isArmed, elapsedMs);

        bool isFeeding = wantedMmps > 0 && _steadyMs >= SettleMs;
        bool isLoaded = _sensors[ChipperSensor.FeedPressure] >= _jamDbar;
        bool isStalled = isFeeding && speedMmps < StillMmps;
        int supplyDbar = _sensors[ChipperSensor.SupplyPressure];
        IsJammed = _jam.Update(isStalled && isLoaded, elapsedMs);
        if (_still.Update(isStalled && !isLoaded, elapsedMs)) _faults.Raise(ChipperFault.RollerStill);
        if (_racing.Update(isFeeding && speedMmps > wantedMmps + (_valveMmps >> 2), elapsedMs)) _faults.Raise(ChipperFault.RollerRunaway);
        if (_dry.Update(wantedMmps != 0 && supplyDbar < LiveDbar, elapsedMs)) _faults.Raise(ChipperFault.NoOil);
        if (_overpressure.Update(supplyDbar > _limitDbar, elapsedMs)) _faults.Raise(ChipperFault.Overpressure);
        if (_sensors[ChipperSensor.OilTemperature] > HotOilDc) _faults.Raise(ChipperFault.OilHot);

        // Leakage and the valve's tolerance are trimmed out slowly, but not while the wood holds the roller back.
        if (isFeeding && !isLoaded && !isStalled) _trim = Numbers.Clamp(_trim + wantedMmps - speedMmps, -_mostTrim, _mostTrim);
    }

    /// <summary>Positive feeds. Returns false while the valve dwells between directions.</summary>
    internal bool Turn(int speedMmps)
    {
        int drivenMmps = speedMmps > 0 ? Numbers.Max(speedMmps >> 1, speedMmps + (_trim >> TrimShift)) : speedMmps;
        _gate.SetPressure(ChipperAxis.Pressure, _pressurePermille);
        int granted = _gate.Drive(ChipperAxis.Roller, drivenMmps * 1000 / _valveMmps);
        if (granted > 0) _gate.Switch(ChipperOutput.FeedValve);
        if (granted != 0) _wantedMmps = speedMmps;
        return granted != 0;
    }

    /// <summary>Builds pressure before the shut supply valve. None may arrive behind it.</summary>
    internal void ProveSupplyValve(bool isDue)
    {
        _gate.SetPressure(ChipperAxis.Pressure, _pressurePermille);
        if (isDue && _sensors[ChipperSensor.SupplyPressure] >= LiveDbar) _faults.Raise(ChipperFault.SupplyValveStuck);
    }

    /// <summary>Opens everything but the series valve, as a spool stuck in forward would. The roller must stand.</summary>
    internal void ProveFeedValve(int speedMmps)
    {
        _gate.SetPressure(ChipperAxis.Pressure, _pressurePermille);
        _gate.Drive(ChipperAxis.Roller, speedMmps * 1000 / _valveMmps);
        _isProvingFeedValve = true;
    }

    internal void Keep(Snapshot snapshot)
    {
        SpeedMmps = snapshot.Value(SpeedMmps);
        NewCounts = snapshot.Value(NewCounts);
        IsJammed = snapshot.Flag(IsJammed);
        _encoder.Keep(snapshot);
        _jam.Keep(snapshot);
        _still.Keep(snapshot);
        _racing.Keep(snapshot);
        _dry.Keep(snapshot);
        _overpressure.Keep(snapshot);
        _wantedMmps = snapshot.Value(_wantedMmps);
        _direction = snapshot.Mode(_direction);
        _steadyMs = snapshot.Timer(_steadyMs);
        _strayCounts = snapshot.Value(_strayCounts);
        _trim = snapshot.Value(_trim);
        _isProvingFeedValve = snapshot.Flag(_isProvingFeedValve);
    }

    private void WatchDirection(int direction, bool isArmed, int elapsedMs)
    {
        // The dwell has stopped the roller before it is driven the other way, so motion against the drive counts at once.
        if (direction != _direction)
        {
            _strayCounts = 0;
            _steadyMs = 0;
        }
        else if (_steadyMs < SettleMs)
        {
            _steadyMs += elapsedMs;
        }

        _direction = direction;
        if (!isArmed || (direction == 0 && _steadyMs < SettleMs)) _strayCounts = 0;
        else if (direction != 0) _strayCounts = Numbers.Max(0, _strayCounts - direction * NewCounts);
        else if (SpeedMmps == 0) _strayCounts = 0;
        else _strayCounts += NewCounts;

        if (_strayCounts > StrayCounts || _strayCounts < -StrayCounts)
        {
            _faults.Raise(_isProvingFeedValve ? ChipperFault.FeedValveStuck : ChipperFault.RollerRunaway);
        }

        _isProvingFeedValve = false;
    }
}
