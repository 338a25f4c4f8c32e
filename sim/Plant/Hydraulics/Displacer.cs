using AttachmentController.Plant.Mechanics;

namespace AttachmentController.Plant.Hydraulics;

/// <summary>What pistons and motors share: pressure in A drives a body forward and pressure in B back, as the motion displaces oil.</summary>
internal abstract class Displacer(Body body, Volume a, Volume b) : Element
{
    private Cell _aBody = new(), _bodyA = new(), _bBody = new(), _bodyB = new();

    // Oil displaced for each metre or radian of the body.
    private double _sweptA, _sweptB;

    public Volume A { get; } = a;

    public Volume B { get; } = b;

    /// <summary>The share of the pressure's force that friction leaves. The loss is dry friction, so it also helps to hold.</summary>
    public double MechanicalEfficiency { get; set; } = 1;

    /// <summary>Laminar leakage from A to B.</summary>
    public double LeakageM3SPerPa { get; set; }

    internal double PowerW => Effort * Body.Speed;

    protected Body Body { get; } = body;

    private double Effort => _sweptA * A.PressurePa - _sweptB * B.PressurePa;

    private FlowPath Leak { get; } = new(a, b);

    internal override void Attach(Circuit circuit)
    {
        (_aBody, _bodyA) = circuit.Join(A, Body);
        (_bBody, _bodyB) = circuit.Join(B, Body);
        Leak.Attach(circuit);
    }

    internal sealed override void Stamp(int iteration)
    {
        var weight = Body.EndWeight;
        A.Residual -= _sweptA * Body.Trial;
        B.Residual += _sweptB * Body.Trial;
        Body.Residual += weight * (_sweptA * A.Trial - _sweptB * B.Trial) + (1 - weight) * Effort;
        _aBody.Value += _sweptA;
        _bBody.Value -= _sweptB;
        _bodyA.Value -= weight * _sweptA;
        _bodyB.Value += weight * _sweptB;
        if (LeakageM3SPerPa > 0) Leak.Carry(LeakageM3SPerPa * Leak.DropPa, LeakageM3SPerPa, LeakageM3SPerPa);
    }

    protected void Sweep(double sweptA, double sweptB)
    {
        _sweptA = sweptA;
        _sweptB = sweptB;
        Body.Bear(sweptA * sweptA * A.StiffnessPaPerM3 + sweptB * sweptB * B.StiffnessPaPerM3, (1 - MechanicalEfficiency) * Math.Abs(Effort));
    }
}
