using AttachmentController.Plant.Mechanics;

namespace AttachmentController.Plant.PostDriver;

/// <summary>A branch or a wall that one axis meets 30 mm from where the head was when it was put there. The mast's is overhead.</summary>
internal sealed class Obstacle(Boom boom)
{
    /// <summary>The axis that is not among <see cref="Axes"/>: its rebound from an obstacle is a residual risk, so it is asked for by name.</summary>
    public const int TiltAxis = 4;

    /// <summary>The axes that an obstacle must never overload.</summary>
    public static readonly string[] Axes = ["none", "mast", "reach", "slew"];

    private const double GapM = 0.03;
    private const double StiffnessNPerM = 50e3;

    // About the head's distance from the pivot and from the slew axis.
    private const double LeverM = 2;

    private int _axis;
    private double _centreM;

    /// <summary>Adds its push to the loads of this step.</summary>
    public void Press(int axis)
    {
        if (axis == 0 && _axis == 0) return;

        // It cannot be taken away while the boom leans on it.
        if (_axis != 0 && Math.Abs(PositionM(_axis) - _centreM) > GapM && !(_axis == 1 && PositionM(1) < _centreM)) axis = _axis;
        if (axis != _axis) (_axis, _centreM) = (axis, PositionM(axis));
        var offsetM = PositionM(axis) - _centreM;
        var forceN = -StiffnessNPerM * (offsetM - Math.Clamp(offsetM, -GapM, GapM));
        if (axis == 1) boom.Mast.ExternalForceN += Math.Min(0, forceN);
        else if (axis == 2) boom.Reach.ExternalForceN += forceN;
        else if (axis > 2) Joint(axis).ExternalTorqueNm += forceN * LeverM;
    }

    private RotaryBody Joint(int axis) => axis == TiltAxis ? boom.Tilt : boom.Slew;

    private double PositionM(int axis) => axis switch
    {
        1 => boom.Mast.PositionM,
        2 => boom.Reach.PositionM,
        _ => Joint(axis).AngleRad * LeverM,
    };
}
