using AttachmentController.Sizing.StumpPuller;

namespace AttachmentController.Control.StumpPuller;

/// <summary>The stump puller. Every motion is held on its own lever, and the interlocks put them in order: grip, leg, lift.</summary>
internal sealed partial class StumpPullerControl : Attachment
{
    private readonly StumpPullerDesign _design;
    private readonly int[] _values;
    private readonly int[] _kept;
    private readonly Linkage _linkage;

    // Why a control that is held was refused. It stays on the screen until the control is released.
    private int _refusal;

    internal StumpPullerControl(StumpPullerProfile profile, StumpPullerDesign design, Controller controller) : base(controller)
    {
        _design = design;
        _values = Sensors.Values;
        _kept = Records.Retained;
        _linkage = new Linkage(profile, design, _values);
        _limits = new WorkingLimits(profile, design, _linkage);
        _job = new PullJob(Records);
        _valves = new ValveBank(profile, design, _limits, controller);
        AdoptProfileStump(profile.StumpDiameterCm.Whole);
    }

    internal override int Phase => (int)CurrentStep();

    internal override int ReadControls()
    {
        // A lever counts only while its second pole agrees, so a welded contact cannot keep a motion going.
        int closed = Contacts.Closed;
        int resting = Supervisor.IsRecovering ? 0 : (closed >> Contact.RestShift) & Motion.Extending;
        return (closed >> Definition.LeverShift) & Motion.All & ~(3 * resting);
    }

    internal override void Work()
    {
        Demand demand = Demand;
        if (demand.Asked == 0)
        {
            Rest();
            return;
        }

        GuardLevers();
        int hold = _kept[Kept.Hold];
        int pullN = _values[Sensor.Pull];
        bool isFixed = hold == (int)Hold.Rooted || pullN > WorkingLimits.CarryN;
        GuardLoad(pullN, isFixed);
        if ((demand.Allowed & (Motion.GripOpen | Motion.LiftDown)) != 0 && hold == (int)Hold.Free) GuardFreePiece(pullN);
        if ((demand.Allowed & (Motion.GripClose | Motion.LiftDown | Motion.LegDown)) != 0) EndAtContact();
        if (!isFixed || (demand.Allowed & Motion.LiftUp) == 0 || !TryPull(hold, pullN))
        {
            _job.PeakN = 0;
            _valves.Move(ElapsedMs);
        }

        Conclude();
    }

    /// <summary>Recovery mode trusts no position. It moves one function, slowly enough for the end stops, and cannot pull.</summary>
    internal override void Recover()
    {
        Demand demand = Demand;
        GuardLevers();
        if ((demand.Asked & (demand.Asked - 1)) != 0) demand.Block(Motion.All, CommonReason.NotInRecovery);
        bool isPullKnown = (Sensors.Failed & (1 << Sensor.Pull)) == 0 && !Faults.IsActive(Fault.PullMismatch);
        if (isPullKnown) GuardLoad(_values[Sensor.Pull], _values[Sensor.Pull] > WorkingLimits.CarryN);
        bool isGripKnown = (Sensors.Failed & (1 << Sensor.GripPressure)) == 0 && !Faults.IsActive(Fault.GripMismatch);
        if (isGripKnown && _kept[Kept.Hold] == (int)Hold.Rooted) demand.Block(Motion.Sideways, Reason.Pulling);
        _valves.Creep(demand.Allowed);
        Conclude();
    }

    internal override void Rest()
    {
        _valves.Rest();
        _job.PeakN = 0;
        _refusal = CommonReason.None;
    }

    internal override void Keep(Snapshot snapshot)
    {
        _refusal = snapshot.Value(_refusal);
        _turn = snapshot.Mode(_turn);
        _linkage.Keep(snapshot);
        _valves.Keep(snapshot);
        _job.Keep(snapshot);
        _leverMismatch.Keep(snapshot);
        _switchMismatch.Keep(snapshot);
        _pullMismatch.Keep(snapshot);
        _gripMismatch.Keep(snapshot);
        _galleryHigh.Keep(snapshot);
    }

    /// <summary>A profile with another stump replaces the diameter entered.</summary>
    private void AdoptProfileStump(int diameterCm)
    {
        if (_kept[Kept.ProfileCm] == diameterCm) return;
        _kept[Kept.ProfileCm] = diameterCm;
        _kept[Kept.DiameterCm] = diameterCm;
    }

    private void Conclude()
    {
        Demand demand = Demand;
        if (demand.Allowed != demand.Asked) demand.Explain(_refusal);
        _refusal = demand.Reason;
    }

    private Step CurrentStep()
    {
        int driven = _valves.Driven;
        int hold = _kept[Kept.Hold];
        if (hold == (int)Hold.Free) return Step.Carrying;
        if (hold == (int)Hold.Rooted && (driven & Motion.LiftUp) != 0) return Step.Pulling;
        if ((driven & Motion.GripClose) != 0) return Step.Gripping;
        if ((driven & Motion.LegDown) != 0) return Step.Propping;
        return hold == (int)Hold.Rooted ? Step.Gripped : driven != 0 ? Step.Positioning : Step.Idle;
    }
}
