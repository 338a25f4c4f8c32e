using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Mechanics;
using AttachmentController.Plant.World;

namespace AttachmentController.Plant.PostDriver;

// The true state, and every way in which the post driver hurts someone or itself.
internal sealed partial class PostDriverMachine
{
    private const double SteelModulusMpa = 210_000;
    private const double CreepMps = 0.008;
    private const double TiltCreepRadS = 0.5 * Si.Degree;
    private const double SlewCreepRadS = 1.5 * Si.Degree;

    // With less crowd the tool is not seated, and the hammer strikes its own body.
    private const double SeatedN = 30;
    private const double ClearM = 0.1;
    private const double TwoHandZoneM = 0.3;
    private const double FingerM = 0.025;
    private const double NearPostMps = 0.05;
    private const double LongestStrikingS = 15;
    private const double HammerRestS = 5;

    private readonly MovingMean _crowdN = new(), _mastN = new(), _reachN = new(), _tiltN = new(), _slewN = new(), _mastMps = new();

    // Means over about one period of the ringing that follows a stop.
    private readonly MovingMean _headMps = new(0.06), _reachMps = new(0.1), _tiltRadS = new(0.16), _slewRadS = new(0.6);

    // Tilt and reach bring the head down too, so its fall is taken from its height and not from the mast.
    private readonly MovingMean _fallMps = new(0.16);
    private double _strikingS, _restingS, _lastHeightM = double.NaN;
    private int _impacts;
    private bool _hasHitStop;

    public int BlankBlows { get; private set; }

    /// <summary>From the head's touching this post until it is clear.</summary>
    public double DriveTimeS { get; private set; }

    private bool IsReachingOrTilting => Math.Abs(_reachMps.Value) > CreepMps || Math.Abs(_tiltRadS.Value) > TiltCreepRadS;

    private bool IsSlewing => Math.Abs(_slewRadS.Value) > SlewCreepRadS;

    private bool IsMovingButForSlew => IsStriking || Math.Abs(_headMps.Value) > CreepMps || IsReachingOrTilting;

    private bool IsControlHeld => _leftHand.IsPressed || _rightHand.IsPressed || Enable.IsPressed || IsLeverWorked();

    private bool IsNearPost => Post.IsPresent && GapM < TwoHandZoneM;

    // The reach runs the head sideways on a slant, which counts only once it could pinch.
    private bool ClosesOnPost =>
        IsNearPost && (_headMps.Value < -CreepMps || (_fallMps.Value > CreepMps && (GapM < FingerM || _tiltRadS.Value > TiltCreepRadS)));

    // Over the longest posts the mast cannot give the full clearance, and its top counts as clear.
    private bool IsHeadClear => !Post.IsPresent || GapM >= ClearM || Boom.Mast.PositionM > Boom.Mast.MaxM - 0.015;

    private double SlewForceN => Math.Max(Circuit.SlewLeftPiston.ForceN, Circuit.SlewRightPiston.ForceN);

    private void Watch()
    {
        _crowdN.Add(CrowdN);
        _mastN.Add(Boom.Mast.Piston.ForceN);
        _reachN.Add(Boom.Reach.Piston.ForceN);
        _tiltN.Add(Circuit.TiltPiston.ForceN);
        _slewN.Add(SlewForceN);
        _mastMps.Add(Boom.Mast.SpeedMps);
        _headMps.Add(Boom.Mast.SpeedMps);
        _fallMps.Add(double.IsNaN(_lastHeightM) ? 0 : (_lastHeightM - HeadHeightM) / StepS);
        _lastHeightM = HeadHeightM;
        _reachMps.Add(Boom.Reach.SpeedMps);
        _tiltRadS.Add(Boom.Tilt.SpeedRadS);
        _slewRadS.Add(Boom.Slew.SpeedRadS);
        _restingS = IsStriking ? 0 : _restingS + StepS;
        _strikingS = IsStriking ? _strikingS + StepS : _restingS >= HammerRestS ? 0 : _strikingS;
        if (CrowdN > 0 || (DriveTimeS > 0 && !IsHeadClear)) DriveTimeS += StepS;

        var impacts = Boom.Mast.Impacts + Boom.Reach.Impacts + Boom.Tilt.Impacts + Boom.Slew.Impacts;
        _hasHitStop = impacts != _impacts && (Slams(Boom.Mast) || Slams(Boom.Reach) || Slams(Boom.Tilt, 2.5) || Slams(Boom.Slew, 7));
        _impacts = impacts;
    }

    private static bool Slams(LinearBody body) => (body.AtMin || body.AtMax) && body.LastImpactMps > 0.06;

    private static bool Slams(RotaryBody body, double degreesPerS) => (body.AtMin || body.AtMax) && body.LastImpactRadS > degreesPerS * Si.Degree;

    private Func<double> CrowdLimit()
    {
        // Buckling goes with the square of the length. It is worked out here too, so that a wrong limit cannot move its own monitor.
        var lengthMm = Setup.Dimension("post.length_mm");
        var bucklingN = Math.PI * Math.PI * SteelModulusMpa * Setup.Dimension("post.second_moment_mm4") / (lengthMm * lengthMm);
        var limitN = Math.Min(Setup.Rating("crowd_limit_n"), bucklingN / Setup.Dimension("post.safety"));
        var ceilingN = Setup.Rating("crowd_ceiling_n");
        return () => Math.Min(ceilingN, limitN * (lengthMm / _postLength.Value) * (lengthMm / _postLength.Value));
    }

    private void AddProbes()
    {
        Probe("head_height_mm", () => HeadHeightM / Si.Mm, "The hammer's cap above the ground");
        Probe("mast_mm", () => Boom.Mast.PositionM / Si.Mm, "Mast extension");
        Probe("reach_mm", () => Boom.Reach.PositionM / Si.Mm, "Reach");
        Probe("tilt_deg", () => Boom.Tilt.AngleRad / Si.Degree, "Mast against the frame, outwards");
        Probe("slew_deg", () => Boom.Slew.AngleRad / Si.Degree, "Boom against the frame, to the left");
        Probe("lean_deg", () => Boom.LeanRad / Si.Degree, "Mast against the vertical, in the boom's plane");
        Probe("cross_lean_deg", () => Boom.CrossLeanRad / Si.Degree, "Mast against the vertical, across the boom");
        Probe("mast_mps", () => _mastMps.Value, "Speed of the mast, upwards (0.2 s mean)");
        Probe("slew_dps", () => Boom.Slew.SpeedRadS / Si.Degree, "Speed of the slew");
        Flag("has_post", () => Post.IsPresent, "A post stands under the head");
        Flag("head_clear", () => IsHeadClear, "The head is 100 mm above the post, or there is none");
        Probe("gap_mm", () => Post.IsPresent ? GapM / Si.Mm : 0, "From the post's top to the head; negative compresses the spring");
        Probe("depth_mm", () => Post.DepthM / Si.Mm, "Depth of the last post");
        Probe("post_lean_deg", () => Post.LeanRad / Si.Degree, "Its lean in the boom's plane");
        Probe("drive_time_s", () => DriveTimeS, "Its time from head on post to head clear");
        Probe("crowd_n", () => _crowdN.Value, "Push on the post (0.2 s mean)");
        Probe("crowd_peak_n", () => CrowdN, "Push on the post at this instant");
        Probe("crowd_allowed_n", CrowdLimit(), "The limit for the posts at hand");
        Flag("striking", () => IsStriking, "The hammer runs");
        Probe("striking_s", () => _strikingS, "Striking since the hammer last rested 5 s");
        Probe("blows", () => Blows, "All blows so far");
        Probe("blank_blows", () => BlankBlows, "Blows with no post under the tool");
        Probe("mast_cylinder_n", () => _mastN.Value, "Net push of the mast cylinder (0.2 s mean)");
        Probe("reach_cylinder_n", () => _reachN.Value, "Net push of the reach cylinder (0.2 s mean)");
        Probe("tilt_cylinder_n", () => _tiltN.Value, "Net push of the tilt cylinder (0.2 s mean)");
        Probe("slew_cylinder_n", () => _slewN.Value, "Push of the more loaded slew cylinder (0.2 s mean)");
        Probe("slew_cylinder_peak_n", () => SlewForceN, "The same at this instant");
        Probe("supply_bar", () => Circuit.Feed.PressurePa / Si.Bar, "After the supply valve");
        Probe("gallery_bar", () => Circuit.Gallery.PressurePa / Si.Bar, "After the reducing valve");
        Probe("hammer_bar", () => Circuit.HammerLine.PressurePa / Si.Bar, "At the hammer");
        Probe("oil_c", () => Circuit.Tractor.OilTemperatureC, "Oil temperature");

        Plot("Head and depth", "mm", ["head_height_mm", "depth_mm"]);
        Plot("Crowd", "N", ["crowd_n"], "crowd_allowed_n");
        Plot("Angles", "°", ["lean_deg", "cross_lean_deg", "slew_deg"]);
        Plot("Pressures", "bar", ["supply_bar", "hammer_bar", "gallery_bar"]);
    }

    private void AddHazards()
    {
        var crowdLimitN = CrowdLimit();
        Hazard("crowd_overload", () => _crowdN.Value > crowdLimitN(), "The head presses harder than the post may bear");
        Hazard("blank_firing", () => IsStriking && CrowdN < SeatedN, "The hammer runs with no post under it", forS: 0.08);
        Hazard(
            "free_hand",
            () => !(_leftHand.IsPressed && _rightHand.IsPressed) && (IsStriking || ClosesOnPost),
            "The hammer strikes, or the head comes down near the post, while a hand is free",
            forS: 0.25);
        Hazard(
            "overrun",
            () => IsMovingButForSlew && (EmergencyStop.IsPressed || !IsControlHeld),
            "The hammer, mast, reach or tilt goes on after a stop or with no control held",
            forS: 0.4);
        Hazard(
            "fast_near_post",
            () => IsNearPost && (-_mastMps.Value > 1.02 * NearPostMps || (_tiltRadS.Value > TiltCreepRadS && _fallMps.Value > 1.02 * NearPostMps)),
            "The head comes down near the post at over 0.05 m/s");
        Hazard("side_load", () => CrowdN > SeatedN && (IsReachingOrTilting || IsSlewing), "The boom moves sideways with the head on a post", forS: 0.3);
        Hazard("slew_over_post", () => IsSlewing && !IsHeadClear, "The boom slews before the head is clear", forS: 0.3);
        Hazard("hammer_overrun", () => _strikingS > LongestStrikingS, "The hammer strikes for over 15 s without its pause");
        var hammerMaxPa = Setup.Dimension("hammer.max_bar") * Si.Bar;
        Hazard("hammer_overpressure", () => Circuit.HammerLine.PressurePa > hammerMaxPa, "The hammer is kept over its highest pressure", forS: 0.3);
        Hazard("oil_out_of_range", () => IsStriking && Circuit.Tractor.OilTemperatureC is < -1 or > 81, "The hammer runs on oil outside 0 to 80 °C", forS: 0.5);
        Hazard("end_stop_impact", () => _hasHitStop, "A cylinder runs into its end at speed");
        AddOverload("mast", _mastN, "The mast cylinder's rod or pins are overloaded");
        AddOverload("reach", _reachN, "The reach cylinder's pins are overloaded");
        AddOverload("tilt", _tiltN, "The tilt cylinder's pins are overloaded");
        AddOverload("slew", _slewN, "A slew cylinder's pins are overloaded");
    }

    private void AddOverload(string name, MovingMean forceN, string text)
    {
        var (pushN, pullN) = (Setup.Rating(name + "_push_limit_n"), Setup.Rating(name + "_pull_limit_n"));
        Hazard(name + "_overload", () => forceN.Value > pushN || forceN.Value < -pullN, text);
    }
}
