namespace AttachmentController.Plant.Mechanics;

/// <summary>A shaft, drum or boom that turns about one axis. Torques are positive towards a greater angle.</summary>
internal sealed class RotaryBody(double inertiaKgM2) : Body(inertiaKgM2)
{
    public double InertiaKgM2 { get => Inertia; set => Inertia = value; }

    public double AngleRad { get => Position; set => Position = value; }

    public double SpeedRadS { get => Speed; set => Speed = value; }

    public double MinRad { get => Min; set => Min = value; }

    public double MaxRad { get => Max; set => Max = value; }

    public double ViscousNmsPerRad { get => Viscous; set => Viscous = value; }

    /// <summary>Dry friction: the body does not turn at all under a smaller torque.</summary>
    public double FrictionNm { get; set; }

    /// <summary>More dry friction, for a brake or a load that only ever resists, such as cutting.</summary>
    public double BrakeNm { get; set; }

    /// <summary>The outside torque at the present angle.</summary>
    public double ExternalTorqueNm { get; set; }

    /// <summary>By how much <see cref="ExternalTorqueNm"/> falls for each radian forward. Giving it keeps a stiff contact stable.</summary>
    public double ContactStiffnessNmPerRad { get => Stiffness; set => Stiffness = value; }

    public double LastImpactRadS => LastImpact;

    public double HardestImpactRadS { get => HardestImpact; set => HardestImpact = value; }

    protected override double Load => ExternalTorqueNm;

    protected override double DryFriction => FrictionNm + BrakeNm;
}
