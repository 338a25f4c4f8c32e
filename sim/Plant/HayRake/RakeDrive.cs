using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Mechanics;

namespace AttachmentController.Plant.HayRake;

/// <summary>From the tractor's engine through the slip clutch to the left rotor, and through the link shaft to the right one.</summary>
internal sealed class RakeDrive
{
    // One rotor of a 3 m rake with its ten tine arms; both grow with the width.
    private const double RotorKgM2 = 6;
    private const double WindageNmPerRad2S2 = 0.06;
    private const double RotorFrictionNm = 18;

    private const double SteelShearPa = 80e9;
    private const double ClutchCreepNmsPerRad = 20000;

    /// <summary>The clutch's plates lose their heat with this time constant.</summary>
    private const double ClutchCoolingS = 120;

    private readonly Circuit _circuit = new();
    private readonly Coupling _clutch;
    private readonly Coupling _link;
    private readonly double _slipNm;
    private readonly double _windage;

    public RakeDrive(Func<string, double> dimension)
    {
        var size = dimension("rotor.working_width_mm") / 3000;
        Ratio = dimension("gear.pinion_teeth") / dimension("gear.wheel_teeth");
        _slipNm = dimension("clutch.fitted") == 1 ? dimension("clutch.torque_nm") : double.PositiveInfinity;
        _windage = WindageNmPerRad2S2 * Math.Pow(size, 3);
        Left = new RotaryBody(RotorKgM2 * size * size) { FrictionNm = RotorFrictionNm };
        Right = new RotaryBody(RotorKgM2 * size * size) { FrictionNm = RotorFrictionNm };
        Engine = _circuit.Add(new TractorEngine(Pto, dimension("drive.power_kw") * 1000, dimension("drive.pto_rpm") * Si.Rpm));
        _clutch = _circuit.Add(new Coupling(Pto, Left) { Ratio = Ratio, Damping = ClutchCreepNmsPerRad });

        var linkM = (dimension("link_shaft.span_mm") + 2 * dimension("link_shaft.overhang_mm")) / 1000;
        var stiffness = SteelShearPa * Math.PI / 32 * Math.Pow(dimension("link_shaft.diameter_mm") / 1000, 4) / linkM / (Ratio * Ratio);
        _link = _circuit.Add(new Coupling(Left, Right) { Stiffness = stiffness, Damping = 0.2 * Math.Sqrt(stiffness * Right.InertiaKgM2) });
    }

    public TractorEngine Engine { get; }

    /// <summary>The PTO shaft with the driving half of the clutch.</summary>
    public RotaryBody Pto { get; } = new(0.05);

    /// <summary>Each rotor turns forwards in its own sense.</summary>
    public RotaryBody Left { get; }

    public RotaryBody Right { get; }

    /// <summary>Rotor turns for one of the PTO.</summary>
    public double Ratio { get; }

    /// <summary>What the clutch holds as a share of its setting: less when worn, far more when rusted.</summary>
    public double ClutchGrip { get; set; } = 1;

    public bool IsLinkBroken { get; set; }

    public double TorqueNm => _clutch.Force * Ratio;

    public double SlipRpm => _clutch.SlipSpeed / Ratio / Si.Rpm;

    public double ClutchHeatJ { get; private set; }

    /// <summary>The loads are what the crop takes from each rotor.</summary>
    public void Step(double leftNm, double rightNm)
    {
        Left.BrakeNm = leftNm + _windage * Left.SpeedRadS * Left.SpeedRadS;
        Right.BrakeNm = rightNm + _windage * Right.SpeedRadS * Right.SpeedRadS;
        _clutch.Limit(ClutchGrip * _slipNm / Ratio);
        _link.Limit(IsLinkBroken ? 0 : double.PositiveInfinity);
        _circuit.Step(Machine.StepS);
        if (IsLinkBroken) _link.Stretch = 0;

        // The creep of a clutch that holds is only the model's way of holding.
        var slipW = Math.Abs(_clutch.Force) < _clutch.MaxForce ? 0 : Math.Abs(_clutch.Force * _clutch.SlipSpeed);
        ClutchHeatJ += (slipW - ClutchHeatJ / ClutchCoolingS) * Machine.StepS;
    }
}
