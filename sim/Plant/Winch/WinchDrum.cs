using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Mechanics;

namespace AttachmentController.Plant.Winch;

/// <summary>Motor shaft, gearbox and drum as one body, and the rope that lies on the drum in layers.</summary>
internal sealed class WinchDrum
{
    private const double SealFrictionNm = 2;

    private readonly double _barrelM, _ropeM, _wrapsPerLayer, _gearRatio, _gearLoss, _totalM;
    private readonly int _layers;

    public WinchDrum(MachineSetup setup)
    {
        _barrelM = setup.Dimension("drum.diameter_mm") * Si.Mm;
        _ropeM = setup.Dimension("rope.diameter_mm") * Si.Mm;
        _wrapsPerLayer = Math.Floor(setup.Dimension("drum.rope_width_mm") / setup.Dimension("rope.diameter_mm") + 1e-9);
        _layers = (int)setup.Dimension("drum.layers");
        _gearRatio = setup.Dimension("gearbox.ratio");
        _gearLoss = 1 / (setup.Dimension("gearbox.efficiency") * setup.Dimension("drum.efficiency")) - 1;
        WorkingLengthM = setup.Dimension("rope.length_m");
        _totalM = WorkingLengthM + setup.Dimension("rope.dead_wraps") * WrapM(1);
        Shaft = new RotaryBody(setup.Dimension("motor.inertia_kgm2") + setup.Dimension("drum.inertia_kgm2") / (_gearRatio * _gearRatio))
        {
            ViscousNmsPerRad = 0.005,
        };
    }

    /// <summary>The motor's shaft. Its angle counts from the bare drum.</summary>
    public RotaryBody Shaft { get; }

    public double WorkingLengthM { get; }

    public double Turns => Shaft.AngleRad / (Math.Tau * _gearRatio);

    public double TurnsPerS => Shaft.SpeedRadS / (Math.Tau * _gearRatio);

    /// <summary>The layer that the rope leaves from; 1 lies on the barrel.</summary>
    public int Layer { get; private set; } = 1;

    /// <summary>Rope between the fairlead and the hook, unstretched.</summary>
    public double RopeOutM { get; private set; }

    /// <summary>Rope for each radian of the motor.</summary>
    public double RopeMPerRad { get; private set; }

    /// <summary>Positive inwards.</summary>
    public double RopeSpeedMps => Shaft.SpeedRadS * RopeMPerRad;

    public void WindTo(double ropeOutM)
    {
        var (layer, leftM) = (1, _totalM - ropeOutM);
        for (; layer < _layers && leftM > _wrapsPerLayer * WrapM(layer); layer++) leftM -= _wrapsPerLayer * WrapM(layer);
        Shaft.AngleRad = ((layer - 1) * _wrapsPerLayer + leftM / WrapM(layer)) * Math.Tau * _gearRatio;
        Follow(0);
    }

    /// <summary>Brings the rope's geometry and the gears' friction up to the shaft's angle and the rope's pull.</summary>
    public void Follow(double pullN)
    {
        var (layer, turns, outM) = (1, Turns, _totalM);
        for (; layer < _layers && turns > _wrapsPerLayer; layer++, turns -= _wrapsPerLayer) outM -= _wrapsPerLayer * WrapM(layer);
        Layer = layer;
        RopeOutM = outM - turns * WrapM(layer);
        RopeMPerRad = WrapM(layer) / (Math.Tau * _gearRatio);
        Shaft.FrictionNm = SealFrictionNm + _gearLoss * pullN * RopeMPerRad;
    }

    private double WrapM(int layer) => Math.PI * (_barrelM + _ropeM + 2 * (layer - 1) * _ropeM);
}
