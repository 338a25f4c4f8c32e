using AttachmentController.Sizing.Winch;

namespace AttachmentController.Control.Winch;

// Start: take the load on the motor, release the brake, ramp up. Stop: ramp down, see standstill, apply the brake.
internal sealed partial class WinchControl
{
    private const int CreepMmps = WinchDesign.CreepMmps;

    /// <summary>A winch that is faster than 0.5 m/s ramps down harder, so that no stop takes longer.</summary>
    private const int LeastStopMmps2 = 1000;
    private const int LongestRampMs = 500;
    private const int LeadMmps = 100;
    private const int ApproachMm = 600;

    /// <summary>A held load creeps by the motor's leakage, so the drum is never quite still.</summary>
    private const int StandstillMmps = 20;
    private const int SpeedPercent = 95;
    private const int HangingDbar = 300;

    private const int BuildTimeoutMs = 1000;
    private const int ReleaseTimeoutMs = 600;
    private const int SettleTimeoutMs = 500;
    private const int SupportMs = 80;
    private const int BrakeMs = 140;
    private const int DwellMs = 300;
    private const int DrainMs = 600;
    private const int ConfirmMs = 60;

    // How far the built pressure may lie under and over the relief valve's setting.
    private const int BuildUnderDbar = 50;
    private const int BuildOverDbar = 200;

    /// <summary>Friction helps a motor that is turned back, so this share of its pressure holds nearly the whole pull.</summary>
    private const int CatchPercent = 65;
    private const int RecoveryPullPercent = 25;

    private readonly OnDelay _ready = new(ConfirmMs);

    internal override void Work()
    {
        ApplyInterlocks();

        // A jog waits for the end of a motion that the lever began, or it would inherit its speed and its ramp.
        Demand demand = Demand;
        bool isWanted = (demand.Allowed & _motion) != 0 && (!demand.IsJog || _isJog);
        if (isWanted && (_phase == WinchPhase.Pulling || _phase == WinchPhase.PayingOut)) MonitorEncoder();

        // A link that fails must have every coil off at once. A jog is slow enough to end as an emergency stop does.
        if (Faults.Worst != Reaction.None || (_isJog && !isWanted && _phase != WinchPhase.Parked))
        {
            Rest();
            return;
        }

        switch (_phase)
        {
            case WinchPhase.Parked:
                Start();
                break;
            case WinchPhase.Building:
                Build(isWanted);
                break;
            case WinchPhase.Releasing:
                Release(isWanted);
                break;
            case WinchPhase.Pulling:
            case WinchPhase.PayingOut:
            case WinchPhase.Stopping:
                Run(isWanted);
                break;
            case WinchPhase.Settling:
                Settle();
                break;
            case WinchPhase.Braking:
                if (_phaseMs >= BrakeMs) Enter(WinchPhase.Closing);
                break;
            case WinchPhase.Closing:
                break;
        }

        if (_phase != WinchPhase.Parked) Actuate();
    }

    /// <summary>The same sequence. Where it would wait for a sensor it waits its time instead, and the drive is not monitored.</summary>
    internal override void Recover() => Work();

    internal override void Rest()
    {
        if (_phase != WinchPhase.Parked && _phase != WinchPhase.Closing) Enter(WinchPhase.Closing);
    }

    private void Start()
    {
        if (Demand.Allowed == 0) return;
        _motion = Demand.Allowed;
        _isSnagged = false;
        _isJog = Demand.IsJog;
        _limiter.StartAt(_heldDbar);

        // Paying out starts on the counterbalance valve: pressure to pull would go against a tilt or hook stop.
        Enter(_motion == WinchMotion.Pull ? WinchPhase.Building : WinchPhase.Releasing);
    }

    /// <summary>Against the brake the pressure must come to rest at the setting. That tests the relief valve before every pull.</summary>
    private void Build(bool isWanted)
    {
        _speedMmps = CreepMmps;
        int overDbar = _pressureDbar - _limiter.SettingDbar;
        bool isBuilt = overDbar > -BuildUnderDbar && overDbar < BuildOverDbar && Sensors.Values[WinchSensor.BrakePressure] < BrakeHoldsDbar;
        if (!isWanted) Enter(WinchPhase.Closing);
        else if (_ready.Update(isBuilt, ElapsedMs)) Enter(WinchPhase.Releasing);
        else if (_phaseMs < BuildTimeoutMs) return;
        else if (Supervisor.IsRecovering) Enter(WinchPhase.Releasing);
        else if (overDbar > 0) Faults.Raise(WinchFault.Overpressure);
        else Faults.Raise(WinchFault.NoPressure);
    }

    private void Release(bool isWanted)
    {
        bool isLate = _phaseMs >= ReleaseTimeoutMs;
        if (!isWanted) BeginSettling();
        else if (Sensors.Values[WinchSensor.BrakePressure] >= _brakeFreeDbar || (isLate && Supervisor.IsRecovering)) Run(true);
        else if (isLate) Faults.Raise(WinchFault.BrakeNotReleased);
    }

    private void Run(bool isWanted)
    {
        if (_motion == WinchMotion.Pull)
        {
            _limiter.Follow(_pressureDbar, ElapsedMs);
            _haul.Add(_rope.StepUm, _pressureDbar, ElapsedMs);
        }

        int nextMmps = isWanted ? RampUp() : RampDown();
        if (!isWanted && nextMmps < CreepMmps)
        {
            BeginSettling();
            return;
        }

        _phase = !isWanted ? WinchPhase.Stopping : _motion == WinchMotion.Pull ? WinchPhase.Pulling : WinchPhase.PayingOut;
        int capMmps = SpeedCapMmps();
        if (nextMmps > capMmps) nextMmps = capMmps;
        _speedMmps = nextMmps > CreepMmps ? nextMmps : CreepMmps;
    }

    /// <summary>The ramp waits for a drum that lags, which would otherwise catch up with a jerk.</summary>
    private int RampUp()
    {
        int nextMmps = _speedMmps;
        if (nextMmps < _measuredMmps + LeadMmps) nextMmps += _startMmps2 * ElapsedMs / 1000;
        bool isSlow = (Contacts.Closed & WinchContact.Slow) != 0 || _isJog || Supervisor.IsRecovering;
        return isSlow && nextMmps > _slowMmps ? Numbers.Max(_slowMmps, RampDown()) : nextMmps;
    }

    /// <summary>A small tractor gives less than was commanded, and a ramp down from the command would begin with a wait.</summary>
    private int RampDown() => Numbers.Min(_speedMmps, _measuredMmps + CreepMmps) - _stopMmps2 * ElapsedMs / 1000;

    /// <summary>
    /// On the counterbalance valve alone a heavy load creeps back by the motor's leakage. So after a pull a little oil keeps flowing,
    /// at a pressure too low to wind and too high to be turned back, and the brake meets a drum that stands.
    /// </summary>
    private void BeginSettling()
    {
        bool isSupported = _motion == WinchMotion.Pull && _pressureDbar > HangingDbar && !Supervisor.IsRecovering;
        Enter(WinchPhase.Settling);
        _speedMmps = isSupported ? CreepMmps : 0;
        if (isSupported) _limiter.Support(_pressureDbar);
    }

    private void Settle()
    {
        // A drum that winds on under its support is better off without.
        if (_phaseMs > SupportMs && _rope.StepUm > 0) _speedMmps = 0;
        bool isLate = _phaseMs >= SettleTimeoutMs;
        bool isStill = _measuredMmps < StandstillMmps;
        if (_ready.Update(isStill, ElapsedMs) || (isLate && Supervisor.IsRecovering)) Enter(WinchPhase.Braking);
        else if (isLate) Faults.Raise(WinchFault.NoStandstill);
    }

    /// <summary>Runs armed or not, because every stop ends this way.</summary>
    private void AwaitBrake(int brakeDbar)
    {
        if (_phaseMs >= (brakeDbar < BrakeHoldsDbar ? DwellMs : DrainMs)) Enter(WinchPhase.Parked);
    }

    private int SpeedCapMmps()
    {
        RopeGauge rope = _rope;
        int cap = _fastestMmps;
        if (rope.IsKnown)
        {
            int leftMm = _motion == WinchMotion.Pull ? rope.OutMm - _stopAtMm : rope.LengthMm - DeadWrapStopMm - rope.OutMm;
            if (leftMm < ApproachMm) cap = Numbers.Between(leftMm, 0, ApproachMm, CreepMmps, cap);
            if (cap > _encoder.CapMmps) cap = _encoder.CapMmps;
        }

        if (_motion == WinchMotion.Pull) return Numbers.Min(cap, _limiter.SafeSpeedMmps(_pressureDbar));

        // An emergency stop catches a lowered load on the rope's spring, and it may be several times the winch's own turning mass.
        return _pressureDbar > HangingDbar ? Numbers.Min(cap, _design.SnagSpeedMmps[rope.FreeM] / 2) : cap;
    }

    private void Actuate()
    {
        // The relief valve stays set until the brake holds: if the counterbalance valve fails, it is what carries the load.
        // Paying out without a load leaves it open, so that a live pull coil has little force.
        bool isPull = _motion == WinchMotion.Pull;
        if (!isPull) _limiter.SetShare(_pressureDbar > HangingDbar ? CatchPercent : 0);
        else if (Supervisor.IsRecovering) _limiter.SetShare(RecoveryPullPercent);
        Gate.SetPressure(WinchOutput.ReliefAxis, _limiter.Permille());
        if (_phase == WinchPhase.Closing) return;

        bool isBrakeOn = _phase == WinchPhase.Building || _phase == WinchPhase.Braking;
        Gate.Switch(isBrakeOn ? CommonOutput.SupplyValve : CommonOutput.SupplyValve | WinchOutput.Brake);
        if (_speedMmps == 0) return;
        int permille = _speedMmps * _design.ValvePermillePerMps[_rope.SpeedLayer] / 1000;

        // The leakage is taken from the setting at most, so that a failed sensor cannot open the valve.
        int leakingDbar = Numbers.Clamp(_pressureDbar, 0, _limiter.SettingDbar);
        Gate.Drive(WinchOutput.DrumAxis, isPull ? permille + leakingDbar * _design.LeakagePermillePerKbar / 10000 : -permille);
    }

    private void Enter(WinchPhase phase)
    {
        _phase = phase;
        _phaseMs = 0;
        _ready.Update(false, 0);
        _stillMs = 0;
        if (phase == WinchPhase.Closing) _speedMmps = 0;
        if (phase != WinchPhase.Parked) return;
        _haul.Close(_limiter);
        _slipUm = 0;
        _brakeUnasked.Update(false, 0);
    }
}
