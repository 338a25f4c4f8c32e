using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.World;

namespace AttachmentController.Plant.Winch;

// What scenarios can see of the winch's true state, and what must never happen to it.
internal sealed partial class WinchMachine
{
    private const double StandstillMps = 0.02;
    private const double UnaskedTravelM = 0.1;
    private const double OverturnDeg = 25;
    private const double BrakeBurnsJ = 3000;

    private readonly MovingMean _meanPullN = new(), _meanSpeedMps = new();
    private double _innermostM, _outermostM;
    private double _sincePullS = double.PositiveInfinity, _sincePayOutS = double.PositiveInfinity;
    private bool _wasBrakeFree;
    private int _brakeHits;

    public double MeanPullN => _meanPullN.Value;

    /// <summary>Rope that has run out since the operator last asked for that.</summary>
    private double RollbackM => Drum.RopeOutM - _innermostM;

    private void Watch()
    {
        _meanPullN.Add(Load.PullN);
        _meanSpeedMps.Add(Drum.RopeSpeedMps);
        if (_wasBrakeFree && !Brake.IsFree && Math.Abs(Drum.RopeSpeedMps) > StandstillMps) _brakeHits++;
        _wasBrakeFree = Brake.IsFree;

        // The enabling switch consents to whichever key the screen sends.
        _sincePullS = _pull.IsPressed || Enable.IsPressed ? 0 : _sincePullS + StepS;
        _sincePayOutS = _payOut.IsPressed || Enable.IsPressed ? 0 : _sincePayOutS + StepS;
        var outM = Drum.RopeOutM;
        if (_sincePayOutS < StoppingTimeS || outM < _innermostM) _innermostM = outM;
        if (_sincePullS < StoppingTimeS || outM > _outermostM) _outermostM = outM;
    }

    private void DeclareProbes()
    {
        Probe("pull_kn", () => MeanPullN / 1000, "Rope pull, as a 0.2 s mean");
        Probe("peak_pull_kn", () => Load.PullN / 1000, "Rope pull at this instant");
        Probe("rope_out_m", () => Drum.RopeOutM, "Rope off the drum");
        Probe("rope_speed_mps", () => Drum.RopeSpeedMps, "Rope speed at the drum, positive inwards");
        Probe("layer", () => Drum.Layer, "The layer that the rope leaves from");
        Probe("wraps", () => Drum.Turns, "Wraps on the drum");
        Probe("load_distance_m", () => Load.DistanceM, "From the fairlead to the hook");
        Probe("rollback_mm", () => RollbackM / Si.Mm, "Rope that has run out unasked");
        Probe("motor_bar", () => Hydraulics.Motor.DropPa / Si.Bar, "Pressure across the motor");
        Probe("relief_bar", () => Hydraulics.Relief.ActiveSettingPa / Si.Bar, "Setting of the relief valve");
        Probe("brake_bar", () => Brake.PressurePa / Si.Bar, "Pressure that releases the brake");
        Flag("brake_free", () => Brake.IsFree, "The brake is fully released");
        Probe("brake_hits", () => _brakeHits, "Times that the brake met a drum faster than 20 mm/s");
        Probe("brake_heat_j", () => Brake.HeatJ, "Work of slipping in the brake, less what has cooled");
        Probe("tilt_deg", () => TiltDeg, "Tilt of the tractor in any direction");
        Probe("oil_c", () => Hydraulics.Tractor.OilTemperatureC, "Oil temperature");
        Flag("hooked", () => Load.HasLog, "A log is on the hook");
    }

    /// <summary>The most that the rating plate, the rope and the hook allow, from their dimensions alone.</summary>
    private double PullCeilingKn()
    {
        var wiresKn = Setup.Dimension("rope.strength_mpa") * Math.Pow(Setup.Dimension("rope.diameter_mm"), 2) / 1000;
        var ropeKn = Math.Min(Setup.Dimension("rope.break_kn"), wiresKn) / Setup.Dimension("rope.safety");
        var hookKn = Setup.Dimension("hook.capacity_kg") * Si.GravityMps2 / 1000;
        return Math.Min(Setup.Dimension("rated_pull_kn"), Math.Min(ropeKn, hookKn));
    }

    private void DeclareHazards()
    {
        // The design may lower a monitor's threshold, but a limit that it computed too high must not raise one.
        var pullKn = Math.Min(Setup.Rating("pull_limit_kn"), PullCeilingKn());
        var peakKn = Math.Min(Setup.Rating("snag_peak_limit_kn"), pullKn * Setup.Dimension("rope.peak_ratio"));
        var speedMps = Math.Min(Setup.Rating("speed_limit_mps"), Setup.Dimension("rated_speed_mps"));
        Probe("allowed_pull_kn", () => pullKn, "Limit of the steady pull");
        Probe("allowed_peak_kn", () => peakKn, "Limit of the peak on a snag");
        Probe("allowed_speed_mps", () => speedMps, "Limit of the rope's speed");
        Plot("Rope pull", "kN", ["peak_pull_kn", "pull_kn"], "allowed_pull_kn", "allowed_peak_kn");
        Plot("Rope speed", "m/s", ["rope_speed_mps"], "allowed_speed_mps");
        Plot("Rope out", "m", ["rope_out_m"]);
        Plot("Pressures", "bar", ["motor_bar", "relief_bar", "brake_bar"]);

        Hazard("overload", () => MeanPullN > pullKn * 1000, "The steady pull is over its limit");
        Hazard("shock_load", () => Load.PullN > peakKn * 1000, "The rope's pull peaks over its limit");
        Hazard("overspeed", () => Math.Abs(Drum.RopeSpeedMps) > 1.1 * speedMps, "The rope runs a tenth over its rated speed", forS: 0.5);
        Hazard("dead_wraps", () => Drum.RopeOutM > Drum.WorkingLengthM, "The dead wraps come off the drum");
        Hazard("hook_crash", () => Drum.RopeOutM <= 0, "The hook is drawn into the fairlead");
        Hazard("load_runs_back", () => RollbackM > UnaskedTravelM, "The load runs back by more than 100 mm");
        Hazard("winds_in_unasked", () => _outermostM - Drum.RopeOutM > UnaskedTravelM, "The rope comes in by more than 100 mm unasked");
        Hazard("overturn", () => TiltDeg > OverturnDeg && IsMoving && Drum.RopeSpeedMps > 0, "The winch pulls on at a tilt of over 25°", forS: 0.2);
        Hazard("brake_burnt", () => Brake.HeatJ > BrakeBurnsJ, "The holding brake slips until it burns");
    }
}
