namespace AttachmentController.Plant.Mechanics;

/// <summary>A mass that slides along a line. Forces are positive towards a greater position.</summary>
internal class LinearBody(double massKg) : Body(massKg)
{
    public double MassKg { get => Inertia; set => Inertia = value; }

    public double PositionM { get => Position; set => Position = value; }

    public double SpeedMps { get => Speed; set => Speed = value; }

    public double MinM { get => Min; set => Min = value; }

    public double MaxM { get => Max; set => Max = value; }

    public double ViscousNsPerM { get => Viscous; set => Viscous = value; }

    /// <summary>Dry friction: the body does not move at all under a smaller force.</summary>
    public double FrictionN { get; set; }

    /// <summary>The part of gravity along the line: -9.81 where a greater position is straight up.</summary>
    public double GravityMps2 { get; set; }

    /// <summary>The outside force at the present position.</summary>
    public double ExternalForceN { get; set; }

    /// <summary>By how much <see cref="ExternalForceN"/> falls for each metre forward. Giving it keeps a stiff contact stable.</summary>
    public double ContactStiffnessNPerM { get => Stiffness; set => Stiffness = value; }

    public double LastImpactMps => LastImpact;

    public double HardestImpactMps { get => HardestImpact; set => HardestImpact = value; }

    protected sealed override double Load => ExternalForceN + Inertia * GravityMps2;

    protected sealed override double DryFriction => FrictionN;
}
