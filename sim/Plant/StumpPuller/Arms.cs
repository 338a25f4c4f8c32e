using AttachmentController.Plant.Hydraulics;

namespace AttachmentController.Plant.StumpPuller;

/// <summary>
/// The five cylinders and the linkage between them. The main arm turns about its pivot in step with the lift cylinder, and is
/// level at half stroke. The second arm changes its radius, and all the moving mass is taken at the gripper.
/// </summary>
internal sealed class Arms
{
    private readonly double _liftLeverM, _farthestM, _travelM, _pivotHeightM, _pivotAheadM, _swingLeverM, _massKg;

    public Arms(Func<string, double> dimension)
    {
        _liftLeverM = dimension("lift.lever_mm") * Si.Mm * Math.Cos(dimension("lift.angle_deg") * Si.Degree);
        _farthestM = dimension("lift.pull_lever_mm") * Si.Mm;
        _travelM = dimension("arm.travel_mm") * Si.Mm;
        _pivotHeightM = (dimension("gripper.lowest_mm") + dimension("gripper.highest_mm")) / 2 * Si.Mm;
        _pivotAheadM = _farthestM - dimension("gripper.reach_mm") * Si.Mm;
        _massKg = dimension("arm.mass_kg");
        var efficiency = dimension("cylinder.efficiency");
        Grip = Build(dimension, "grip", (int)dimension("grip.fingers"), 80, efficiency, frictionN: 400, viscousNsPerM: 4e3);
        Lift = Build(dimension, "lift", 1, _massKg, dimension("lift.efficiency"), frictionN: 1000, viscousNsPerM: 1e5);
        Arm = Build(dimension, "arm", 1, 500, efficiency, frictionN: 1500, viscousNsPerM: 2e4);
        Swing = Build(dimension, "swing", 1, _massKg, efficiency, frictionN: 1000, viscousNsPerM: 4e4);
        Leg = Build(dimension, "leg", 1, 40, efficiency, frictionN: 500, viscousNsPerM: 3e3);
        Leg.GravityMps2 = Si.GravityMps2;
        _swingLeverM = Swing.MaxM / (2 * dimension("swing.range_deg") * Si.Degree);
        All = [Grip, Lift, Arm, Swing, Leg];
    }

    /// <summary>All fingers as one. Extending closes them.</summary>
    public Cylinder Grip { get; }

    public Cylinder Lift { get; }

    public Cylinder Arm { get; }

    public Cylinder Swing { get; }

    public Cylinder Leg { get; }

    /// <summary>In the order of <see cref="Names"/>.</summary>
    public Cylinder[] All { get; }

    public static string[] Names { get; } = ["grip", "lift", "arm", "swing", "leg"];

    /// <summary>The main arm over the level.</summary>
    public double LiftRad => Math.Clamp((Lift.PositionM - Lift.MaxM / 2) / _liftLeverM, -1.2, 1.2);

    public double SwingRad => (Swing.PositionM - Swing.MaxM / 2) / _swingLeverM;

    /// <summary>The gripper over the frame's feet.</summary>
    public double HeightM { get; private set; }

    /// <summary>The gripper from the frame's feet, along the arm.</summary>
    public double ReachM { get; private set; }

    /// <summary>The gripper's rise for each metre of the lift cylinder.</summary>
    public double LiftRatio { get; private set; }

    /// <summary>The gripper's travel for each metre of the second arm's cylinder.</summary>
    public double ArmRatio => _travelM / Arm.MaxM;

    public double SwingRatio => Math.Max(0.3, ReachM) / _swingLeverM;

    public double WeightN => _massKg * Si.GravityMps2;

    private double RadiusM => _farthestM - _travelM + Arm.PositionM * ArmRatio;

    public void PlaceAt(double heightM, double swingRad)
    {
        var liftRad = Math.Asin(Math.Clamp((heightM - _pivotHeightM) / RadiusM, -0.9, 0.9));
        Lift.PositionM = Math.Clamp(Lift.MaxM / 2 + liftRad * _liftLeverM, 0, Lift.MaxM);
        Swing.PositionM = Math.Clamp(Swing.MaxM / 2 + swingRad * _swingLeverM, 0, Swing.MaxM);
    }

    public void Locate()
    {
        var (sin, cos) = Math.SinCos(LiftRad);
        HeightM = _pivotHeightM + RadiusM * sin;
        ReachM = RadiusM * cos - _pivotAheadM;
        LiftRatio = RadiusM * cos / _liftLeverM;
    }

    /// <summary>Hangs a downward force on the gripper, and a mass that moves with it.</summary>
    public void Load(double pullN, double stiffnessNPerM, double carriedKg, double rollRad)
    {
        var massKg = _massKg + carriedKg;
        var liftPerM = RadiusM / _liftLeverM;
        Lift.MassKg = massKg * liftPerM * liftPerM;
        Lift.ExternalForceN = -(WeightN + pullN) * LiftRatio;
        Lift.ContactStiffnessNPerM = stiffnessNPerM * LiftRatio * LiftRatio;
        Swing.MassKg = massKg * SwingRatio * SwingRatio;
        Swing.ExternalForceN = massKg * Si.GravityMps2 * Math.Sin(rollRad) * SwingRatio;

        // The second arm hangs plumb when it is right in, and leans out from there, so its load always tries to draw it in.
        Arm.ExternalForceN = -0.5 * Math.Max(0, WeightN / 2 + pullN) * Arm.PositionM / Arm.MaxM;
    }

    private static Cylinder Build(
        Func<string, double> dimension, string name, int count, double massKg, double efficiency, double frictionN, double viscousNsPerM)
    {
        var size = CylinderSize.Mm(dimension(name + ".bore_mm"), dimension(name + ".rod_mm"), dimension(name + ".stroke_mm"), count);
        return new Cylinder(size, massKg, 0.5 * Si.Litre)
        {
            FrictionN = frictionN,
            ViscousNsPerM = viscousNsPerM,
            Piston = { MechanicalEfficiency = efficiency },
        };
    }
}
