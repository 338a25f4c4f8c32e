using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Mechanics;

namespace AttachmentController.Plant.Winch;

/// <summary>The elastic rope and what hangs on it: a log on a slope, or the bare hook, which someone draws away from the winch.</summary>
internal sealed class WinchLoad
{
    private const double HookKg = 15;
    private const double DrawnByN = 400;
    private const double WalkingNsPerM = 400;

    /// <summary>A choker cannot be undone under more than this.</summary>
    private const double UnhookN = 2000;

    /// <summary>Damping over stiffness, from the friction between the strands.</summary>
    private const double RopeDampingS = 0.001;
    private const double ShortestRopeM = 0.3;

    // The ground's friction varies by this share, over bumps this far apart.
    private const double Roughness = 0.08;
    private const double BumpM = 2.3;

    private readonly WinchDrum _drum;
    private readonly double _axialStiffnessN;
    private readonly double _bumpPhase;
    private readonly Coupling _rope;

    // Its position is minus its distance from the fairlead.
    private readonly LinearBody _end = new(HookKg) { MaxM = 0 };
    private double _meanFrictionN;

    public WinchLoad(MachineSetup setup, Circuit circuit, WinchDrum drum)
    {
        _drum = drum;
        _axialStiffnessN = setup.Dimension("rope.stiffness_mn") * 1e6;
        _bumpPhase = new World.Dice(setup.Seed, "ground").Between(0, Math.Tau);
        _rope = circuit.Add(new Coupling(drum.Shaft, _end) { MinForce = 0 });
        Unhook();
    }

    public bool HasLog { get; private set; }

    public bool IsSnagged => _end.MaxM < 0;

    public double DistanceM => -_end.PositionM;

    public double PullN => _rope.Force;

    public double SlackM => Math.Max(0, -_rope.Stretch);

    private double StiffnessNPerM => _axialStiffnessN / Math.Max(_drum.RopeOutM, ShortestRopeM);

    public void LayOut() => _end.PositionM = -_drum.RopeOutM;

    /// <summary>A load that would slide back is taken up on a taut rope, not dropped into it.</summary>
    public void Hook(double massKg, double slopeRad, double friction)
    {
        if (HasLog) return;
        HasLog = true;
        (_end.MassKg, _end.SpeedMps, _end.ViscousNsPerM) = (massKg, 0, 0);
        _end.ExternalForceN = -massKg * Si.GravityMps2 * Math.Sin(slopeRad);
        _meanFrictionN = friction * massKg * Si.GravityMps2 * Math.Cos(slopeRad);
        var hangingN = -_end.ExternalForceN - (1 - Roughness) * _meanFrictionN;
        if (hangingN <= 0) return;
        _rope.Stretch = hangingN / StiffnessNPerM;
        _end.PositionM = -_drum.RopeOutM - _rope.Stretch;
    }

    public void Unhook()
    {
        if (PullN > UnhookN) return;
        HasLog = false;
        (_end.MassKg, _end.MaxM, _end.ExternalForceN, _end.ViscousNsPerM, _end.FrictionN) = (HookKg, 0, -DrawnByN, WalkingNsPerM, 50);
    }

    /// <summary>The log meets something rigid, and can come no closer.</summary>
    public void Snag()
    {
        if (HasLog) _end.MaxM = _end.PositionM;
    }

    public void Free() => _end.MaxM = 0;

    public void Follow()
    {
        _rope.Ratio = _drum.RopeMPerRad;
        _rope.Stiffness = StiffnessNPerM;
        _rope.Damping = RopeDampingS * _rope.Stiffness;
        if (HasLog) _end.FrictionN = _meanFrictionN * (1 + Roughness * Math.Sin(_bumpPhase + Math.Tau * DistanceM / BumpM));
    }
}
