namespace AttachmentController.Control.StumpPuller;

// Grip, leg and lift: what the gripper holds, and the interlocks that follow from it.
internal sealed partial class StumpPullerControl
{
    // The lift meets its greatest pull at this opening, so that it can stop in time.
    private const int LastPullPermille = 50;

    private readonly WorkingLimits _limits;
    private readonly PullJob _job;
    private readonly ValveBank _valves;

    private bool IsLegDown => _kept[Kept.IsLegSet] != 0 && 4 * _values[Sensor.LegPressure] >= _limits.LegSetDbar;

    private void TrackHold()
    {
        int[] values = _values;
        int[] kept = _kept;
        int gripDbar = values[Sensor.GripPressure];
        if (kept[Kept.Hold] == (int)Hold.Empty)
        {
            // Opening fingers push their oil out against some pressure too.
            if (2 * gripDbar < _limits.GripMinDbar || (_valves.Driven & Motion.GripOpen) != 0) return;
            kept[Kept.Hold] = (int)Hold.Rooted;
            kept[Kept.PitchCdeg] = values[Sensor.Pitch];
            kept[Kept.RollCdeg] = values[Sensor.Roll];
            kept[Kept.LiftDmm] = values[Sensor.Lift];
        }
        else if (4 * gripDbar < _limits.GripMinDbar)
        {
            kept[Kept.Hold] = (int)Hold.Empty;
            _job.Finish();
        }
        else
        {
            _job.Count(values[Sensor.Pull], ElapsedMs);
        }
    }

    private void GuardLevers()
    {
        Demand demand = Demand;
        int asked = demand.Asked;
        int opposed = asked & (asked >> 1) & Motion.Extending;
        if (opposed != 0) demand.Block(3 * opposed, CommonReason.OpposingControls);
        if ((asked & Motion.Leg) == 0) return;
        if ((Contacts.Closed & Contact.LegUnpinned) == 0) demand.Block(Motion.LegDown, Reason.LegPinned);

        // They share a reducing valve, and the leg's pressure would not move them.
        if ((demand.Allowed & Motion.Leg) != 0) demand.Block(Motion.Sideways, Reason.LegFirst);
    }

    private void GuardLoad(int pullN, bool isRooted)
    {
        if (pullN > WorkingLimits.LoadedN) Demand.Block(Motion.GripOpen, Reason.UnderLoad);
        if (pullN > WorkingLimits.CarryN) Demand.Block(Motion.LegUp, Reason.UnderLoad);
        if (pullN > WorkingLimits.CarryN || isRooted) Demand.Block(Motion.Sideways, Reason.Pulling);
    }

    /// <summary>Three motions end by themselves where they meet something.</summary>
    private void EndAtContact()
    {
        int[] values = _values;
        if (values[Sensor.GripPressure] >= _limits.GripDoneDbar) Demand.Block(Motion.GripClose, Reason.Gripped);
        if (values[Sensor.Pull] < WorkingLimits.LandedN) Demand.Block(Motion.LiftDown, Reason.Landed);
        if (values[Sensor.LegPressure] < _limits.LegSetDbar) return;
        Demand.Block(Motion.LegDown, Reason.LegSet);
        if ((_valves.Driven & Motion.LegDown) != 0) _kept[Kept.IsLegSet] = 1;
    }

    /// <summary>Decides whether the lift may rise, how fast and with what pressure.</summary>
    private void GuardLifting()
    {
        int hold = _kept[Kept.Hold];
        bool isHeavy = _values[Sensor.Pull] > WorkingLimits.CarryN;
        bool isLettingGo = (Demand.Allowed & Motion.GripOpen) != 0;
        if (hold == (int)Hold.Empty ? isHeavy : isLettingGo) Demand.Block(Motion.LiftUp, Reason.NoGrip);
        if (hold == (int)Hold.Rooted || (hold == (int)Hold.Free && isHeavy)) Pull(hold == (int)Hold.Rooted);
        else SetLift(1000, WorkingLimits.CarryCeilingN, false);
    }

    private void Pull(bool isRooted)
    {
        WorkingLimits limits = _limits;
        int[] values = _values;
        int pullN = values[Sensor.Pull];
        bool isLegDown = IsLegDown;
        int mostN = isLegDown ? limits.PullN : limits.PullWithoutLegN;
        int slopeCdeg = limits.SlopeCdeg;
        int pitchCdeg = _kept[Kept.PitchCdeg];
        int rollCdeg = _kept[Kept.RollCdeg];
        bool isSteep = pitchCdeg > slopeCdeg || -pitchCdeg > slopeCdeg || rollCdeg > slopeCdeg || -rollCdeg > slopeCdeg;
        if (isSteep) Demand.Block(Motion.LiftUp, Reason.Slope);
        if (TiltChangeCdeg() > limits.TiltChangeCdeg) Demand.Block(Motion.LiftUp, GiveUp(Outcome.Tilt, Reason.Tilt));
        if (pullN >= limits.PullN) Demand.Block(Motion.LiftUp, GiveUp(Outcome.TooLarge, Reason.TooLarge));
        if (pullN >= limits.PullWithoutLegN && !isLegDown) Demand.Block(Motion.LiftUp, Reason.LegNeeded);
        if (isRooted) WatchRoots(pullN);
        int permille = Numbers.Between(pullN, mostN >> 1, mostN, limits.PullPermille, LastPullPermille);
        SetLift(permille, isLegDown ? limits.BackupN : limits.BackupWithoutLegN, (Demand.Allowed & Motion.LiftUp) != 0);

        // The fingers go on closing meanwhile, and the lift follows when they have their pressure.
        if (values[Sensor.GripPressure] < limits.GripMinDbar) Demand.Pause(Motion.LiftUp, Reason.NoGrip);
    }

    private void WatchRoots(int pullN)
    {
        PullJob job = _job;
        if (pullN > job.PeakN) job.PeakN = pullN;
        bool hasCollapsed = job.PeakN > WorkingLimits.CarryN && 100 * pullN < job.PeakN * _limits.BreakFreePercent;
        bool isLoose = pullN < WorkingLimits.CarryN && _values[Sensor.Lift] - _kept[Kept.LiftDmm] > _limits.LooseDmm;
        if (!hasCollapsed && !isLoose) return;

        // Either way the lift would now speed up under the operator's hand.
        Demand.Block(Motion.LiftUp, Reason.BrokeFree);
        _kept[Kept.Hold] = (int)Hold.Free;
        _kept[Kept.PiecesPulled]++;
        job.Outcome = Outcome.Freed;
    }

    private void SetLift(int permille, int pullN, bool feedsGrip)
    {
        ValveBank valves = _valves;
        int dbar = _linkage.PressureDbar(pullN);
        valves.LiftPermille = permille;
        valves.LiftDbar = dbar < _limits.LiftCeilingDbar ? dbar : _limits.LiftCeilingDbar;
        valves.FeedsGrip = feedsGrip;
    }

    private int GiveUp(Outcome outcome, int reason)
    {
        if (_job.Outcome != Outcome.Freed) _job.Outcome = outcome;
        return reason;
    }

    private int TiltChangeCdeg()
    {
        int pitchCdeg = _values[Sensor.Pitch] - _kept[Kept.PitchCdeg];
        int rollCdeg = _values[Sensor.Roll] - _kept[Kept.RollCdeg];
        if (rollCdeg < 0) rollCdeg = -rollCdeg;
        return pitchCdeg > rollCdeg ? pitchCdeg : rollCdeg;
    }
}
