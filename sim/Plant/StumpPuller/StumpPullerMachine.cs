using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Ports;
using AttachmentController.Plant.World;

namespace AttachmentController.Plant.StumpPuller;

/// <summary>The stump puller on its tractor: controls, sensors, the ground, and the forces that pass between its parts.</summary>
internal sealed partial class StumpPullerMachine : Machine
{
    private const double SoilNPerM = 1.5e6;
    private const double HalfTrackM = 0.85;
    private const double InclinometerLagS = 0.06;
    private const double LoadPinLagS = 0.01;

    // The pin fits only while the leg is this near to stowed.
    private const double StowedM = 0.02;

    // The levers by cylinder: the one that extends it, then the one that retracts it.
    private readonly List<Button> _levers = [];
    private readonly Knob _diameter, _pieces, _roots, _ground, _legGround, _bearing, _slope, _sideSlope, _tractorWeight;
    private readonly Knob _pto, _oil, _pin, _gripRelease, _obstacle, _heightStart, _armStart, _swingStart, _legStart;
    private readonly double _tractorLeverM, _machineWeightN, _legLeverM;
    private readonly Obstruction _atArm, _atSwing;
    private double _loadPinN, _sensedPitchRad, _sensedRollRad, _oilSetC, _legSunkM;

    public StumpPullerMachine(MachineSetup setup) : base(setup)
    {
        var dimension = setup.Dimension;
        Arms = new Arms(dimension);
        Gripper = new Gripper(Arms, Stump, dimension("grip.bite"));
        Circuit = new StumpPullerCircuit(dimension, Harness, Arms);
        Parts.AddRange(Circuit.Parts);
        _tractorLeverM = dimension("tractor.lever_mm") * Si.Mm;
        _machineWeightN = dimension("machine.mass_kg") * Si.GravityMps2;
        _legLeverM = (dimension("gripper.reach_mm") - dimension("leg.setback_mm")) * Si.Mm;
        (_atArm, _atSwing) = (new Obstruction(Arms.Arm, 2e7), new Obstruction(Arms.Swing, 4e6));
        AddLevers();
        AddSensors();

        _diameter = Add(new Knob("stump_cm", dimension("stump.diameter_cm"), 5, 120, "Diameter of the next stump"));
        _pieces = Add(new Knob("cut_pieces", dimension("stump.pieces"), 1, 64, "Pieces into which it has been cut"));
        _roots = Add(new Knob("root_share", 1, 0, 3, "Its hold against the mean of the field trials; 0 lies loose"));
        _ground = AddFixed("ground_mm", 0, -600, 300, "Height of the ground at the stump over that at the frame's feet");
        _legGround = AddFixed("leg_ground_mm", 0.6 * Arms.Leg.MaxM / Si.Mm, 50, 1000, "Extension at which the leg meets the ground");
        _bearing = Add(new Knob("soil_bears_kn", 100, 1, 200, "Force at which the leg's foot sinks in"));
        _slope = AddFixed("slope_deg", 0, -20, 20, "Rise of the ground towards the tractor's nose");
        _sideSlope = AddFixed("side_slope_deg", 0, -20, 20, "Fall of the ground to the left");
        _tractorWeight = AddFixed("tractor_kn", dimension("tractor.weight_kn"), 8, 150, "True weight of the tractor, whatever the profile says");
        _pto = Add(new Knob("pto_rpm", dimension("pto.rpm"), 0, 1100, "Speed of the PTO"));
        _oil = Add(new Knob("set_oil_c", 40, -20, 110, "Brings the oil to this temperature, from which it heats and cools"));
        _gripRelease = Add(new Knob("grip_release", 0, 0, 1, "1 opens the hand valve that lets the fingers go slack"));
        _pin = Add(new Knob("leg_pin", ["out", "in"], "The leg's transport pin, which fits only with the leg stowed"));
        _obstacle = Add(new Knob("obstacle", ["none", "arm", "swing"], "Puts something in the way of the second arm going out, or of the swing going left"));
        _heightStart = AddFixed("start_height_mm", 300, -1500, 3000, "Height of the gripper at the start");
        _armStart = AddFixed("start_arm_mm", 15, 0, Arms.Arm.MaxM / Si.Mm, "Second arm's extension at the start");
        _swingStart = AddFixed("start_swing_deg", 0, -45, 45, "Swing at the start");
        _legStart = AddFixed("start_leg_mm", 15, 0, Arms.Leg.MaxM / Si.Mm, "Leg's extension at the start");
        Harness.Contact("leg_unpinned", () => !IsLegPinned);
        Happening("place_stump", PlaceStump, "The operator backs up until a piece stands under the gripper, if that is empty and still");

        AddProbes();
        AddHazards();
    }

    public Arms Arms { get; }

    public Stump Stump { get; } = new();

    public Gripper Gripper { get; }

    public StumpPullerCircuit Circuit { get; }

    /// <summary>Nose up, about the frame's feet.</summary>
    public Stance Pitch { get; } = new(2.2);

    /// <summary>Left side down.</summary>
    public Stance Roll { get; } = new(1.3);

    public double PitchRad => _slope.Value * Si.Degree + Pitch.AngleRad;

    public double RollRad => _sideSlope.Value * Si.Degree + Roll.AngleRad;

    /// <summary>The gripper over the ground at the stump.</summary>
    public double HeightM { get; private set; }

    /// <summary>The ground's push on the leg.</summary>
    public double LegN { get; private set; }

    public bool IsLegPinned { get; private set; }

    public override bool IsMoving => _moving != 0;

    public override double StoppingTimeS => 0.8;

    public override void Start()
    {
        Arms.Grip.PositionM = 0.1 * Arms.Grip.MaxM;
        Arms.Arm.PositionM = _armStart.Value * Si.Mm;
        Arms.Leg.PositionM = Math.Min(_legStart.Value, _legGround.Value) * Si.Mm;
        Arms.PlaceAt(Math.Max(_heightStart.Value, _ground.Value) * Si.Mm, _swingStart.Value * Si.Degree);
        Arms.Locate();
        Arms.Load(0, 0, 0, RollRad);
        Arms.Lift.BalanceLoad();
        Arms.Arm.BalanceLoad();
        Arms.Swing.BalanceLoad();
        (_sensedPitchRad, _sensedRollRad) = (PitchRad, RollRad);
        Circuit.Pump.OilTemperatureC = _oilSetC = _oil.Value;
    }

    protected override void Advance()
    {
        if (_oil.Value != _oilSetC) Circuit.Pump.OilTemperatureC = _oilSetC = _oil.Value;
        Arms.Locate();
        var (sin, cos) = Math.SinCos(Arms.SwingRad);
        var (behindM, leftM) = (Arms.ReachM * cos, Arms.ReachM * sin);
        HeightM = Arms.HeightM - behindM * Pitch.AngleRad - leftM * Roll.AngleRad - _ground.Value * Si.Mm;
        Gripper.Step(HeightM);
        Arms.Load(Gripper.PullN, Gripper.StiffnessNPerM, Gripper.CarriedKg, RollRad);
        Gripper.Tether();
        PressLeg();
        _atArm.Press(_obstacle.Choice == 1);
        _atSwing.Press(_obstacle.Choice == 2);
        Circuit.Step(_pto.Value, _gripRelease.Value);

        // The attachment stands on its own feet, so it is a counterweight only sideways.
        var tractorN = _tractorWeight.Value * 1000;
        Pitch.Step(Gripper.PullN * behindM - LegN * _legLeverM, tractorN, _tractorLeverM, _slope.Value * Si.Degree);
        Roll.Step(Gripper.PullN * leftM, tractorN + _machineWeightN, HalfTrackM, _sideSlope.Value * Si.Degree);
        _loadPinN += (Gripper.PullN - _loadPinN) * StepS / LoadPinLagS;
        _sensedPitchRad += (PitchRad - _sensedPitchRad) * StepS / InclinometerLagS;
        _sensedRollRad += (RollRad - _sensedRollRad) * StepS / InclinometerLagS;
        Watch();
    }

    private void PressLeg()
    {
        var leg = Arms.Leg;
        IsLegPinned = _pin.Choice == 1 && (IsLegPinned || (leg.PositionM < StowedM && Math.Abs(leg.SpeedMps) < CreepMps));
        var intoM = leg.PositionM + _legLeverM * Pitch.AngleRad - _legGround.Value * Si.Mm;
        _legSunkM = Math.Max(_legSunkM, intoM - _bearing.Value * 1000 / SoilNPerM);
        LegN = SoilNPerM * Math.Max(0, intoM - _legSunkM);
        _pinN = IsLegPinned ? 10 * SoilNPerM * Math.Max(0, leg.PositionM - StowedM) : 0;
        leg.ExternalForceN = -LegN - _pinN;
        leg.ContactStiffnessNPerM = _pinN > 0 ? 10 * SoilNPerM : LegN > 0 ? SoilNPerM : 0;
    }

    private void PlaceStump()
    {
        if (IsMoving || Gripper.IsHolding) return;
        Stump.Place(_diameter.Value, _pieces.Value, _roots.Value);
        Gripper.Centre();
        if (LegN == 0) _legSunkM = 0;
    }

    private Knob AddFixed(string name, double value, double min, double max, string text) => Add(new Knob(name, value, min, max, text) { IsStartOnly = true });

    private void AddLevers()
    {
        AddLever("grip", Control("grip_close", "Close the gripper"), Control("grip_open", "Open the gripper"));
        AddLever("lift", Control("lift_up", "Lift up"), Control("lift_down", "Lift down"));
        AddLever("arm", Control("arm_out", "Second arm out"), Control("arm_in", "Second arm in"));
        AddLever("swing", Control("swing_left", "Swing left"), Control("swing_right", "Swing right"));
        AddLever("leg", Control("leg_down", "Leg down"), Control("leg_up", "Leg up"));
    }

    private void AddLever(string name, Button extend, Button retract)
    {
        _levers.AddRange(extend, retract);
        Harness.Contact(name + "_at_rest", () => !extend.IsPressed && !retract.IsPressed);
    }

    private void AddSensors()
    {
        var current = SignalRange.Current;
        foreach (var (name, cylinder) in Arms.Names.Zip(Arms.All)) Harness.Sensor(name + "_position", current, 0, 500, 0.15, () => cylinder.PositionM / Si.Mm);
        Harness.Sensor("load_pin", current, -10000, 40000, 15, () => _loadPinN);
        Harness.Sensor("lift_pressure", current, 0, 250, 0.15, () => Arms.Lift.A.PressurePa / Si.Bar);
        Harness.Sensor("grip_pressure", current, 0, 40, 0.03, () => Arms.Grip.A.PressurePa / Si.Bar);
        Harness.Sensor("leg_pressure", current, 0, 250, 0.15, () => Arms.Leg.A.PressurePa / Si.Bar);
        Harness.Sensor("pitch_angle", current, -45, 45, 0.02, () => _sensedPitchRad / Si.Degree);
        Harness.Sensor("roll_angle", current, -45, 45, 0.02, () => _sensedRollRad / Si.Degree);
        Harness.Sensor("gallery_pressure", current, 0, 250, 0.15, () => Circuit.Gallery.PressurePa / Si.Bar);
        Harness.Sensor("supply_pressure", current, 0, 400, 0.3, () => Circuit.Feed.PressurePa / Si.Bar);
        Harness.Sensor("oil_temperature", current, -50, 150, 0.1, () => Circuit.Pump.OilTemperatureC);
    }
}
