namespace AttachmentController.Control.PostDriver;

// Driving a post. It runs only while both hands are on the control, and a new press carries on from wherever the head is.
internal sealed partial class PostDriverControl
{
    // The blow that is on its way when the valve shuts.
    private const int LastBlowDmm = 10;

    // A post this near its depth is finished, and is not struck again.
    private const int DeepEnoughDmm = 60;

    // Less than this is the load cell's noise, and would only make the valve chatter.
    private const int LeastPermille = 50;

    private readonly OnDelay _lowPressure = new(500);

    // The lowest that a post's top can be driven.
    private int _floorDmm;

    // Lowering ends here if it has met no post.
    private int _giveUpDmm;

    private void DrivePost()
    {
        if (_step == Step.Idle) BeginDriving();
        switch (_step)
        {
            case Step.Plumbing:
                if (!Plumb()) BeginLowering();
                break;
            case Step.Lowering:
                Lower();
                break;
            case Step.Crowding:
            case Step.Pausing:
                BuildCrowd();
                break;
            case Step.Striking:
                Strike();
                break;
            case Step.Raising:
                Raise();
                break;
        }
    }

    private void BeginDriving()
    {
        bool isOverPost = _kept[Kept.IsOverPost] != 0;
        bool isAboveNewPost = _values[Sensor.Mast] > _post.NewTopDmm - _post.ToleranceDmm;
        if (isOverPost && IsFinished()) _step = Step.Raising;
        else if (!isOverPost && isAboveNewPost && Numbers.Abs(_values[Sensor.Lean] - _kept[Kept.LeanCdeg]) > PlumbCdeg) BeginPlumbing();
        else BeginLowering();
    }

    private void BeginLowering()
    {
        _step = Step.Lowering;
        bool isUnfinished = _kept[Kept.HasPost] != 0 && !IsFinished();
        _giveUpDmm = (isUnfinished ? _kept[Kept.TopDmm] : _post.NewTopDmm) - _post.ToleranceDmm - Cylinders.SoftEndDmm;

        // From below that height the operator is parking the mast.
        if (_values[Sensor.Mast] <= _giveUpDmm + Cylinders.SoftEndDmm / 2) _giveUpDmm = int.MinValue;
    }

    private void Lower()
    {
        if (_post.IsTouching)
        {
            _step = IsFinished() ? Step.Raising : Step.Crowding;
            _hammer.ExpectGainFrom(_post.DepthDmm);
            _lowPressure.Update(false, ElapsedMs);
            if (_step == Step.Crowding) BuildCrowd();
            return;
        }

        if (_values[Sensor.Mast] <= _giveUpDmm) Demand.Block(Motion.Drive, Reason.NoPost);
        if (!Move(_cylinders.Down, _crowd.ApproachPermille)) Demand.Block(Motion.Drive, Reason.EndOfStroke);
    }

    private void BuildCrowd()
    {
        bool hasPressure = _values[Sensor.Supply] >= _hammerMinDbar;
        if (_lowPressure.Update(!hasPressure, ElapsedMs)) Demand.Block(Motion.Drive, Reason.LowPressure);
        if (!_post.IsTouching) Demand.Block(Motion.Drive, Reason.NoPost);
        if (_kept[Kept.HasPost] == 0) Demand.Block(Motion.Drive, Reason.WrongHeight);
        bool isRightDown = !Crowd(false);
        int crowdN = _values[Sensor.Crowd];
        bool hasCrowd = crowdN >= (isRightDown ? _crowd.LeastN : _crowd.StartN);
        if (_hammer.StrikeLeftMs == 0) Demand.Explain(Reason.StrikePause);
        _step = _hammer.StrikeLeftMs == 0 ? Step.Pausing : hasCrowd && hasPressure ? Step.Striking : Step.Crowding;
    }

    private void Strike()
    {
        int depthDmm = _post.DepthDmm;
        bool isDeep = depthDmm >= 10 * _kept[Kept.DepthMm] - LastBlowDmm;
        if (isDeep || _kept[Kept.TopDmm] <= _floorDmm)
        {
            _post.Outcome = isDeep ? Outcome.Depth : Outcome.Travel;
            _step = Step.Raising;
            return;
        }

        _post.NoteBlows();
        if (_hammer.IsRefused(depthDmm, ElapsedMs)) _post.Outcome = Outcome.Stone;
        if (_post.Outcome == Outcome.Stone) Demand.Block(Motion.Drive, Reason.Stone);
        bool mayStrike = _values[Sensor.Crowd] >= _crowd.LeastN && _values[Sensor.Supply] >= _hammerMinDbar && _hammer.StrikeLeftMs > 0;
        Crowd(mayStrike);
        if (!mayStrike) _step = Step.Crowding;
        _hammer.IsOn = mayStrike && Demand.Allowed != 0;
        if (_hammer.IsOn) Gate.Switch(Output.Hammer);
    }

    private void Raise()
    {
        bool isUp = _values[Sensor.Mast] >= _post.NewTopDmm + _loadingGapDmm;
        if (isUp || !Move(_cylinders.Up, 1000)) Demand.Block(Motion.Drive, Reason.PostDone);
    }

    /// <summary>Presses on the post, with the supply on for the hammer. False when the mast is right down.</summary>
    private bool Crowd(bool isStriking)
    {
        if (_isOilOutOfRange) Demand.Block(Motion.Drive, Reason.OilTemperature);
        if (Demand.Allowed == 0) return true;
        Supply(_cylinders.Down);
        Gate.Switch(CommonOutput.SupplyValve);
        int permille = _crowd.DownPermille(isStriking);
        return permille < LeastPermille || Move(_cylinders.Down, permille);
    }

    private bool IsFinished() =>
        _kept[Kept.HasPost] != 0
        && (_post.DepthDmm >= 10 * _kept[Kept.DepthMm] - DeepEnoughDmm || _kept[Kept.TopDmm] <= _floorDmm + DeepEnoughDmm);
}
