using AttachmentController.Sizing.HayRake;

namespace AttachmentController.Control.HayRake;

/// <summary>The hay rake. The tractor drives it, so the controller only watches, warns, and permits or forbids the PTO.</summary>
internal sealed class HayRakeControl : Attachment
{
    // A mask of the attachment's own word of active faults: the warnings on which the driver must act at once.
    private const int Beeping = (1 << (RakeFault.TorqueHigh - 32)) | (1 << (RakeFault.TinesUp - 32)) | (1 << (RakeFault.PtoNotStopping - 32));
    private const int BeepMs = 200;
    private const int BeepPeriodMs = 1000;

    /// <summary>The torque in 0.1 N m times the speed in rpm that makes 0.1 kW.</summary>
    private const int DnmRpmPerDkw = 9549;

    private readonly RakeSpeeds _speeds;
    private readonly RakeTorque _torque;
    private readonly RakeJob _job;
    private readonly TwoChannelStop _position = new(RakeContact.AtWorkA, RakeContact.AtWorkB);
    private readonly OnDelay _tinesStayUp = new(3000);

    // Longer than the rotors take to coast to rest.
    private readonly OnDelay _keepsTurning = new(10000);
    private readonly int _workingRpm;
    private readonly int _tineRpm;
    private readonly int _tineInputRpm;
    private RakePhase _phase;
    private bool _isInTransport;
    private int _beepMs;

    internal HayRakeControl(HayRakeProfile profile, HayRakeDesign design, Controller controller) : base(controller)
    {
        _speeds = new RakeSpeeds(profile, Faults);
        _torque = new RakeTorque(profile, design, Faults);
        _job = new RakeJob(Records);
        _workingRpm = profile.PtoRpm.Whole;
        _tineRpm = profile.TineRpm.Whole;
        _tineInputRpm = profile.TineRpm.Times(profile.WheelTeeth.Whole) / profile.PinionTeeth.Whole;
    }

    internal override int Phase => (int)_phase;

    private bool IsPermitted => _phase is RakePhase.Idle or RakePhase.TinesUp or RakePhase.Raking;

    /// <summary>The rotors' own sensors are too coarse for a threshold, and a slipping clutch is a fault of its own.</summary>
    private bool AreTinesDown => _speeds.PtoRpm >= _tineInputRpm;

    private RakePhase PermittedPhase => !_speeds.IsTurning ? RakePhase.Idle : AreTinesDown ? RakePhase.Raking : RakePhase.TinesUp;

    internal override void Observe(int[] pulseCounts)
    {
        int elapsedMs = ElapsedMs;
        int torqueDnm = Sensors.Values[RakeSensor.Torque];
        _speeds.Update(pulseCounts, elapsedMs);
        bool isTurning = IsBusy = _speeds.IsTurning;
        bool areTinesDown = AreTinesDown;
        _torque.Update(torqueDnm, isTurning, areTinesDown, elapsedMs);

        _isInTransport = _position.IsPressed(Contacts.Closed, elapsedMs);
        if (_position.Disagrees) Faults.Raise(RakeFault.PositionMismatch);
        if (isTurning && _isInTransport) Faults.Raise(RakeFault.TurningInTransport);
        if (_tinesStayUp.Update(isTurning && !areTinesDown && torqueDnm >= RakeTorque.DrivenDnm, elapsedMs)) Faults.Raise(RakeFault.TinesUp);
        if (_keepsTurning.Update(isTurning && !IsPermitted, elapsedMs)) Faults.Raise(RakeFault.PtoNotStopping);

        if (_phase == RakePhase.Raking) _job.Count(torqueDnm, elapsedMs);
        else if (!isTurning) _job.Finish();
    }

    /// <summary>The control is the PTO switch in the cab, which shows only by its effect. As a motion, the panel's Stop can block it.</summary>
    internal override int ReadControls() => IsPermitted && _speeds.IsTurning ? RakeMotion.Pto : 0;

    internal override void Work()
    {
        if (_isInTransport) _phase = RakePhase.Transport;
        else if (_phase == RakePhase.Transport || Demand.Allowed != Demand.Asked) _phase = RakePhase.Held;
        else if (_phase != RakePhase.Held || Supervisor.WasReset) _phase = PermittedPhase;

        if (IsPermitted) Gate.Switch(RakeOutput.PtoPermitA | RakeOutput.PtoPermitB);
        else Demand.Explain(_phase == RakePhase.Transport ? RakeReason.Transport : RakeReason.PtoHeld);
    }

    /// <summary>A stopped rake traps nothing, and its PTO cannot be made slow or hold-to-run.</summary>
    internal override void Recover()
    {
        Rest();
        Demand.Explain(CommonReason.NotInRecovery);
    }

    internal override void Rest() => _phase = RakePhase.Off;

    /// <summary>The horn sounds until a stopped rake stands, since not every tractor obeys the contacts. It beeps for a warning.</summary>
    internal override void Indicate()
    {
        bool isBeeping = (Faults.Active[1] & Beeping) != 0;
        if ((_speeds.IsTurning && Faults.Worst != Reaction.None) || (isBeeping && _beepMs < BeepMs)) Gate.Switch(CommonOutput.Horn);
        _beepMs = isBeeping && _beepMs + ElapsedMs < BeepPeriodMs ? _beepMs + ElapsedMs : 0;
    }

    internal override void Publish(int[] readings)
    {
        int torqueDnm = Sensors.Values[RakeSensor.Torque];
        int ptoRpm = Numbers.Clamp(_speeds.PtoRpm, 0, short.MaxValue);
        readings[RakeReading.PtoRpm] = ptoRpm;
        readings[RakeReading.LeftRpm] = Numbers.Clamp(_speeds.LeftRpm, 0, short.MaxValue);
        readings[RakeReading.RightRpm] = Numbers.Clamp(_speeds.RightRpm, 0, short.MaxValue);
        readings[RakeReading.TorqueDnm] = torqueDnm;
        readings[RakeReading.TorqueLimitDnm] = _torque.LimitDnm;
        readings[RakeReading.TorqueWarningDnm] = _torque.WarningDnm;
        readings[RakeReading.PowerDkw] = Numbers.Clamp(torqueDnm * ptoRpm / DnmRpmPerDkw, 0, short.MaxValue);
        readings[RakeReading.PowerLimitDkw] = (_torque.LimitDnm * _workingRpm + DnmRpmPerDkw / 2) / DnmRpmPerDkw;
        readings[RakeReading.OverspeedRpm] = _speeds.OverspeedRpm;
        readings[RakeReading.TineRpm] = _tineRpm;
        readings[RakeReading.RotorLagDeg] = _speeds.LagDeg;
        readings[RakeReading.InTransport] = _isInTransport ? 1 : 0;
        readings[RakeReading.PtoPermitted] = IsPermitted ? 1 : 0;
    }

    internal override void Keep(Snapshot snapshot)
    {
        _speeds.Keep(snapshot);
        _torque.Keep(snapshot);
        _job.Keep(snapshot);
        _position.Keep(snapshot);
        _isInTransport = snapshot.Flag(_isInTransport);
        _tinesStayUp.Keep(snapshot);
        _keepsTurning.Keep(snapshot);
        _phase = (RakePhase)snapshot.Mode((int)_phase);
        _beepMs = snapshot.Timer(_beepMs);
    }
}
