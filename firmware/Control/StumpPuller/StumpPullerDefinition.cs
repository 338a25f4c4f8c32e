using AttachmentController.Sizing;
using AttachmentController.Sizing.StumpPuller;

namespace AttachmentController.Control.StumpPuller;

/// <summary>The stump puller's signals and values.</summary>
internal sealed partial class StumpPullerDefinition : Definition
{
    internal StumpPullerDefinition() : base(4, "stump-puller", "Stump puller")
    {
        DeclareMotions();
        DeclareFunctions();
        DeclareSensors();
        DeclareRetained();
        DeclarePositions();
        DeclareReadings();
        DeclareJobLog();
        DeclarePhases();
        DeclareFaults();
        DeclareSequenceReasons();
        DeclareMotionReasons();
    }

    public override Profile NewProfile() => new StumpPullerProfile();

    internal override Attachment Create(Profile profile, Design design, Controller controller) =>
        new StumpPullerControl((StumpPullerProfile)profile, (StumpPullerDesign)design, controller);

    private void DeclareMotions()
    {
        AddMotion(Motion.GripClose, "grip_close", true);
        About("Close the gripper");
        AddMotion(Motion.GripOpen, "grip_open", true);
        About("Open the gripper");
        AddMotion(Motion.LiftUp, "lift_up", true);
        About("Lift up");
        AddMotion(Motion.LiftDown, "lift_down", true);
        About("Lift down");
        AddMotion(Motion.ArmOut, "arm_out", true);
        About("Second arm out");
        AddMotion(Motion.ArmIn, "arm_in", true);
        About("Second arm in");
        AddMotion(Motion.SwingLeft, "swing_left", true);
        About("Swing left");
        AddMotion(Motion.SwingRight, "swing_right", true);
        About("Swing right");
        AddMotion(Motion.LegDown, "leg_down", true);
        About("Leg down");
        AddMotion(Motion.LegUp, "leg_up", true);
        About("Leg up");
    }

    private void DeclareFunctions()
    {
        AddCoil(CommonOutput.SupplyValve, "supply_valve");
        About("Supply valve");
        AddFunction(Sensor.Grip, "grip", 200);
        AddFunction(Sensor.Lift, "lift", 400);
        AddFunction(Sensor.Arm, "arm", 300);
        AddFunction(Sensor.Swing, "swing", 500);
        AddFunction(Sensor.Leg, "leg", 200);
        AddReducer(Reducer.Grip, Output.GripReducer, "grip");
        AddReducer(Reducer.Lift, Output.LiftReducer, "lift");
        AddReducer(Reducer.Gallery, Output.GalleryReducer, "gallery");
        AddContact(Contact.LegUnpinned, "leg_unpinned", ContactKind.Switch);
        About("The leg's transport pin is out");
        AddContact(Contact.LiftLight, "lift_switch", ContactKind.Switch);
        About("The lift's pressure is low enough to open the gripper");
    }

    private void DeclareSensors()
    {
        AddSensor(Sensor.Pull, "load_pin", "N", 0, SensorKind.Current, -10000, Sensor.GreatestPullN, 0);
        About("Load pin above the gripper, zeroed with it empty");
        AddSensor(Sensor.LiftPressure, "lift_pressure", "bar", 1, SensorKind.Current, 0, 2500, 0);
        About("Lift cylinder, piston side");
        AddSensor(Sensor.GripPressure, "grip_pressure", "bar", 1, SensorKind.Current, 0, 400, 0);
        About("Finger cylinders, piston side");
        AddSensor(Sensor.LegPressure, "leg_pressure", "bar", 1, SensorKind.Current, 0, 2500, 600);
        About("Leg cylinder, piston side");
        AddSensor(Sensor.Pitch, "pitch_angle", "°", 2, SensorKind.Current, -4500, 4500, 800);
        About("Inclinometer on the frame, nose up");
        AddSensor(Sensor.Roll, "roll_angle", "°", 2, SensorKind.Current, -4500, 4500, 800);
        About("Inclinometer on the frame, left side down");
        AddSensor(Sensor.Gallery, "gallery_pressure", "bar", 1, SensorKind.Current, 0, 2500, 0);
        About("After the reducing valve of second arm, swing and leg");
        AddSensor(Sensor.Supply, "supply_pressure", "bar", 1, SensorKind.Current, 0, 4000, 0);
        About("After the supply valve");
        AddSensor(Sensor.Oil, "oil_temperature", "°C", 1, SensorKind.Current, -500, 1500, 0);
        About("Oil temperature");
    }

    private void DeclareRetained()
    {
        AddRetained(Kept.DiameterCm, "stump_diameter_cm", "cm", 0, 50, 5, StumpPullerDesign.LargestStumpCm);
        About("Stump diameter");
        AddRetained(Kept.PiecesPulled, "pieces_pulled", "", 0, 0, 0, 0);
        About("Pieces pulled");
        AddRetained(Kept.ProfileCm, "profile_stump_cm", "cm", 0, 50, 0, -1);
        About("The profile's diameter when the job was entered");
        AddMeter(Kept.Hold, "hold", "");
        About("The gripper holds: 0 nothing, 1 a rooted stump, 2 a free one");
        AddRetained(Kept.PitchCdeg, "gripped_pitch_deg", "°", 2, 0, 0, -1);
        About("Pitch when the stump was gripped");
        AddRetained(Kept.RollCdeg, "gripped_roll_deg", "°", 2, 0, 0, -1);
        About("Roll when the stump was gripped");
        AddRetained(Kept.LiftDmm, "gripped_lift_mm", "mm", 1, 0, 0, -1);
        About("Lift extension when the stump was gripped");
        AddMeter(Kept.IsLegSet, "is_leg_set", "");
        About("The leg has been set on the ground");
        AddRetained(Kept.Doubted, "doubted_positions", "", 0, 0, 0, 0);
        About("Position sensors in doubt: 1 grip, 2 lift, 4 arm, 8 swing, 16 leg");
    }

    private void DeclarePositions()
    {
        AddReading(Reading.HeightMm, "height_mm", "mm", 0);
        About("Gripper above the frame's feet");
        AddReading(Reading.ReachMm, "reach_mm", "mm", 0);
        About("Gripper behind the frame's feet");
        AddReading(Reading.LiftMm, "lift_mm", "mm", 0);
        About("Lift");
        AddReading(Reading.ArmMm, "arm_mm", "mm", 0);
        About("Second arm");
        AddReading(Reading.GripMm, "grip_mm", "mm", 0);
        About("Fingers, from wide open");
        AddReading(Reading.SwingCdeg, "swing_deg", "°", 2);
        About("Swing, to the left");
        AddReading(Reading.LegMm, "leg_mm", "mm", 0);
        About("Leg");
        AddReading(Reading.PitchCdeg, "pitch_deg", "°", 2);
        About("Pitch, nose up");
        AddReading(Reading.RollCdeg, "roll_deg", "°", 2);
        About("Roll, left side down");
        AddReading(Reading.TiltChangeCdeg, "tilt_change_deg", "°", 2);
        About("Tilt since the stump was gripped; roll counts double");
    }

    private void DeclareReadings()
    {
        AddReading(Reading.PullDan, "pull_kn", "kN", 2);
        About("Pull");
        AddReading(Reading.PullLimitDan, "pull_stop_kn", "kN", 2);
        About("Pull at which the lift stops, with the leg as it is");
        AddReading(Reading.GripDbar, "grip_bar", "bar", 1);
        About("Grip");
        AddReading(Reading.GripMinDbar, "grip_min_bar", "bar", 1);
        About("Least grip");
        AddReading(Reading.GripMaxDbar, "grip_max_bar", "bar", 1);
        About("Greatest grip");
        AddReading(Reading.LiftDbar, "lift_bar", "bar", 1);
        About("Lift pressure");
        AddReading(Reading.IsLegDown, "leg_is_down", "", 0);
        About("1 while the leg bears on the ground");
        AddReading(Reading.Pieces, "pieces", "", 0);
        About("Cut the stump into this many pieces");
        AddReading(Reading.StumpHn, "stump_force_kn", "kN", 1);
        About("Pull for the whole stump");
        AddReading(Reading.NeedsLeg, "needs_leg", "", 0);
        About("1 if such a piece needs the leg");
        AddReading(Reading.FlowDlpm, "flow_lpm", "l/min", 1);
        About("Oil given to the functions");
        AddReading(Reading.FlowLimitDlpm, "flow_limit_lpm", "l/min", 1);
        About("Oil that the pump gives");
        AddReading(Reading.SupplyDbar, "supply_bar", "bar", 1);
        About("Supply pressure");
        AddReading(Reading.OilDc, "oil_c", "°C", 1);
        About("Oil temperature");
    }

    private void DeclareJobLog()
    {
        AddJobField(JobField.DiameterCm, "diameter_cm", "cm", 0);
        About("Diameter entered");
        AddJobField(JobField.PeakDan, "peak_pull_kn", "kN", 2);
        About("Highest pull");
        AddJobField(JobField.TimeDs, "time_s", "s", 1);
        About("From gripping to letting go");
        AddJobField(JobField.Outcome, "outcome", "", 0);
        About("1 freed, 2 too large, 3 tilt, 4 left unfinished");
    }

    /// <summary>A cylinder with its lever, its valve and its position sensor.</summary>
    private void AddFunction(int index, string name, int rampMs)
    {
        int extend = 1 << 2 * index;
        AddLever(extend);
        AddLever(extend << 1);
        AddContact(extend << Contact.RestShift, name + "_at_rest", ContactKind.Switch);
        About("The " + name + " lever is at rest");
        AddMotionCoil(extend, 0);
        AddMotionCoil(extend << 1, index == Sensor.Grip ? Contact.LiftLight : 0);
        AddCylinder(index, name, 300, rampMs);
        About("Valve of the " + name);
        AddSensor(index, name + "_position", "mm", 1, SensorKind.Current, 0, Sensor.LongestDmm, 300);
        About("Extension of the " + name + " cylinder");
    }

    private void AddReducer(int channel, int output, string name)
    {
        AddCoil(output, name + "_reducer_coil");
        About("Reducing valve of the " + name);
        AddAxis(channel, name + "_reducer", output, 0, 0, 100, 900, 0);
        About("Reducing valve of the " + name);
    }
}
