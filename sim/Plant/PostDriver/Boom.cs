using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Mechanics;

namespace AttachmentController.Plant.PostDriver;

/// <summary>
/// The steel. A bracket slews on the frame, the mast tilts on the bracket, and the boom rides on the mast's top and carries the head.
/// Tilt and lean are positive away from the tractor, and slew to the left.
/// </summary>
internal sealed class Boom
{
    // The mast's centre of gravity, as a share of the head's height above the pivot.
    private const double MastCentreShare = 0.6;
    private const double SealFrictionN = 20;

    private readonly double _lowestHeadM, _pivotHeightM, _mastRadiusM, _longestBoomM;
    private readonly double _headN, _boomN, _mastN, _boomShare, _mastOffsetM;
    private readonly double _friction, _mastOverlapM, _boomOverlapM, _overhangM;
    private readonly double _hammerKg, _boomKg, _mastKg, _boomRadiusM;

    public Boom(Func<string, double> dimension)
    {
        double Metres(string key) => dimension(key) * Si.Mm;
        CylinderSize Size(string name) => new(Metres(name + ".bore_mm"), Metres(name + ".rod_mm"), Metres(name + ".stroke_mm"));

        (_lowestHeadM, _pivotHeightM, _mastRadiusM) = (Metres("mast.lowest_head_mm"), Metres("pivot.height_mm"), Metres("slew.mast_radius_mm"));
        _longestBoomM = Metres("slew.hammer_radius_mm") - _mastRadiusM;
        (_hammerKg, _boomKg, _mastKg) = (dimension("hammer.mass_kg"), dimension("slew.boom_kg"), dimension("slew.mast_kg"));
        _boomRadiusM = Metres("slew.boom_radius_mm");
        _headN = (_hammerKg + dimension("head.carrier_kg")) * Si.GravityMps2;
        var slidingN = dimension("boom.weight_n") + dimension("reach.weight_n");
        _boomN = slidingN + dimension("boom_sleeve.weight_n");
        _mastN = dimension("mast_tubes.weight_n") + dimension("mast.weight_n");
        _boomShare = dimension("mast_mouth.boom_lever_mm") / dimension("mast_mouth.head_lever_mm");
        (_friction, _mastOverlapM) = (dimension("slide.friction"), Metres("mast.overlap_mm"));
        (_boomOverlapM, _overhangM) = (Metres("boom.overlap_mm"), Metres("boom.overhang_mm"));

        var liftedN = _headN + slidingN + dimension("mast_tube.weight_n") + dimension("mast.lifted_weight_n");
        Mast = new Cylinder(Size("mast"), liftedN / Si.GravityMps2) { ViscousNsPerM = 800 };
        Reach = new Cylinder(Size("reach"), (_headN + slidingN) / Si.GravityMps2, 0.1 * Si.Litre) { ViscousNsPerM = 800 };
        (TiltSize, SlewSize) = (Size("tilt"), Size("slew"));

        var tiltRad = dimension("tilt.range_deg") * Si.Degree;
        var slewRad = dimension("slew.range_deg") * Si.Degree;
        var slewFrictionNm = (_headN + _boomN + _mastN) * _friction * Metres("slew.thrust_radius_mm") + 2 * Metres("slew.bearing_friction_nmm");
        Tilt = new RotaryBody(1) { MinRad = -tiltRad, MaxRad = tiltRad, FrictionNm = 15, ViscousNmsPerRad = 1500 };
        Slew = new RotaryBody(1) { MinRad = -slewRad, MaxRad = slewRad, FrictionNm = slewFrictionNm, ViscousNmsPerRad = 40 };

        // The drawing gives the mast's lever at full height and lean, and so how far it stands in front of its pivot.
        var fullHeightM = _lowestHeadM + Mast.Size.StrokeM - _pivotHeightM;
        _mastOffsetM = (Metres("pivot.mast_lever_mm") - MastCentreShare * fullHeightM * Math.Sin(tiltRad)) / Math.Cos(tiltRad);
        WorstTiltNm = PivotMomentNm(_longestBoomM, fullHeightM, Math.Sin(tiltRad), Math.Cos(tiltRad));
    }

    public Cylinder Mast { get; }

    public Cylinder Reach { get; }

    public RotaryBody Tilt { get; }

    public RotaryBody Slew { get; }

    public CylinderSize TiltSize { get; }

    public CylinderSize SlewSize { get; }

    /// <summary>Gravity's moment about the pivot at full height, reach and tilt on level ground.</summary>
    public double WorstTiltNm { get; }

    /// <summary>The mast against the vertical, in the boom's plane.</summary>
    public double LeanRad { get; private set; }

    /// <summary>The same across that plane.</summary>
    public double CrossLeanRad { get; private set; }

    /// <summary>From the hammer's cap, with its spring relaxed, along the mast to the plane on which the tractor stands.</summary>
    public double HeadHeightM { get; private set; }

    /// <summary>From the slew axis to the hammer.</summary>
    public double HeadRadiusM { get; private set; }

    /// <summary>From the mast to the hammer.</summary>
    public double LengthM => _longestBoomM - Reach.Size.StrokeM + Reach.PositionM;

    /// <summary>Works out the pose, and puts weight, friction and the post's push on the four bodies.</summary>
    public void Load(double slopeRad, double fallLineRad, double crowdN)
    {
        var (sinOff, cosOff) = Math.SinCos(Slew.AngleRad - fallLineRad);
        var (sinTilt, cosTilt) = Math.SinCos(Tilt.AngleRad);
        var (sinSlope, cosSlope) = Math.SinCos(slopeRad);
        var crossSine = -sinSlope * sinOff;
        CrossLeanRad = Math.Asin(crossSine);
        LeanRad = Tilt.AngleRad + Math.Atan(sinSlope * cosOff / cosSlope);
        var (sinLean, cosLean) = Math.SinCos(LeanRad);
        var (boomM, heightM) = (LengthM, _lowestHeadM + Mast.PositionM - _pivotHeightM);
        HeadHeightM = heightM + (_pivotHeightM - boomM * sinTilt) / cosTilt;
        HeadRadiusM = _mastRadiusM + boomM * cosTilt + heightM * sinTilt;

        LoadSlides(sinLean, cosLean, crowdN);
        Tilt.ExternalTorqueNm = PivotMomentNm(boomM, heightM, sinLean, cosLean) - crowdN * boomM;
        Tilt.InertiaKgM2 = ((_headN + _boomN + _mastN / 2) * heightM * heightM + _headN * boomM * boomM) / Si.GravityMps2;

        var boomRadiusM = _boomRadiusM + heightM * sinTilt;
        var mastRadiusM = _mastRadiusM + MastCentreShare * heightM * sinTilt;
        var (headKgM, boomKgM, mastKgM) = (_hammerKg * HeadRadiusM, _boomKg * boomRadiusM, _mastKg * mastRadiusM);
        Slew.ExternalTorqueNm = (headKgM + boomKgM + mastKgM) * Si.GravityMps2 * crossSine;
        Slew.InertiaKgM2 = headKgM * HeadRadiusM + boomKgM * boomRadiusM + mastKgM * mastRadiusM;
    }

    private double PivotMomentNm(double boomM, double heightM, double sinLean, double cosLean) =>
        ((_headN + _boomShare * _boomN) * boomM + _mastN * _mastOffsetM) * cosLean
        + (_headN + _boomN + MastCentreShare * _mastN) * heightM * sinLean;

    /// <summary>Each telescope carries its moment on two pads, which lie further apart as it draws in.</summary>
    private void LoadSlides(double sinLean, double cosLean, double crowdN)
    {
        var headN = _headN * cosLean - crowdN;
        var mastPadsM = _mastOverlapM + Mast.Size.StrokeM - Mast.PositionM;
        var mouthNm = Math.Abs((headN + _boomShare * _boomN * cosLean) * LengthM);
        Mast.FrictionN = SealFrictionN + _friction * (2 * mouthNm / mastPadsM + Mast.MassKg * Si.GravityMps2 * Math.Abs(sinLean));
        Mast.GravityMps2 = -Si.GravityMps2 * cosLean;
        Mast.ExternalForceN = crowdN;

        var drawnInM = Reach.Size.StrokeM - Reach.PositionM;
        var overhangM = Math.Max(0, _overhangM - drawnInM);
        Reach.FrictionN = SealFrictionN + _friction * Math.Abs(headN) * (1 + 2 * overhangM / (_boomOverlapM + drawnInM));
        Reach.GravityMps2 = Si.GravityMps2 * sinLean;
        Reach.ExternalForceN = 0;
    }
}
