using AttachmentController.Sizing.Chipper;

namespace AttachmentController.Control.Chipper;

/// <summary>The wood chipper: its interlocks, its reverse, and what it tells the tractor and the people around it.</summary>
internal sealed class ChipperControl : Attachment
{
    // Masks of the attachment's own word of active faults.
    private const int BarFaults = (1 << (ChipperFault.StopBar - 32)) | (1 << (ChipperFault.StopBarMismatch - 32)) | (1 << (ChipperFault.BarRelayWelded - 32));
    private const int AlarmFaults = (1 << (ChipperFault.HoodOpen - 32)) | (1 << (ChipperFault.CoverOpen - 32))
        | (1 << (ChipperFault.HoodNotLocked - 32)) | (1 << (ChipperFault.Overspeed - 32));

    private const int LeastHornMs = 2000;
    private const int SlowPercent = 30;

    private readonly DiscMonitor _disc;
    private readonly HoodLock _lock;
    private readonly ChipperGuards _guards;
    private readonly Roller _roller;
    private readonly ChipperJob _job;
    private readonly FeedSequence _feed;
    private readonly TwoContactButton _feedButton = new(ChipperContact.Feed);
    private readonly TwoContactButton _reverseButton = new(ChipperContact.Reverse);
    private readonly OnDelay _alarmHeard = new(LeastHornMs);
    private readonly ChipperDesign _design;
    private readonly int _knifeLifeS;
    private bool _isLatched;
    private bool _wasArmed;

    internal ChipperControl(ChipperProfile profile, ChipperDesign design, Controller controller) : base(controller)
    {
        _design = design;
        _knifeLifeS = profile.KnifeHours.Times(3600);
        _disc = new DiscMonitor(profile, Faults);
        _lock = new HoodLock(profile.HoodWaitS.Times(1000));
        _guards = new ChipperGuards(Faults);
        _roller = new Roller(profile, design, controller);
        _job = new ChipperJob(Records, _roller.CircumferenceMm);
        _feed = new FeedSequence(profile, design, controller, _roller, _job);
    }

    internal override int Phase => (int)_feed.Phase;

    /// <summary>A disc whose pulses have broken off may be at full speed.</summary>
    internal override bool IsFreeRunning => (_disc.DiscRpm | _disc.PtoRpm | (Faults.Active[1] & (1 << (ChipperFault.DiscSignalLost - 32)))) != 0;

    internal override void Observe(int[] pulseCounts)
    {
        int elapsedMs = ElapsedMs;
        _disc.Update(pulseCounts, elapsedMs);
        _lock.Update(_disc.DiscRpm, _disc.DrivenRpm, elapsedMs);
        _guards.Update(Contacts.Closed, _isLatched, _lock.IsFree, elapsedMs);
        _roller.Observe(pulseCounts[ChipperCounter.Roller], Supervisor.IsArmed, elapsedMs);
        if (Records.Retained[ChipperRetained.KnifeS] >= _knifeLifeS) Faults.Raise(ChipperFault.KnivesDue);
    }

    /// <summary>The latch counts as a held control, so that every interlock and the panel's Stop drop it.</summary>
    internal override int ReadControls()
    {
        int closed = Contacts.Closed;
        int motions = _feedButton.IsPressed(closed) || _isLatched ? ChipperMotion.Feed : 0;
        return _reverseButton.IsPressed(closed) ? motions | ChipperMotion.Reverse : motions;
    }

    internal override void Work()
    {
        int hold = WhatHoldsTheFeed();
        if (hold != CommonReason.None) Demand.Block(ChipperMotion.Feed, hold);
        if ((Demand.Allowed & ChipperMotion.Feed) != 0)
        {
            _job.Count(_disc.DiscRpm, _roller.NewCounts, ElapsedMs);
            _feed.Run(_disc.LowerRpm, ElapsedMs);
            _isLatched = IsBusy = true;
        }

        // The sequence itself may just have given up.
        if ((Demand.Allowed & ChipperMotion.Feed) != 0) return;
        if (!ReverseIfAsked(Demand.IsJog ? SlowPercent : 100)) Demand.Explain(hold);
    }

    internal override void Recover()
    {
        Demand.Block(ChipperMotion.Feed, CommonReason.NotInRecovery);
        ReverseIfAsked(SlowPercent);
    }

    internal override void Rest() => EndFeed(ChipperPhase.Idle);

    internal override void Indicate()
    {
        bool isArmed = Supervisor.IsArmed && Faults.Worst == Reaction.None;
        if (isArmed && (Supervisor.WasReset || !_wasArmed)) _lock.Lock();
        _wasArmed = isArmed;

        if (_lock.IsFree) Gate.Switch(ChipperOutput.HoodUnlock);
        else if (isArmed && !Supervisor.IsRecovering && (Contacts.Closed & ChipperContact.HoodLocked) != 0) Gate.Switch(ChipperOutput.PtoPermit);

        // Not every tractor obeys the loop, so the horn calls the driver for as long as the disc turns.
        bool isAlarm = (Faults.Active[1] & AlarmFaults) != 0 || (Faults.Active[0] & (1 << CommonFault.EmergencyStop)) != 0;
        bool wasHeard = _alarmHeard.Update(isAlarm, ElapsedMs);
        if (isAlarm && (!wasHeard || _disc.DiscRpm != 0 || _disc.PtoRpm != 0)) Gate.Switch(CommonOutput.Horn);
    }

    internal override void Publish(int[] readings)
    {
        int feedDbar = Numbers.Max(0, Sensors.Values[ChipperSensor.FeedPressure]);
        readings[ChipperReading.DiscRpm] = Numbers.Min(_disc.DiscRpm, short.MaxValue);
        readings[ChipperReading.PtoRpm] = Numbers.Min(_disc.PtoRpm, short.MaxValue);
        readings[ChipperReading.FeedMmps] = Numbers.Clamp(_roller.SpeedMmps, short.MinValue, short.MaxValue);
        readings[ChipperReading.FeedPercent] = _feed.FeedPermille / 10;
        readings[ChipperReading.RollerTorqueDnm] = feedDbar * _design.RollerTorqueLimitDnm / Numbers.Max(1, _design.RollerLimitDbar);
        readings[ChipperReading.RollerLimitDnm] = _design.RollerTorqueLimitDnm;
        readings[ChipperReading.BeltSlipPermille] = _disc.SlipPermille;
        readings[ChipperReading.SafeToOpen] = _lock.IsFree ? 1 : 0;
        readings[ChipperReading.HoodWaitS] = _lock.RemainingS;
        readings[ChipperReading.JamTries] = _feed.Tries;
        readings[ChipperReading.KnifeDecihours] = Numbers.Min(Records.Retained[ChipperRetained.KnifeS] / 360, short.MaxValue);
        readings[ChipperReading.BackOffRpm] = _feed.BackOffRpm;
        readings[ChipperReading.ResumeRpm] = _feed.ResumeRpm;
    }

    internal override void Keep(Snapshot snapshot)
    {
        _disc.Keep(snapshot);
        _lock.Keep(snapshot);
        _guards.Keep(snapshot);
        _roller.Keep(snapshot);
        _job.Keep(snapshot);
        _feed.Keep(snapshot);
        _feedButton.Keep(snapshot);
        _reverseButton.Keep(snapshot);
        _alarmHeard.Keep(snapshot);
        _isLatched = snapshot.Flag(_isLatched);
        _wasArmed = snapshot.Flag(_wasArmed);
    }

    private int WhatHoldsTheFeed()
    {
        int faults = Faults.Active[1];
        if ((faults & BarFaults) != 0) return ChipperReason.StopBar;
        if ((faults & (1 << (ChipperFault.Jammed - 32))) != 0) return ChipperReason.Jammed;
        if ((faults & (1 << (ChipperFault.BeltSlip - 32))) != 0) return ChipperReason.BeltSlip;
        if ((faults & (1 << (ChipperFault.NoOil - 32))) != 0) return ChipperReason.NoOil;
        if ((faults & (1 << (ChipperFault.OilHot - 32))) != 0) return ChipperReason.OilHot;
        if ((Contacts.Closed & ChipperContact.FeedStop) != ChipperContact.FeedStop) return ChipperReason.FeedStop;
        if ((Contacts.Closed & ChipperContact.Reverse) != 0) return ChipperReason.Reversing;
        if (_lock.IsFree) return ChipperReason.HoodFree;
        if (!_isLatched && _disc.LowerRpm < _feed.ResumeRpm) return ChipperReason.DiscSlow;
        return CommonReason.None;
    }

    private bool ReverseIfAsked(int speedPercent)
    {
        // The bar stops a reverse too. After that only a new press of the button by the chute frees whoever is caught.
        bool isBarred = _guards.IsBarStruck || (Demand.IsJog && (Faults.Active[1] & BarFaults) != 0);
        if (isBarred) Demand.Block(ChipperMotion.Reverse, ChipperReason.StopBar);
        bool isReversing = (Demand.Allowed & ChipperMotion.Reverse) != 0;
        EndFeed(isReversing ? ChipperPhase.Reversing : ChipperPhase.Idle);
        if (isReversing) _roller.Turn(-_design.FullFeedMmps * speedPercent / 100);
        return isReversing;
    }

    private void EndFeed(ChipperPhase phase)
    {
        if (_isLatched) _job.Finish();
        _isLatched = IsBusy = false;
        _feed.End(phase);
    }
}
