namespace AttachmentController.Control.PostDriver;

// The levers, plumbing and recovery mode.
internal sealed partial class PostDriverControl
{
    private const int JogPermille = 400;
    private const int RecoveryPermille = 250;

    // Both hands are needed within 300 mm of the post's top. The rest is the way that the mast needs to stop.
    private const int TwoHandZoneDmm = 3200;

    // Plumbing outwards brings the head down. Even with both hands it stops this far above the post.
    private const int TiltGapDmm = 200;

    // A mast this close to its lean is left alone; one that is moved goes all the way.
    private const int PlumbCdeg = 25;
    private const int PlumbDoneCdeg = 6;
    private const int PlumbPermillePerCdeg = 4;
    private const int LeanMismatchCdeg = 200;

    private readonly int _slewRampMs;

    // The tilt that brings the head down no faster than the mast does.
    private readonly int _plumbOutPermille;
    private int _slewingMs;
    private int _plumbDirection;
    private int _plumbFallCdeg;

    private void Position(int motion)
    {
        Stroke stroke = _cylinders.Of(motion);
        int permille = Demand.IsJog && _leverPermille > JogPermille ? JogPermille : _leverPermille;
        if (motion == Motion.MastDown) GuardLowering();
        else if (motion != Motion.MastUp) GuardSideways(motion);
        if (motion >= Motion.SlewLeft) permille = GuardSlew(stroke.Direction, permille);
        _step = Step.Positioning;
        if (!Move(stroke, permille)) Demand.Block(motion, Reason.EndOfStroke);
    }

    private void GuardLowering()
    {
        bool isNear = _values[Sensor.Mast] < _post.NewTopDmm + _post.ToleranceDmm + TwoHandZoneDmm || _kept[Kept.IsOverPost] != 0;
        if (isNear) Demand.Block(Motion.MastDown, Reason.NearPost);
    }

    /// <summary>Applies the interlocks of a sideways motion to whichever control asks for it.</summary>
    private void GuardSideways(int motion)
    {
        int asked = Demand.Asked;
        int gapDmm = _values[Sensor.Mast] - _post.NewTopDmm;
        bool isPlumbingOut = motion == Motion.TiltOut && asked == Motion.Drive;

        // Lower than this the head would have met a new post. A sensor that has yet to find one may read low, and gets a wide margin.
        int lowestTopDmm = _post.NewTopDmm - _post.ToleranceDmm;
        bool mayBeAbovePost = _values[Sensor.Mast] > (_post.IsHeightProven ? lowestTopDmm : lowestTopDmm / 2);
        bool isTooClose = isPlumbingOut ? gapDmm < TiltGapDmm : motion != Motion.TiltIn && !_post.IsClearOf(_post.NewTopDmm);
        int leanCdeg = motion == Motion.TiltOut ? _values[Sensor.Lean] : motion == Motion.TiltIn ? -_values[Sensor.Lean] : 0;
        if (_kept[Kept.IsOverPost] != 0) Demand.Block(asked, Reason.HeadOnPost);
        if (motion == Motion.TiltOut && !isPlumbingOut && IsInTwoHandZone()) Demand.Block(asked, Reason.NearPost);
        if (mayBeAbovePost && isTooClose) Demand.Block(asked, _values[Sensor.Mast] > lowestTopDmm ? Reason.HeadNotClear : Reason.HalfRaised);
        if (leanCdeg > _design.TiltRangeCdeg + PlumbCdeg) Demand.Block(asked, Reason.LeanLimit);
        if (motion == Motion.ReachOut && Faults.IsActive(Fault.SideSlope)) Demand.Block(asked, Reason.SlewPin);

        // Whatever post stood under the head is somewhere else now.
        if (Demand.Allowed != 0) _kept[Kept.HasPost] = 0;
    }

    /// <summary>Tilting out lowers the head as the mast does: onto a new post, or onto the one that was driven last.</summary>
    private bool IsInTwoHandZone() => IsJustAbove(_post.NewTopDmm) || (_kept[Kept.TopDmm] != 0 && IsJustAbove(_kept[Kept.TopDmm]));

    private bool IsJustAbove(int topDmm)
    {
        int gapDmm = _values[Sensor.Mast] - topDmm;
        return gapDmm > -_post.ToleranceDmm && gapDmm < _post.ToleranceDmm + TwoHandZoneDmm;
    }

    private int GuardSlew(int direction, int permille)
    {
        if (_step == Step.Idle)
        {
            _side.Mark();
            _slewingMs = 0;
        }

        int allowed = _side.AllowedPermille(direction);
        if (allowed == 0) Demand.Block(Motion.Slew, Reason.SlewPin);
        if (!_side.Follows()) Faults.Raise(Fault.LeanMismatch);

        // The pins are sized for this acceleration.
        if (_slewingMs < _slewRampMs) _slewingMs += ElapsedMs;
        int ramped = 1000 * _slewingMs / _slewRampMs;
        if (ramped < permille) permille = ramped;
        return allowed < permille ? allowed : permille;
    }

    private void PlumbByButton()
    {
        if (_step != Step.Plumbing) BeginPlumbing();
        if (!Plumb()) Demand.Block(Motion.Plumb, Faults.IsActive(Fault.LeanRemains) ? Reason.EndOfStroke : Reason.Plumb);
    }

    private void BeginPlumbing()
    {
        _step = Step.Plumbing;
        _plumbDirection = _kept[Kept.LeanCdeg] > _values[Sensor.Lean] ? 1 : -1;
        _plumbFallCdeg = _values[Sensor.Lean] - _values[Sensor.Tilt];
    }

    /// <summary>Tilts one way only, so that it cannot hunt. False once the mast is as near to its lean as it can get.</summary>
    private bool Plumb()
    {
        int leanCdeg = _values[Sensor.Lean];
        int leftCdeg = (_kept[Kept.LeanCdeg] - leanCdeg) * _plumbDirection;
        if (leftCdeg <= PlumbDoneCdeg) return false;
        GuardSideways(_plumbDirection > 0 ? Motion.TiltOut : Motion.TiltIn);
        if (Numbers.Abs(leanCdeg - _values[Sensor.Tilt] - _plumbFallCdeg) > LeanMismatchCdeg) Faults.Raise(Fault.LeanMismatch);
        int most = Numbers.Min(Demand.IsJog ? JogPermille : 1000, _plumbDirection > 0 ? _plumbOutPermille : 1000);
        int permille = Numbers.Clamp(leftCdeg * PlumbPermillePerCdeg, SoftAxis.CreepPermille, most);
        return Move(_plumbDirection > 0 ? _cylinders.TiltOut : _cylinders.TiltIn, permille);
    }

    /// <summary>Recovery mode trusts no position. It is slow enough for the end stops, never strikes, and lowers the head only on both hands.</summary>
    private void Creep(int motion)
    {
        bool isOnPost = (Contacts.Closed & Contact.OnPost) != 0 || ((Sensors.Failed & (1 << Sensor.Crowd)) == 0 && _post.IsTouching);
        Stroke stroke = motion > Motion.SlewRight ? _cylinders.Down : _cylinders.Of(motion);
        int direction = stroke.Direction;
        if ((motion & (Motion.MastDown | Motion.TiltOut | Motion.Plumb)) != 0) Demand.Block(motion, CommonReason.NotInRecovery);
        if (isOnPost && motion != Motion.MastUp) Demand.Block(motion, Reason.HeadOnPost);
        bool isSlopeKnown = (Sensors.Failed & (1 << Sensor.Lean | 1 << Sensor.CrossLean | 1 << Sensor.Tilt)) == 0;
        if ((motion & Motion.Slew) != 0 && isSlopeKnown && _side.AllowedPermille(direction) == 0) Demand.Block(motion, Reason.SlewPin);
        if (Demand.Allowed == 0) return;
        _step = Step.Positioning;
        Supply(stroke);
        Gate.Drive(stroke.Axis.Index, direction * RecoveryPermille);
    }

    /// <summary>Drives a stroke under its pressure limit, unless something has stopped it. False at the soft end.</summary>
    private bool Move(Stroke stroke, int permille)
    {
        if (Demand.Allowed == 0 || Faults.Worst != Reaction.None) return true;
        SoftAxis axis = stroke.Axis;
        int direction = stroke.Direction;
        int position = _values[axis.Index];
        int most = axis.AllowedPermille(position, direction);
        if (most == 0) return false;
        if (stroke == _cylinders.TiltOut) most = Numbers.Min(most, TiltOutPermille());
        if (_setDbar == 0) Supply(stroke);
        int granted = direction * Gate.Drive(axis.Index, direction * (permille < most ? permille : most));
        if (granted == 0) return true;
        _drivenValve = axis.Index;
        Response response = axis.Follow(position, direction, granted, ElapsedMs);
        if (response == Response.Stalled) Demand.Block(Demand.Asked, Reason.Stalled);
        if (axis.Index == Valve.Mast && _mastCheck.KeepsStalling(position, response == Response.Stalled)) Faults.Raise(Fault.MastMismatch);
        if (response == Response.WrongWay) Faults.Raise(Fault.UnaskedMotion);
        if (stroke == _cylinders.Up && MastForceN() > _design.Mast.PushLimitN) Faults.Raise(Fault.MastOverload);
        return true;
    }

    /// <summary>At full lean the weight alone nearly uses up the pivot, which leaves little for stopping.</summary>
    private int TiltOutPermille() => Numbers.Between(_values[Sensor.Lean], 0, _design.TiltRangeCdeg, 1000, SoftAxis.CreepPermille);

    private void Supply(Stroke stroke)
    {
        _setDbar = stroke.SetDbar;
        Sensors.Watched = stroke.Watched;
        Gate.SetPressure(Valve.Reducer, stroke.ReducerPermille);
    }

    private int MastForceN() =>
        (_values[Sensor.MastCap] * _design.Mast.PistonMm2 - _values[Sensor.MastRod] * _design.Mast.AnnulusMm2) / 100;
}
