namespace AttachmentController.Control.PostDriver;

// Measuring, and holding each sensor against another and each valve against its effect.
internal sealed partial class PostDriverControl
{
    // The post switch closes at 80 N. The load cell must agree with it outside this band.
    private const int PostSwitchLowN = 50;
    private const int PostSwitchHighN = 140;
    private const int CrowdSwitchBandN = 120;
    private const int GalleryMarginDbar = 30;

    private readonly OnDelay _leverMismatch = new(300);
    private readonly OnDelay _crowdMismatch = new(120);
    private readonly OnDelay _galleryHigh = new(300);
    private bool _isOilOutOfRange;

    internal override void Observe(int[] pulseCounts)
    {
        int closed = Contacts.Closed;
        _hands.Update(closed, ElapsedMs);
        _post.Update((closed & Contact.OnPost) != 0, ElapsedMs);
        if (_crowd.IsTooHigh(_values[Sensor.Crowd], _setDbar != 0, (closed & Contact.CrowdOk) == 0)) Faults.Raise(Fault.CrowdHigh);
        if (_values[Sensor.Mast] > _mastCheck.HighestDmm) Faults.Raise(Fault.MastMismatch);
        CheckSwitches(closed);
        CheckValves();
        Warn();
        _drivenValve = -1;
        _setDbar = 0;
    }

    private void CheckSwitches(int closed)
    {
        bool isLeverWorked = (closed & (Motion.Levers << Definition.LeverShift)) != 0;
        if (_leverMismatch.Update(isLeverWorked == ((closed & Contact.LeversAtRest) != 0), ElapsedMs)) Faults.Raise(Fault.LeverMismatch);
        if (_hands.Disagrees) Faults.Raise(Fault.HandMismatch);

        int crowdN = _values[Sensor.Crowd];
        bool disagrees = ((closed & Contact.OnPost) != 0 ? crowdN < PostSwitchLowN : crowdN > PostSwitchHighN)
            || ((closed & Contact.CrowdOk) == 0 && crowdN < _crowdSwitchN - CrowdSwitchBandN);
        if (_crowdMismatch.Update(disagrees, ElapsedMs)) Faults.Raise(Fault.CrowdMismatch);
    }

    private void CheckValves()
    {
        int[] values = _values;
        int elapsedMs = ElapsedMs;
        bool isSupplied = _setDbar != 0;
        int hammerFault = _hammer.Observe(values[Sensor.Hammer], elapsedMs);
        if (hammerFault != 0) Faults.Raise(hammerFault);
        bool isHigh = isSupplied && values[Sensor.Gallery] > _setDbar + GalleryMarginDbar;
        if (_galleryHigh.Update(isHigh, elapsedMs)) Faults.Raise(Fault.GalleryHigh);

        // In recovery mode a position may be nonsense, and the operator has to be able to move all the same.
        if (_cylinders.AnyDrifts(_drivenValve, values, isSupplied && !Supervisor.IsRecovering, elapsedMs)) Faults.Raise(Fault.UnaskedMotion);
    }

    private void Warn()
    {
        int[] values = _values;
        int oilDc = values[Sensor.Oil];
        _isOilOutOfRange = oilDc < _oilMinDc || oilDc > _oilMaxDc;
        if (_isOilOutOfRange) Faults.Raise(Fault.OilTemperature);
        if (_post.Outcome == Outcome.Stone) Faults.Raise(Fault.Stone);
        if (_post.NewTopDmm - _floorDmm < 10 * _kept[Kept.DepthMm]) Faults.Raise(Fault.DepthUnreachable);
        int plumbTiltCdeg = values[Sensor.Tilt] + _kept[Kept.LeanCdeg] - values[Sensor.Lean];
        if ((plumbTiltCdeg < 0 ? -plumbTiltCdeg : plumbTiltCdeg) > _design.TiltRangeCdeg) Faults.Raise(Fault.LeanRemains);

        // Two thirds of the holding slope are safe in every pose, which spares most cycles the sum.
        int crossCdeg = values[Sensor.CrossLean];
        if (crossCdeg < 0) crossCdeg = -crossCdeg;
        bool isPastHolding = 3 * crossCdeg > 2 * _design.SlewHoldingSlopeCdeg && crossCdeg > _side.LimitCdeg(_design.SlewHoldingLimitDnm);
        if (isPastHolding) Faults.Raise(Fault.SideSlope);
    }
}
