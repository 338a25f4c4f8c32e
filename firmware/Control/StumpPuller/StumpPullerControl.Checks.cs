namespace AttachmentController.Control.StumpPuller;

// Holding each sensor against another, and each valve against its effect. The slower checks take turns, to keep the cycle short.
internal sealed partial class StumpPullerControl
{
    // Friction, the arm's inertia and a pressure that is 0.1 s old all lie within this, plus an eighth of the pull.
    private const int PullToleranceN = 2000;
    private const int GalleryMarginDbar = 100;
    private const int SwitchBandDbar = 100;

    // One for each cylinder.
    private const int Turns = 5;

    private readonly OnDelay _leverMismatch = new(400);
    private readonly OnDelay _switchMismatch = new(500);
    private readonly OnDelay _pullMismatch = new(500);
    private readonly OnDelay _gripMismatch = new(800);
    private readonly OnDelay _galleryHigh = new(400);
    private int _turn;

    internal override void Observe(int[] pulseCounts)
    {
        int[] values = _values;
        TrackHold();
        if ((_valves.Driven & Motion.LegUp) != 0) _kept[Kept.IsLegSet] = 0;

        // A sensor that has jumped and calmed down passes a reset, though it may now read short of the end stop.
        if ((_kept[Kept.Doubted] |= Sensors.Failed & Sensor.Positions) != 0) Faults.Raise(Fault.PositionDoubted);
        if (values[Sensor.Oil] > _limits.OilMaxDc) Faults.Raise(Fault.OilHot);
        if (values[Sensor.GripPressure] > _limits.GripHighDbar) Faults.Raise(Fault.GripHigh);

        int turn = _turn;
        _turn = turn == Turns - 1 ? 0 : turn + 1;
        int sinceMs = Turns * ElapsedMs;
        if (_valves.Drifts(turn, sinceMs)) Faults.Raise(Fault.UnaskedMotion);

        // Unarmed there is time for all, and a reset must see every cause that lasts.
        bool isUnarmed = !Supervisor.IsArmed;
        if (isUnarmed) sinceMs = ElapsedMs;
        if (turn == 0 || isUnarmed) _linkage.Update();
        if (turn == 1 || isUnarmed) CheckSwitches(sinceMs);
        if (turn == 2 || isUnarmed) CheckPull(sinceMs);
        if (turn == 3 || isUnarmed) CheckPressures(sinceMs);
        if (turn == 4) _valves.CarryPermille = LiftDbar(WorkingLimits.CarryCeilingN) * 100 / Reducer.OtherBar;
    }

    private void CheckSwitches(int sinceMs)
    {
        int closed = Contacts.Closed;
        int levers = closed >> Definition.LeverShift;
        bool disagree = (((levers | levers >> 1) ^ (closed >> Contact.RestShift)) & Motion.Extending) != Motion.Extending;
        if (_leverMismatch.Update(disagree, sinceMs)) Faults.Raise(Fault.LeverMismatch);

        int overDbar = _values[Sensor.LiftPressure] - _limits.LiftSwitchDbar;
        disagree = ((closed & Contact.LiftLight) != 0 ? overDbar : -overDbar) > SwitchBandDbar;
        if (_switchMismatch.Update(disagree, sinceMs)) Faults.Raise(Fault.SwitchMismatch);
    }

    private void CheckPull(int sinceMs)
    {
        // On an end stop, or with the arm resting on the ground, the pressure tells nothing more.
        int pullN = Numbers.Max(_values[Sensor.Pull], -_design.ArmWeightN);
        int apartN = _linkage.PullN - pullN;
        int toleranceN = PullToleranceN + (pullN >> 3);
        bool disagree = (apartN > toleranceN || -apartN > toleranceN) && !_valves.IsLiftOnStop;
        if (_pullMismatch.Update(disagree, sinceMs)) Faults.Raise(Fault.PullMismatch);
    }

    private void CheckPressures(int sinceMs)
    {
        bool staysGripped = (_valves.Driven & Motion.GripOpen) != 0 && _values[Sensor.GripPressure] >= _limits.GripMinDbar;
        if (_gripMismatch.Update(staysGripped, sinceMs)) Faults.Raise(Fault.GripMismatch);
        bool isHigh = _values[Sensor.Gallery] > _valves.GalleryPermille * Reducer.OtherBar / 100 + GalleryMarginDbar;
        if (_galleryHigh.Update(isHigh, sinceMs)) Faults.Raise(Fault.GalleryHigh);
    }
}
