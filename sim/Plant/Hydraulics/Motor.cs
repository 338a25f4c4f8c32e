using AttachmentController.Plant.Mechanics;

namespace AttachmentController.Plant.Hydraulics;

/// <summary>A fixed-displacement motor. Oil from A to B turns the shaft forward; an overrunning shaft makes it a pump.</summary>
internal sealed class Motor(RotaryBody shaft, Volume a, Volume b, double displacementM3PerRev) : Displacer(shaft, a, b)
{
    public double DisplacementM3PerRad { get; } = Require.Positive(displacementM3PerRev) / Math.Tau;

    public double DropPa => A.PressurePa - B.PressurePa;

    /// <summary>The torque of the pressures, before the mechanical loss.</summary>
    public double IdealTorqueNm => DisplacementM3PerRad * DropPa;

    /// <summary>The torque at the shaft: less than the ideal one when driving, more when driven.</summary>
    public double TorqueNm => IdealTorqueNm * (DropPa * Body.Speed < 0 ? 2 - MechanicalEfficiency : MechanicalEfficiency);

    internal override void Begin(double stepS) => Sweep(DisplacementM3PerRad, DisplacementM3PerRad);
}
