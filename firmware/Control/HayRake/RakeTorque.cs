using AttachmentController.Sizing.HayRake;

namespace AttachmentController.Control.HayRake;

/// <summary>Watches the PTO torque. The slip clutch limits it; this warns before the clutch slips, and stops when it fails to.</summary>
internal sealed class RakeTorque
{
    /// <summary>The rake's own drag is more than this, so less means that nothing drives it.</summary>
    internal const int DrivenDnm = 50;

    /// <summary>A shaft that stands carries nothing. This much is more than the sensor's zero can drift.</summary>
    private const int StandingDnm = 300;

    internal readonly int LimitDnm;
    internal readonly int WarningDnm;

    private readonly OnDelay _overloaded = new(100);
    private readonly OnDelay _loaded = new(700);
    private readonly OnDelay _implausible = new(5000);
    private readonly Faults _faults;

    internal RakeTorque(HayRakeProfile profile, HayRakeDesign design, Faults faults)
    {
        _faults = faults;

        // A limit beyond the sensor's span would never be seen to be passed.
        LimitDnm = Numbers.Min(design.PtoTorqueLimitDnm, RakeSensor.TorqueFullDnm);
        int mostDnm = profile.ClutchFitted.Whole == 1 ? Numbers.Min(LimitDnm, profile.ClutchTorqueNm.Times(10)) : LimitDnm;
        WarningDnm = profile.TorqueWarningPercent.Times(mostDnm) / 100;
    }

    internal void Update(int torqueDnm, bool isTurning, bool isAtSpeed, int elapsedMs)
    {
        if (_overloaded.Update(torqueDnm > LimitDnm, elapsedMs)) _faults.Raise(RakeFault.OverTorque);
        if (_loaded.Update(torqueDnm > WarningDnm, elapsedMs)) _faults.Raise(RakeFault.TorqueHigh);
        bool isImplausible = isTurning ? isAtSpeed && torqueDnm < DrivenDnm : torqueDnm > StandingDnm;
        if (_implausible.Update(isImplausible, elapsedMs)) _faults.Raise(RakeFault.TorqueImplausible);
    }

    internal void Keep(Snapshot snapshot)
    {
        _overloaded.Keep(snapshot);
        _loaded.Keep(snapshot);
        _implausible.Keep(snapshot);
    }
}
