using AttachmentController.Sizing.Winch;

namespace AttachmentController.Control.Winch;

/// <summary>The winch's state, and what it shows. The sequence, the interlocks and the monitors each have their own file.</summary>
internal sealed partial class WinchControl : Attachment
{
    private readonly WinchDesign _design;
    private readonly WinchSettings _settings;
    private readonly RopeGauge _rope;
    private readonly PullLimiter _limiter;
    private readonly EncoderCheck _encoder;
    private readonly TiltGauge _tilt;
    private readonly HaulLog _haul;
    private readonly int _fastestMmps;
    private readonly int _slowMmps;
    private readonly int _startMmps2;
    private readonly int _stopMmps2;
    private readonly int _hookStopMm;
    private readonly int _brakeFreeDbar;
    private readonly int _oilMaxDc;

    private WinchPhase _phase;
    private int _phaseMs;

    /// <summary>The <see cref="WinchMotion"/> of the sequence in hand.</summary>
    private int _motion;
    private bool _isJog;

    /// <summary>The speed commanded, in that motion's direction.</summary>
    private int _speedMmps;

    /// <summary>The speed measured, in either direction.</summary>
    private int _measuredMmps;

    /// <summary>Across the motor; positive when it pulls or holds a load.</summary>
    private int _pressureDbar;

    /// <summary>The pressure when the brake was last free.</summary>
    private int _heldDbar;

    /// <summary>The rope length at which the pull in hand ends.</summary>
    private int _stopAtMm;

    internal WinchControl(WinchProfile profile, WinchDesign design, Controller controller) : base(controller)
    {
        _design = design;
        _settings = profile.Settings;
        _rope = new RopeGauge(profile, design);
        _limiter = new PullLimiter(profile, design, _rope);
        _encoder = new EncoderCheck(profile, design);
        _tilt = new TiltGauge(_settings);
        _haul = new HaulLog(Records);
        _fastestMmps = design.SpeedLimitMmps * SpeedPercent / 100;
        _slowMmps = _settings.SlowMps.Times(1000);
        _startMmps2 = _settings.StartMps2.Times(1000);
        _stopMmps2 = Numbers.Max(LeastStopMmps2, design.SpeedLimitMmps * 1000 / LongestRampMs);
        _hookStopMm = _settings.HookStopM.Times(1000);
        _brakeFreeDbar = design.BrakeFreeDbar;
        _oilMaxDc = _settings.OilMaxC.Times(10);

        int[] retained = Records.Retained;
        _rope.Set(retained[WinchRetained.RopeOutMm], retained[WinchRetained.RopeKnown] == 1);
        _rope.IsAssumed = retained[WinchRetained.RopeAssumed] == 1;
        _heldDbar = retained[WinchRetained.HeldDbar];
    }

    internal override int Phase => (int)_phase;

    internal override void Indicate()
    {
        // Whoever stands near a load that nothing holds, or a tractor that rears, must hear of it.
        if ((Faults.Active[1] & OwnFault.BrakeSlip) != 0 || (_tilt.IsPastLimit && _phase != WinchPhase.Parked)) Gate.Switch(CommonOutput.Horn);

        // Power may fail before the next length is stored, so a stored one counts only while the drum is parked.
        int[] retained = Records.Retained;
        IsBusy = _phase != WinchPhase.Parked;
        retained[WinchRetained.RopeKnown] = 0;
        if (IsBusy) return;
        if (_rope.IsKnown) retained[WinchRetained.RopeKnown] = 1;
        retained[WinchRetained.RopeAssumed] = _rope.IsAssumed ? 1 : 0;
        retained[WinchRetained.RopeOutMm] = _rope.OutMm;
        retained[WinchRetained.HeldDbar] = _heldDbar;
    }

    internal override void OnRetainedSet(int index)
    {
        if (index != WinchRetained.RopeOutMm) return;
        _rope.Set(Records.Retained[index], true);
        _rope.IsAssumed = false;
    }

    internal override void Publish(int[] readings)
    {
        int[] values = Sensors.Values;
        bool isBrakeFree = values[WinchSensor.BrakePressure] >= _brakeFreeDbar;
        bool isPulling = IsBusy && _motion == WinchMotion.Pull;
        readings[WinchReading.Pull] = _limiter.PullN(_heldDbar) / 100;
        readings[WinchReading.PullLimit] = _design.PullLimitN / 100;
        readings[WinchReading.PullSetting] = isPulling ? _limiter.PullN(_limiter.SettingDbar) / 100 : 0;
        readings[WinchReading.RopeOut] = _rope.OutMm / 10;
        readings[WinchReading.RopeLength] = _rope.LengthMm / 10;
        readings[WinchReading.RopeKnown] = _rope.IsKnown ? 1 : 0;
        readings[WinchReading.RopeAssumed] = _rope.IsKnown && _rope.IsAssumed ? 1 : 0;
        readings[WinchReading.Layer] = _rope.Layer + 1;
        readings[WinchReading.Speed] = Numbers.Clamp(_rope.SpeedMmps, -9999, 9999);
        readings[WinchReading.SpeedCap] = IsBusy && !isPulling ? _design.SpeedLimitMmps : _design.SnagSpeedMmps[_rope.FreeM];
        readings[WinchReading.Pressure] = _pressureDbar;
        readings[WinchReading.PressureLimit] = Numbers.Min(_design.PullLimitDbar[_rope.Layer], 9999);
        readings[WinchReading.BrakeFree] = isBrakeFree ? 1 : 0;
        readings[WinchReading.Pitch] = values[WinchSensor.Pitch];
        readings[WinchReading.Roll] = values[WinchSensor.Roll];
        readings[WinchReading.TiltWarn] = _settings.TiltWarnDeg.Times(10);
        readings[WinchReading.TiltStop] = _settings.TiltStopDeg.Times(10);
        readings[WinchReading.Oil] = values[WinchSensor.Oil];
        readings[WinchReading.OilLimit] = _oilMaxDc;
    }

    internal override void Keep(Snapshot snapshot)
    {
        _rope.Keep(snapshot);
        _limiter.Keep(snapshot);
        _encoder.Keep(snapshot);
        _tilt.Keep(snapshot);
        _haul.Keep(snapshot);
        _phase = (WinchPhase)snapshot.Mode((int)_phase);
        _phaseMs = snapshot.Timer(_phaseMs);
        _motion = snapshot.Mode(_motion);
        _isJog = snapshot.Flag(_isJog);
        _speedMmps = snapshot.Value(_speedMmps);
        _measuredMmps = snapshot.Value(_measuredMmps);
        _pressureDbar = snapshot.Value(_pressureDbar);
        _heldDbar = snapshot.Value(_heldDbar);
        _stopAtMm = snapshot.Value(_stopAtMm);
        _ready.Keep(snapshot);
        KeepMonitors(snapshot);
    }
}
