using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Mechanics;

namespace AttachmentController.Plant.Tests.Hydraulics;

/// <summary>A circuit, built from the ordinary components, whose behaviour is known from Hopsan 2.24.0 at a step of 2 µs.</summary>
internal abstract class ReferenceCircuit(double durationS)
{
    public Circuit Circuit { get; } = new();

    /// <summary>Runs the whole programme, and reports the time after each step.</summary>
    public void Run(double stepS, Action<double>? stepped = null)
    {
        var steps = (int)Math.Round(durationS / stepS);
        for (var i = 0; i < steps; i++)
        {
            Command((i + 0.5) * stepS);
            Circuit.Step(stepS);
            stepped?.Invoke((i + 1) * stepS);
        }
    }

    protected abstract void Command(double timeS);
}

/// <summary>Circuit A: a vertical cylinder on a constant 150 bar lifts, holds, lowers at half command and holds.</summary>
internal sealed class LiftCircuit : ReferenceCircuit
{
    private readonly DirectionalValve _valve;

    public LiftCircuit()
        : base(durationS: 5)
    {
        Circuit.Add(Cylinder);
        _valve = Circuit.Add(new DirectionalValve(new PressureSource(150 * Si.Bar), Circuit.Tank, Cylinder.A, Cylinder.B, Rating.Lpm(6, 35)));
    }

    public Cylinder Cylinder { get; } = new(CylinderSize.Mm(50, 28, 1450), massKg: 89.4)
    {
        PositionM = 0.5,
        GravityMps2 = -Si.GravityMps2,
        ViscousNsPerM = 2000,
        A = { PressurePa = 18.1946 * Si.Bar },
        B = { PressurePa = 20 * Si.Bar },
    };

    protected override void Command(double timeS) => _valve.Command = timeS switch { < 0.2 => 0, < 1.7 => 1, < 2.5 => 0, < 4 => -0.5, _ => 0 };
}

/// <summary>Circuit B: a cylinder on a constant flow pushes against a spring until it stalls on the relief valve.</summary>
internal sealed class StallCircuit : ReferenceCircuit
{
    private const double StartM = 0.1;
    private const double SpringNPerM = 1e6;

    private readonly DirectionalValve _valve;

    public StallCircuit()
        : base(durationS: 4)
    {
        Circuit.Add(Supply);
        Circuit.Add(Cylinder);
        _valve = Circuit.Add(new DirectionalValve(Supply.Outlet, Circuit.Tank, Cylinder.A, Cylinder.B, Rating.Lpm(40, 10)));
    }

    public TractorSupply Supply { get; } = new(43.4 * Si.Lpm, 160 * Si.Bar);

    public Cylinder Cylinder { get; } = new(CylinderSize.Mm(100, 50, 400), massKg: 200)
    {
        PositionM = StartM,
        ViscousNsPerM = 10_000,
        ContactStiffnessNPerM = SpringNPerM,
    };

    protected override void Command(double timeS)
    {
        _valve.Command = timeS is >= 0.2 and < 3 ? 1 : 0;
        Cylinder.ExternalForceN = -SpringNPerM * (Cylinder.PositionM - StartM);
    }
}

/// <summary>Circuit C: a leaking motor on a constant flow takes three steps of load.</summary>
internal sealed class MotorCircuit : ReferenceCircuit
{
    public MotorCircuit()
        : base(durationS: 8)
    {
        Circuit.Add(Supply);
        Circuit.Add(new Motor(Shaft, Supply.Outlet, Circuit.Tank, 54.8 * Si.Cm3) { LeakageM3SPerPa = 0.03 * Si.LpmPerBar });
    }

    public TractorSupply Supply { get; } = new(54.1 * Si.Lpm, 190 * Si.Bar) { Outlet = { PressurePa = 9.4332 * Si.Bar } };

    public RotaryBody Shaft { get; } = new(0.05) { SpeedRadS = 102.8413, ViscousNmsPerRad = 0.08 };

    protected override void Command(double timeS) => Shaft.ExternalTorqueNm = -(timeS switch { < 0.5 => 0, < 3 => 100, < 5.5 => 140, _ => 60 });
}
