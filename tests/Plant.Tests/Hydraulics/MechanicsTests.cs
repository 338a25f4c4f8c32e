using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Mechanics;

namespace AttachmentController.Plant.Tests.Hydraulics;

public class MechanicsTests
{
    private readonly Circuit _circuit = new();

    [Fact]
    public void Dry_friction_stops_a_body_in_the_right_distance_and_then_holds_it()
    {
        var body = _circuit.Add(new LinearBody(100) { SpeedMps = 2, FrictionN = 500, ExternalForceN = 100 });
        _circuit.Run(2);
        Assert.Equal(0.5, body.PositionM, 0.003);
        Assert.Equal(0, body.SpeedMps);
    }

    [Fact]
    public void A_rope_returns_the_energy_of_a_jerk_and_never_pushes()
    {
        LinearBody moving = new(100) { SpeedMps = 1 }, resting = new(100);
        _circuit.Add(new Coupling(moving, resting) { Stiffness = 1e5, MinForce = 0, Stretch = -0.1 });
        _circuit.Run(1);
        Assert.Equal(0, moving.SpeedMps, 0.01);
        Assert.Equal(1, resting.SpeedMps, 0.01);
    }

    [Fact]
    public void A_piston_on_a_lever_turns_its_body_and_keeps_its_extension_when_the_lever_changes()
    {
        var boom = new RotaryBody(10);
        var piston = _circuit.Add(new Piston(boom, new PressureSource(Si.Bar), _circuit.Tank, CylinderSize.Mm(100, 50, 400)) { Lever = 0.1 });
        _circuit.Run(0.2);
        Assert.Equal(785.4 * 0.1 / 10 * 0.2, boom.SpeedRadS, 0.001);
        var extensionM = piston.ExtensionM;
        piston.Lever = 0.3;
        Assert.Equal(0.1 * boom.AngleRad, extensionM, 1e-12);
        Assert.Equal(extensionM, piston.ExtensionM);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_overrunning_motor_opens_a_void_unless_it_has_make_up(bool makeUp)
    {
        var (shaft, inlet) = (new RotaryBody(100) { SpeedRadS = 20 * Math.PI }, new Volume(Si.Litre));
        _circuit.Add(new Motor(shaft, inlet, _circuit.Tank, 50 * Si.Cm3));
        if (makeUp) _circuit.Add(CheckValve.AntiCavitation(_circuit.Tank, inlet));
        _circuit.Run(1);
        Assert.Equal(makeUp ? 0 : 500, inlet.VoidM3 / Si.Cm3, 0.5);
    }

    [Theory]
    [InlineData(0, 567, true)]
    [InlineData(707, 540, true)]
    [InlineData(1000, 0, false)]
    public void The_engine_droops_to_its_rated_speed_and_stalls_past_its_peak_torque(double loadNm, double rpm, bool running)
    {
        var pto = new RotaryBody(2);
        var engine = _circuit.Add(new TractorEngine(pto, 40e3) { PtoEngaged = true });
        _circuit.Run(4);
        pto.BrakeNm = loadNm;
        _circuit.Run(10);
        Assert.Equal(rpm, pto.SpeedRadS / Si.Rpm, 1.0);
        Assert.Equal(running, engine.Running);
    }
}
