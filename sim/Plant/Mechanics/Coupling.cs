using AttachmentController.Plant.Hydraulics;

namespace AttachmentController.Plant.Mechanics;

/// <summary>
/// A spring and damper by which one body pulls another, in the driven body's units (N and m, or N m and rad).
/// With <see cref="MinForce"/> 0 it is a rope; with damping alone and a <see cref="Limit"/> it is a belt or a friction clutch.
/// </summary>
internal sealed class Coupling(Body driver, Body driven) : Element
{
    private Cell _driverDriven = new(), _drivenDriver = new();
    private SlopeGuard _guard;
    private double _stepS, _startStretch;

    /// <summary>The driven body's travel for each unit of the driver's, when nothing stretches or slips.</summary>
    public double Ratio { get; set; } = 1;

    public double Stiffness { get; set; }

    public double Damping { get; set; }

    public double MinForce { get; set; } = double.NegativeInfinity;

    public double MaxForce { get; set; } = double.PositiveInfinity;

    /// <summary>How far the driver is ahead; negative is slack. Slip counts too, so use a limit that slips only without stiffness.</summary>
    public double Stretch { get; set; }

    /// <summary>The force or torque on the driven body in the last step. The driver bears it times the ratio.</summary>
    public double Force { get; private set; }

    public double SlipSpeed => Ratio * driver.Speed - driven.Speed;

    /// <summary>Lets it slip at this force or torque in both directions.</summary>
    public void Limit(double force) => (MinForce, MaxForce) = (-force, force);

    internal override void Attach(Circuit circuit) => (_driverDriven, _drivenDriver) = circuit.Join(driver, driven);

    internal override void Begin(double stepS)
    {
        _stepS = stepS;
        _startStretch = Stretch;
        var stiffness = Stiffness + Damping / stepS;
        driver.Bear(Ratio * Ratio * stiffness, 0);
        driven.Bear(stiffness, 0);
    }

    internal override void Stamp(int iteration)
    {
        var rate = Ratio * driver.Trial - driven.Trial;
        var slope = Stiffness * Math.Max(driver.EndWeight, driven.EndWeight) * _stepS;

        // A slack rope has no damping either.
        if (MinForce < 0 || Stiffness == 0 || _startStretch > 0) slope += Damping;
        var unlimited = Stiffness * _startStretch + slope * rate;
        Force = Math.Clamp(unlimited, MinForce, MaxForce);
        Stretch = _startStretch + rate * _stepS;
        slope = _guard.Steepen(iteration, rate, Force, Force == unlimited ? slope : 0);

        driver.Residual -= Ratio * Force;
        driven.Residual += Force;
        driver.Diagonal.Value += Ratio * Ratio * slope;
        driven.Diagonal.Value += slope;
        _driverDriven.Value -= Ratio * slope;
        _drivenDriver.Value -= Ratio * slope;
    }
}
