using AttachmentController.Plant.Mechanics;

namespace AttachmentController.Plant.Hydraulics;

/// <summary>A piston, its two chambers and the mass that it moves. The position is the extension, between stops at 0 and the stroke.</summary>
internal sealed class Cylinder : LinearBody
{
    private bool _attached;

    /// <summary>Each chamber holds <paramref name="deadVolumeM3"/>, its hose included, beside its swept volume.</summary>
    public Cylinder(CylinderSize size, double massKg, double deadVolumeM3 = 0.2 * Si.Litre)
        : base(massKg)
    {
        Size = size;
        Piston = new Piston(this, new Volume(deadVolumeM3), new Volume(deadVolumeM3), size);
        MinM = 0;
        MaxM = size.StrokeM;
    }

    public CylinderSize Size { get; }

    public Piston Piston { get; }

    /// <summary>The cap side, which extends.</summary>
    public Volume A => Piston.A;

    /// <summary>The rod side, which retracts.</summary>
    public Volume B => Piston.B;

    /// <summary>Sets the pressure in one chamber so that the cylinder starts at rest under its present load.</summary>
    public void BalanceLoad()
    {
        var unbalancedN = Piston.ForceN + Load;
        if (unbalancedN < 0) A.PressurePa -= unbalancedN / Size.CapAreaM2;
        else B.PressurePa += unbalancedN / Size.AnnulusAreaM2;
    }

    internal override void Attach(Circuit circuit)
    {
        base.Attach(circuit);
        if (_attached) return;
        _attached = true;
        circuit.Add(Piston);
    }
}
