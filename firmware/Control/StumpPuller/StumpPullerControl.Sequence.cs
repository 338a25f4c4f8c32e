namespace AttachmentController.Control.StumpPuller;

// Grip, leg and lift: what the gripper holds, and the interlocks that follow from it.
internal sealed partial class StumpPullerControl
{
    // The lift meets its greatest pull or tilt at this opening, so that it can stop in time.
    private const int LastPullPermille = 50;

    private readonly WorkingLimits _limits;
    private readonly PullJob _job;
    private readonly ValveBank _valves;

    private bool IsLegDown => _kept[Kept.IsLegSet] != 0 && 4 * _values[Sensor.LegPressure] >= _limits.LegSetDbar;

    private int RisenDmm => _values[Sensor.Lift] - _kept[Kept.LiftDmm];

    private bool IsSteep
    {
        get
        {
            int mostCdeg = _limits.SlopeCdeg;
            int pitchCdeg = _kept[Kept.PitchCdeg];
            int rollCdeg = _kept[Kept.RollCdeg];
            return pitchCdeg > mostCdeg || -pitchCdeg > mostCdeg || rollCdeg > mostCdeg || -rollCdeg > mostCdeg;
        }
    }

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

    /// <param name="pullN">The load pin.</param>
    /// <param name="isFixed">The gripper holds something that is, or may be, fast in the ground.</param>
    private void GuardLoad(int pullN, bool isFixed)
    {
        if (pullN > WorkingLimits.LoadedN && (Demand.Asked & Motion.GripOpen) != 0) Demand.Block(Motion.GripOpen, Reason.UnderLoad);
        if (!isFixed) return;
        if (pullN > WorkingLimits.CarryN) Demand.Block(Motion.LegUp, Reason.UnderLoad);
        Demand.Block(Motion.Sideways, Reason.Pulling);
    }

    private void GuardFreePiece(int pullN)
    {
        // Lowering takes the pull away, and with it the only sign that roots still hold the piece.
        if (pullN > WorkingLimits.CarryN && (Demand.Allowed & Motion.LiftDown) != 0) _kept[Kept.Hold] = (int)Hold.Rooted;

        // A light piece is within the load pin's doubt, so well above where it stood it must be seen to rest.
        if ((Demand.Allowed & Motion.GripOpen) == 0) return;
        if (RisenDmm > _limits.LooseDmm && 2 * pullN > WorkingLimits.LandedN) Demand.Block(Motion.GripOpen, Reason.UnderLoad);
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

    /// <summary>Lifts against something fixed. False if an interlock refuses.</summary>
    private bool TryPull(int hold, int pullN)
    {
        WorkingLimits limits = _limits;
        Demand demand = Demand;
        bool isLegDown = IsLegDown;
        int tiltCdeg = TiltChangeCdeg();
        if (hold == (int)Hold.Empty || (demand.Allowed & Motion.GripOpen) != 0)
        {
            demand.Block(Motion.LiftUp, Reason.NoGrip);
            return false;
        }

        if (IsSteep) demand.Block(Motion.LiftUp, Reason.Slope);
        if (tiltCdeg > limits.TiltChangeCdeg) demand.Block(Motion.LiftUp, GiveUp(Outcome.Tilt, Reason.Tilt));
        if (pullN >= limits.PullN) demand.Block(Motion.LiftUp, GiveUp(Outcome.TooLarge, Reason.TooLarge));
        if (pullN >= limits.PullWithoutLegN && !isLegDown) demand.Block(Motion.LiftUp, Reason.LegNeeded);
        if (hold == (int)Hold.Rooted) WatchRoots(pullN);
        if ((demand.Allowed & Motion.LiftUp) == 0) return false;

        // The fingers go on closing meanwhile, and the lift follows when they have their pressure.
        if (_values[Sensor.GripPressure] < limits.GripMinDbar) demand.Pause(Motion.LiftUp, Reason.NoGrip);
        int mostN = isLegDown ? limits.PullN : limits.PullWithoutLegN;
        bool isTilting = 2 * tiltCdeg > limits.TiltChangeCdeg;
        int permille = isTilting ? LastPullPermille : Numbers.Between(pullN, mostN >> 1, mostN, limits.PullPermille, LastPullPermille);
        _valves.Pull(permille, LiftDbar(isLegDown ? limits.BackupN : limits.BackupWithoutLegN), ElapsedMs);
        return true;
    }

    private void WatchRoots(int pullN)
    {
        PullJob job = _job;
        if (pullN > job.PeakN) job.PeakN = pullN;
        bool hasCollapsed = job.PeakN > WorkingLimits.CarryN && 100 * pullN < job.PeakN * _limits.BreakFreePercent;
        bool isLoose = pullN < WorkingLimits.CarryN && RisenDmm > _limits.LooseDmm;
        if (!hasCollapsed && !isLoose) return;

        // Either way the lift would now speed up under the operator's hand. But roots tear over some way, and a pull that
        // falls sooner is the rebound of a lift that the fingers caught on the move.
        bool isFree = RisenDmm >= _limits.TornDmm;
        Demand.Block(Motion.LiftUp, isFree ? Reason.BrokeFree : CommonReason.PressAgain);
        if (!isFree) return;
        _kept[Kept.Hold] = (int)Hold.Free;
        if (job.Outcome != Outcome.Freed) _kept[Kept.PiecesPulled]++;
        job.Outcome = Outcome.Freed;
    }

    private int LiftDbar(int pullN)
    {
        int dbar = _linkage.PressureDbar(pullN);
        return dbar < _limits.LiftCeilingDbar ? dbar : _limits.LiftCeilingDbar;
    }

    private int GiveUp(Outcome outcome, int reason)
    {
        if (_job.Outcome != Outcome.Freed) _job.Outcome = outcome;
        return reason;
    }

    private int TiltChangeCdeg()
    {
        int pitchCdeg = _values[Sensor.Pitch] - _kept[Kept.PitchCdeg];

        // Roll counts double: the track is narrow, and once a wheel lifts the bent arm throws the tractor further.
        int rollCdeg = 2 * (_values[Sensor.Roll] - _kept[Kept.RollCdeg]);
        if (rollCdeg < 0) rollCdeg = -rollCdeg;
        return pitchCdeg > rollCdeg ? pitchCdeg : rollCdeg;
    }
}
