using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Ports;
using AttachmentController.Plant.World;

namespace AttachmentController.Plant.HayRake;

/// <summary>The rotary hay rake behind its tractor, in a mown field.</summary>
internal sealed class HayRakeMachine : Machine
{
    private const double SwingS = 2;
    private const double TineLagS = 0.15;

    /// <summary>The heat that takes 2 kg of clutch plates 100 K up, where their linings begin to fade.</summary>
    private const double ClutchBurnsJ = 92000;

    private readonly PtoLever _pto = new();
    private readonly Knob _throttle, _ground, _crop, _position;
    private readonly PtoStopLoop _loop;
    private readonly HayField _leftField, _rightField;
    private readonly MovingMean _meanTorque = new();
    private readonly double _tineRadS;

    public HayRakeMachine(MachineSetup setup) : base(setup)
    {
        Drive = new RakeDrive(setup.Dimension);
        RotorRadiusM = setup.Dimension("rotor.working_width_mm") / 4000;
        _tineRadS = setup.Dimension("rotor.tine_rpm") * Si.Rpm;
        _leftField = new HayField(RotorRadiusM, new Dice(setup.Seed, "left crop"));
        _rightField = new HayField(RotorRadiusM, new Dice(setup.Seed, "right crop"));

        Knobs.AddRange(_pto.Knobs);
        _throttle = Add(new Knob("throttle_percent", 100, 40, 115, "The engine's set speed, as a share of what gives the working speed"));
        _ground = Add(new Knob("ground_speed_kmh", 0, 0, 15, "The tractor's speed over the field"));
        _crop = Add(new Knob("crop_kgm2", 0.6, 0, 4, "Mown crop on the ground: 0.6 as hay, 3 when freshly cut"));
        _position = Add(new Knob("position", ["work", "transport"], "Where the rake is swung to and pinned"));
        Happening("lump", _rightField.MeetLump, "The right rotor meets a wet lump");
        Happening("wrap_rotor", () => _leftField.IsWrapped = true, "Fence wire winds round the left rotor and blocks it");
        Happening("clear_rotor", () => _leftField.IsWrapped = false, "The wire is cut away");

        _loop = new PtoStopLoop(this, () => IsDriven);
        WireSensors(setup.Dimension("gear.wheel_teeth"));
        Part(new Part("slip_clutch", PartKind.Mechanism, () => Drive.ClutchGrip = 1,
            new FailureKind("seized", grip => Drive.ClutchGrip = Math.Max(0, grip), 10),
            new FailureKind("worn", grip => Drive.ClutchGrip = Math.Max(0, grip), 0.3)));
        Part(new Part("link_shaft", PartKind.Mechanism, () => Drive.IsLinkBroken = false, new FailureKind("broken", _ => Drive.IsLinkBroken = true)));

        // A design that rates the gears too high must not take the monitors with it.
        var limitNm = Math.Min(setup.Rating("pto_torque_limit_nm"), PinionFlanks.MostTorqueNm(setup.Dimension));
        var mostRpm = 1.15 * setup.Dimension("drive.pto_rpm");
        DeclareProbes(limitNm, mostRpm);
        DeclareHazards(limitNm, mostRpm);
    }

    public RakeDrive Drive { get; }

    public double RotorRadiusM { get; }

    /// <summary>From 0, folded up by their springs, to 1, flung down to the ground.</summary>
    public double LeftTinesDown { get; private set; }

    public double RightTinesDown { get; private set; }

    /// <summary>From 0 in the working position to 1 in transport.</summary>
    public double Swing { get; private set; }

    public double GroundMps => _ground.Value / 3.6;

    public double CropKgM2 => _crop.Value;

    public double TravelM { get; private set; }

    /// <summary>The controller drives nothing here. The monitors of <see cref="PtoStopLoop"/> stand in for those of motion.</summary>
    public override bool IsMoving => false;

    public override double StoppingTimeS => 0.2;

    private double FastestRotorRpm => Math.Max(Drive.Left.SpeedRadS, Drive.Right.SpeedRadS) / Si.Rpm;

    private bool IsDriven => Drive.Engine.PtoEngaged && FastestRotorRpm > 5;

    public override void Start() => Swing = _position.Choice;

    protected override void Advance()
    {
        _loop.Step();
        _pto.Step(Drive.Engine, _loop.IsClosed);
        Drive.Engine.SetSpeedRadS = Drive.Engine.RatedSpeedRadS * _throttle.Value / 100;
        Swing = Math.Clamp(Swing + (_position.Choice == 1 ? StepS : -StepS) / SwingS, 0, 1);
        TravelM += GroundMps * StepS;
        LeftTinesDown = Flung(LeftTinesDown, Drive.Left.SpeedRadS);
        RightTinesDown = Flung(RightTinesDown, Drive.Right.SpeedRadS);

        // The rake is lifted clear to be swung.
        var onGround = Swing == 0 ? 1 : 0;
        Drive.Step(
            _leftField.StepNm(CropKgM2, GroundMps, Drive.Left.SpeedRadS, onGround * LeftTinesDown),
            _rightField.StepNm(CropKgM2, GroundMps, Drive.Right.SpeedRadS, onGround * RightTinesDown));
        _meanTorque.Add(Drive.TorqueNm);
    }

    /// <summary>The tines start to leave their stops at 80 % of the speed at which they reach the ground.</summary>
    private double Flung(double down, double rotorRadS) =>
        down + (Math.Clamp((Math.Pow(rotorRadS / _tineRadS, 2) - 0.64) / 0.36, 0, 1) - down) * StepS / TineLagS;

    private void WireSensors(double wheelTeeth)
    {
        Harness.Contact("at_work_a", () => Swing == 0);
        Harness.Contact("at_work_b", () => Swing == 0);
        Harness.Sensor("pto_torque", SignalRange.Current, 0, 1000, 1, () => Drive.TorqueNm);
        Harness.Counter("pto_sensor", false, () => Drive.Pto.SpeedRadS * 120 / Math.Tau);
        Harness.Counter("left_sensor", false, () => Drive.Left.SpeedRadS * wheelTeeth / Math.Tau);
        Harness.Counter("right_sensor", false, () => Drive.Right.SpeedRadS * wheelTeeth / Math.Tau);
    }

    private void DeclareProbes(double limitNm, double mostRpm)
    {
        Probe("pto_speed_rpm", () => Drive.Pto.SpeedRadS / Si.Rpm, "The PTO shaft's speed");
        Probe("pto_speed_limit_rpm", () => mostRpm, "The speed above which the tractor must not keep the rake");
        Probe("left_rotor_rpm", () => Drive.Left.SpeedRadS / Si.Rpm, "The left rotor's speed");
        Probe("right_rotor_rpm", () => Drive.Right.SpeedRadS / Si.Rpm, "The right rotor's speed");
        Probe("tine_threshold_rpm", () => _tineRadS / Si.Rpm, "The rotor speed at which the tines reach the ground");
        Probe("torque_nm", () => _meanTorque.Value, "The torque into the gears, as a 0.2 s mean");
        Probe("instant_torque_nm", () => Drive.TorqueNm, "The torque into the gears at this moment");
        Probe("torque_limit_nm", () => limitNm, "The torque that the weakest part allows");
        Probe("power_kw", () => _meanTorque.Value * Drive.Pto.SpeedRadS / 1000, "The power that the PTO gives");
        Probe("clutch_slip_rpm", () => Drive.SlipRpm, "By how much the PTO outruns the rake");
        Probe("clutch_heat_kj", () => Drive.ClutchHeatJ / 1000, "The heat in the clutch's plates");
        Flag("pto_driving", () => Drive.Engine.PtoEngaged, "The tractor drives the PTO");
        Flag("turning", () => FastestRotorRpm > 0.5, "A rotor turns");
        Flag("tines_down", () => Math.Min(LeftTinesDown, RightTinesDown) > 0.95, "The tines of both rotors are on the ground");
        Flag("in_transport", () => Swing > 0, "The rake is out of its working position");
        Plot("PTO torque", "N m", ["torque_nm"], "torque_limit_nm");
        Plot("PTO speed", "rpm", ["pto_speed_rpm"], "pto_speed_limit_rpm");
        Plot("Rotor speeds", "rpm", ["left_rotor_rpm", "right_rotor_rpm"], "tine_threshold_rpm");
    }

    private void DeclareHazards(double limitNm, double mostRpm)
    {
        Hazard("sustained_overload", () => _meanTorque.Value > limitNm, "The gears stay loaded past their limit", 0.5);
        Hazard("shock_overload", () => Drive.TorqueNm > 1.5 * limitNm, "The gears take a blow of one and a half times their limit");
        Hazard("clutch_burning", () => Drive.ClutchHeatJ > ClutchBurnsJ && Drive.SlipRpm > 50, "An overheated clutch keeps slipping, in dry hay", 3);
        Hazard("driven_overspeed", () => IsDriven && FastestRotorRpm / Drive.Ratio > mostRpm, "The tractor keeps the rotors over their speed", 0.5);
        Hazard(
            "driven_out_of_step",
            () => IsDriven && Math.Abs(Drive.Left.SpeedRadS - Drive.Right.SpeedRadS) / Si.Rpm > 0.1 * FastestRotorRpm,
            "The tractor keeps driving one rotor without the other",
            1);
        Hazard("driven_in_transport", () => IsDriven && Swing > 0, "The tractor drives the rake out of its working position", 0.5);
    }
}
