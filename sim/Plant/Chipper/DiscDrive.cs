using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Mechanics;
using AttachmentController.Plant.World;

namespace AttachmentController.Plant.Chipper;

/// <summary>From the tractor's engine through the PTO and the belts to the knife disc.</summary>
internal sealed class DiscDrive
{
    private const double InputShaftKgM2 = 0.8;
    private const double BearingNm = 3;

    // The fan blades take this at the working speed, and less with its cube.
    private const double FanW = 2500;

    // Wedge belts creep by this share at their rated torque, and slide at a multiple of it.
    private const double BeltCreep = 0.015;
    private const double GripPerBeltNm = 240;

    private readonly Coupling _belts;
    private readonly double _flexLoss;
    private readonly double _gripNm;
    private readonly double _fanNmS2;
    private readonly MovingMean _beltHeatW = new();
    private double _tension = 1;

    public DiscDrive(Circuit circuit, Func<string, double> dimension)
    {
        var ratio = dimension("belt.large_pulley_mm") / dimension("belt.small_pulley_mm");
        var radiusM = dimension("disc.diameter_mm") * Si.Mm / 2;
        var ptoRadS = dimension("drive.pto_rpm") * Si.Rpm;
        WorkingRadS = ptoRadS * ratio;
        Disc = new RotaryBody(dimension("disc.mass_kg") * radiusM * radiusM / 2) { FrictionNm = BearingNm };
        Engine = circuit.Add(new TractorEngine(Input, dimension("drive.power_kw") * 1000, ptoRadS));
        _belts = circuit.Add(new Coupling(Input, Disc) { Ratio = ratio, Damping = Engine.RatedTorqueNm / ratio / (BeltCreep * WorkingRadS) });
        _flexLoss = Math.Max(0, 1 - dimension("belt.efficiency") - BeltCreep);
        _gripNm = GripPerBeltNm * dimension("belt.count");
        _fanNmS2 = FanW / Math.Pow(WorkingRadS, 3);
    }

    public RotaryBody Input { get; } = new(InputShaftKgM2);

    public RotaryBody Disc { get; }

    public TractorEngine Engine { get; }

    public double WorkingRadS { get; }

    public double DiscRpm => Disc.SpeedRadS / Si.Rpm;

    public double PtoRpm => Input.SpeedRadS / Si.Rpm;

    /// <summary>The power that slip turns into heat, as a 0.2 s mean.</summary>
    public double BeltHeatW => _beltHeatW.Value;

    public Part Belts => new(
        "belts",
        PartKind.Mechanism,
        () => _tension = 1,
        new FailureKind("slack", share => _tension = Math.Clamp(share, 0, 1), 0.2),
        new FailureKind("broken", _ => _tension = 0));

    public void Load(double cuttingNm)
    {
        _belts.Limit(_tension * _gripNm);
        _beltHeatW.Add(Math.Abs(_belts.Force * _belts.SlipSpeed));
        Input.FrictionNm = 1 + _flexLoss * _belts.Ratio * Math.Abs(_belts.Force);
        Disc.BrakeNm = cuttingNm + _fanNmS2 * Disc.SpeedRadS * Disc.SpeedRadS;
    }
}
