using AttachmentController.Plant.Hydraulics;

namespace AttachmentController.Plant.Chipper;

// How a chipper hurts someone or itself.
internal sealed partial class ChipperMachine
{
    // A touch that is shorter than these is no deliberate push.
    private const double BarPushS = 0.02;
    private const double ButtonPushS = 0.06;

    /// <summary>A knife at this speed can still be stopped by hand.</summary>
    private const double HarmlessRpm = 10;

    private double _barS;
    private double _otherStopS;
    private double _reverseS;
    private bool _isBarTripped;
    private bool _isReverseBarred;
    private bool _wantsFeed;

    /// <summary>A design that rates the roller too high must not take the monitor with it.</summary>
    private double RollerLimitNm => Math.Min(Setup.Rating("roller_torque_limit_nm"), Setup.Dimension("roller.torque_nm"));

    private bool IsGuardOpen => Guards.IsCoverOpen || Guards.IsHoodOpen;

    private void DeclareHazards()
    {
        var limitNm = RollerLimitNm;
        var leastRpm = Setup.Dimension("disc.min_rpm");
        var workingRpm = Drive.WorkingRadS / Si.Rpm;
        var stopS = StoppingTimeS;
        Hazard("feed_after_bar", () => _isBarTripped && IsFeeding, "The roller draws in after the stop bar was pushed", stopS - BarPushS);
        Hazard("reverse_after_bar", () => _isReverseBarred && IsReversing, "A reverse goes on through a push of the stop bar", stopS - ButtonPushS);
        Hazard("unasked_feed", () => !_wantsFeed && IsFeeding, "The roller draws in although the feed was stopped or never started", stopS);
        Hazard("unasked_reverse", () => !_wantsFeed && !_reverse.IsPressed && !Enable.IsPressed && IsReversing, "The roller pushes wood out unasked", stopS);
        Hazard("roller_unguarded", () => IsGuardOpen && IsMoving, "The roller turns with a guard open", stopS);
        Hazard("driven_unguarded", () => IsGuardOpen && Drive.Engine.PtoEngaged, "The tractor drives the disc with a guard open", stopS);
        Hazard("roller_overload", () => Math.Abs(Hydraulics.TorqueNm) > limitNm, "The roller's torque is over its limit");
        Hazard("chute_clogs", () => Infeed.IsCutting && IsFeeding && Drive.DiscRpm < leastRpm, "Wood is fed to a disc too slow to blow it out", 0.5);
        Hazard("hood_open_at_speed", () => Guards.IsHoodOpen && Drive.DiscRpm > HarmlessRpm, "The hood is open while the disc turns");
        Hazard("hood_free_at_speed", () => !Guards.IsHoodLocked && Drive.DiscRpm > HarmlessRpm, "Nothing holds the hood while the disc turns", 0.1);
        Hazard("driven_overspeed", () => Drive.Engine.PtoEngaged && Drive.DiscRpm > 1.15 * workingRpm, "The tractor keeps the disc over its speed", 0.5);
        Hazard("disc_burst", () => Drive.DiscRpm > 1.5 * workingRpm, "The disc carries over twice the stress that it was made for");
        Hazard("belts_burn", () => Drive.BeltHeatW > 4000, "The belts slip under load until they burn", 5);
        Hazard("oil_overheats", () => Hydraulics.Supply.OilTemperatureC > 100, "The oil is hot enough to ruin seals and hoses");
    }

    /// <summary>What the operator has asked for, from the hands alone.</summary>
    private void FollowOperator()
    {
        var isStopHeld = _feedStop.IsPressed || _reverse.IsPressed || EmergencyStop.IsPressed || Guards.IsCoverOpen;
        _barS = _bar.IsPressed ? _barS + StepS : 0;
        _otherStopS = isStopHeld ? _otherStopS + StepS : 0;
        _reverseS = _reverse.IsPressed ? _reverseS + StepS : 0;
        _isReverseBarred = _reverse.IsPressed && (_isReverseBarred || (_barS >= ButtonPushS && _reverseS > _barS + ButtonPushS));
        _isBarTripped = _barS >= BarPushS || (_isBarTripped && !Reset.IsPressed);
        _wantsFeed = _barS < BarPushS && _otherStopS < ButtonPushS && (_wantsFeed || _feed.IsPressed);
    }
}
