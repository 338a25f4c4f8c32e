using AttachmentController.Sizing.PostDriver;

namespace AttachmentController.Control.PostDriver;

/// <summary>The post driver. One function moves at a time, as all four cylinders share the valve that limits their pressure.</summary>
internal sealed partial class PostDriverControl : Attachment
{
    private readonly PostDriverDesign _design;
    private readonly int[] _values;
    private readonly int[] _kept;
    private readonly Cylinders _cylinders;
    private readonly TwoHandControl _hands = new();
    private readonly CrowdLoop _crowd;
    private readonly Hammer _hammer;
    private readonly PostTracker _post;
    private readonly SideSlope _side;
    private readonly MastCheck _mastCheck;
    private readonly int _leverPermille;
    private readonly int _loadingGapDmm;
    private readonly int _hammerMinDbar;
    private readonly int _oilMinDc;
    private readonly int _oilMaxDc;
    private readonly int _crowdSwitchN;
    private Step _step;

    // Why the control that is held was refused. It stays on the screen until the control is released.
    private int _refusal;

    // What the last cycle drove: a valve or -1, and the pressure set for it or 0 with the supply off.
    private int _drivenValve = -1;
    private int _setDbar;

    internal PostDriverControl(PostDriverProfile profile, PostDriverDesign design, Controller controller) : base(controller)
    {
        _design = design;
        _values = Sensors.Values;
        _kept = Records.Retained;
        _cylinders = new Cylinders(profile, design);
        _crowd = new CrowdLoop(profile, design);
        _hammer = new Hammer(profile, design);
        _post = new PostTracker(profile, design, controller, _cylinders.Mast.High - Cylinders.SoftEndDmm / 2);
        _side = new SideSlope(design, _values);
        _mastCheck = new MastCheck(design.Mast.StrokeMm);
        _leverPermille = profile.Settings.LeverSpeedPercent.Times(10);
        _loadingGapDmm = profile.Settings.LoadingGapMm.Times(10);
        _hammerMinDbar = profile.HammerMinBar.Times(10);
        _oilMinDc = profile.Settings.OilMinC.Times(10);
        _oilMaxDc = profile.Settings.OilMaxC.Times(10);
        _crowdSwitchN = profile.Fittings.CrowdSwitchN.Whole;
        _slewRampMs = design.SlewRampMs;
        _plumbOutPermille = Numbers.Clamp(design.TiltNearPostPermille, SoftAxis.CreepPermille, 1000);
        AdoptProfilePost(profile.PostLengthMm.Whole);
        ChoosePost();
    }

    internal override int Phase => (int)_step;

    internal override int ReadControls()
    {
        // A lever counts only while its second pole agrees, so a welded contact cannot keep a motion going.
        int closed = Contacts.Closed;
        int levers = (closed & Contact.LeversAtRest) == 0 || Supervisor.IsRecovering ? (closed >> Definition.LeverShift) & Motion.Levers : 0;
        return (closed & TwoHandControl.Buttons) == 0 ? levers : levers | Motion.Drive;
    }

    internal override void Work()
    {
        int motion = Choose();
        if (motion == Motion.Drive) DrivePost();
        else if (motion == Motion.Plumb) PlumbByButton();
        else if (motion != 0) Position(motion);
        Conclude();
    }

    internal override void Recover()
    {
        int motion = Choose();
        if (motion != 0) Creep(motion);
        Conclude();
    }

    internal override void Rest()
    {
        _step = Step.Idle;
        _refusal = CommonReason.None;
        _post.IsHeightProven = false;
        IsBusy = false;
    }

    internal override void OnRetainedSet(int index)
    {
        if (index != Kept.PostLengthMm) return;
        _kept[Kept.HasPost] = 0;
        ChoosePost();
    }

    internal override void Keep(Snapshot snapshot)
    {
        _step = (Step)snapshot.Mode((int)_step);
        _refusal = snapshot.Value(_refusal);
        _drivenValve = snapshot.Mode(_drivenValve);
        _setDbar = snapshot.Value(_setDbar);
        _floorDmm = snapshot.Value(_floorDmm);
        _giveUpDmm = snapshot.Value(_giveUpDmm);
        _plumbDirection = snapshot.Mode(_plumbDirection);
        _plumbFallCdeg = snapshot.Value(_plumbFallCdeg);
        _slewingMs = snapshot.Timer(_slewingMs);
        _isOilOutOfRange = snapshot.Flag(_isOilOutOfRange);
        _cylinders.Keep(snapshot);
        _hands.Keep(snapshot);
        _crowd.Keep(snapshot);
        _hammer.Keep(snapshot);
        _post.Keep(snapshot);
        _side.Keep(snapshot);
        _mastCheck.Keep(snapshot);
        _leverMismatch.Keep(snapshot);
        _crowdMismatch.Keep(snapshot);
        _galleryHigh.Keep(snapshot);
        _lowPressure.Keep(snapshot);
    }

    /// <summary>A profile with another post replaces the job entered, with the usual depth of a third.</summary>
    private void AdoptProfilePost(int lengthMm)
    {
        if (_kept[Kept.ProfilePostMm] == lengthMm) return;
        _kept[Kept.ProfilePostMm] = lengthMm;
        _kept[Kept.PostLengthMm] = lengthMm;
        _kept[Kept.DepthMm] = lengthMm / 3;
        _kept[Kept.HasPost] = 0;
    }

    private void ChoosePost()
    {
        _crowd.ChoosePost(_kept[Kept.PostLengthMm]);

        // With the mast right down, the post runs out from under the spring until too little crowd is left to strike.
        _floorDmm = _cylinders.Mast.Low + _post.SpringDmm(_crowd.LeastN) + Cylinders.SoftEndDmm;
    }

    /// <summary>The one motion that may go on to its own interlocks, or 0.</summary>
    private int Choose()
    {
        Demand demand = Demand;
        int asked = demand.Asked;
        if (asked == 0) return 0;
        if (demand.Allowed != asked) demand.Explain(_refusal);
        if ((asked & (asked - 1)) != 0) demand.Block(asked, CommonReason.OpposingControls);
        if (asked != Motion.Drive) return demand.Allowed;
        if (Faults.IsActive(Fault.HandMismatch)) demand.Block(Motion.Drive, CommonReason.Fault);
        if (!_hands.IsHeld && !_hands.IsWaiting) demand.Block(Motion.Drive, Reason.BothHands);
        if (_hands.IsWaiting) demand.Pause(Motion.Drive, Reason.BothHands);
        if (_cylinders.Slew.IsCoasting) demand.Pause(Motion.Drive, Reason.BoomSwinging);
        return demand.Allowed;
    }

    private void Conclude()
    {
        _refusal = Demand.Reason;
        if (Demand.Allowed == 0) _step = Step.Idle;
        IsBusy = _step != Step.Idle;
    }
}
