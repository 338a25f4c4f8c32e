using AttachmentController.Sizing;
using AttachmentController.Sizing.PostDriver;

namespace AttachmentController.Control.PostDriver;

/// <summary>The post driver's signals and values.</summary>
internal sealed partial class PostDriverDefinition : Definition
{
    internal PostDriverDefinition() : base(1, "post-driver", "Post driver")
    {
        DeclareControls();
        DeclareSensors();
        DeclareValves();
        DeclareRetained();
        DeclareReadings();
        DeclareJobLog();
        DeclarePhases();
        DeclareFaults();
        DeclareWarnings();
        DeclareInterlocks();
        DeclareSequenceReasons();
    }

    public override Profile NewProfile() => new PostDriverProfile();

    internal override Attachment Create(Profile profile, Design design, Controller controller) =>
        new PostDriverControl((PostDriverProfile)profile, (PostDriverDesign)design, controller);

    private void DeclareControls()
    {
        AddMotion(Motion.MastUp, "mast_up", true);
        About("Mast up");
        AddMotion(Motion.MastDown, "mast_down", true);
        About("Mast down");
        AddMotion(Motion.ReachOut, "reach_out", true);
        About("Reach out");
        AddMotion(Motion.ReachIn, "reach_in", true);
        About("Reach in");
        AddMotion(Motion.TiltOut, "tilt_out", true);
        About("Tilt out");
        AddMotion(Motion.TiltIn, "tilt_in", true);
        About("Tilt in");
        AddMotion(Motion.SlewLeft, "slew_left", true);
        About("Slew left");
        AddMotion(Motion.SlewRight, "slew_right", true);
        About("Slew right");
        AddMotion(Motion.Plumb, "plumb", true);
        About("Plumb the mast");
        for (int motion = Motion.MastUp; motion <= Motion.Plumb; motion <<= 1) AddLever(motion);
        AddMotion(Motion.Drive, "drive", false);
        About("Drive the post");
        AddContact(Contact.LeversAtRest, "levers_at_rest", ContactKind.Switch);
        About("All levers at rest");
        AddContact(Contact.LeftHand, "left_hand", ContactKind.Control);
        About("Two-hand control, left");
        AddContact(Contact.RightHand, "right_hand", ContactKind.Control);
        About("Two-hand control, right");
        AddContact(Contact.LeftHandOff, "left_hand_off", ContactKind.Switch);
        About("Two-hand control, left at rest");
        AddContact(Contact.RightHandOff, "right_hand_off", ContactKind.Switch);
        About("Two-hand control, right at rest");
        AddContact(Contact.OnPost, "post_switch", ContactKind.Switch);
        About("Hammer presses on a post");
        AddContact(Contact.CrowdOk, "crowd_switch", ContactKind.Switch);
        About("Crowd under its limit");
    }

    private void DeclareSensors()
    {
        AddSensor(Sensor.Mast, "mast_position", "mm", 1, SensorKind.Current, 0, 10 * PostDriverFittings.MastSensorMm, 600);
        About("Mast extension");
        AddSensor(Sensor.Reach, "reach_position", "mm", 1, SensorKind.Current, 0, 10 * PostDriverFittings.ReachSensorMm, 600);
        About("Reach extension");
        AddSensor(Sensor.Tilt, "tilt_angle", "°", 2, SensorKind.Voltage, -3000, 3000, 300);
        About("Mast against the frame, outwards");
        AddSensor(Sensor.Slew, "slew_angle", "°", 2, SensorKind.Voltage, -10000, 10000, 800);
        About("Boom against the frame, to the left");
        AddSensor(Sensor.Lean, "lean_angle", "°", 2, SensorKind.Current, -4500, 4500, 800);
        About("Inclinometer on the mast, outwards");
        AddSensor(Sensor.CrossLean, "cross_lean_angle", "°", 2, SensorKind.Current, -4500, 4500, 800);
        About("Inclinometer on the mast, to the left");
        AddSensor(Sensor.Crowd, "load_cell", "N", 0, SensorKind.Current, -500, 2000, 0);
        About("Load cell in the hammer's mount");
        AddSensor(Sensor.MastCap, "mast_cap_pressure", "bar", 1, SensorKind.Current, 0, 600, 0);
        About("Mast cylinder, piston side");
        AddSensor(Sensor.MastRod, "mast_rod_pressure", "bar", 1, SensorKind.Current, 0, 600, 0);
        About("Mast cylinder, rod side");
        AddSensor(Sensor.Supply, "supply_pressure", "bar", 1, SensorKind.Current, 0, 4000, 0);
        About("After the supply valve");
        AddSensor(Sensor.Gallery, "gallery_pressure", "bar", 1, SensorKind.Current, 0, 2500, 0);
        About("After the reducing valve");
        AddSensor(Sensor.Hammer, "hammer_pressure", "bar", 1, SensorKind.Current, 0, 2500, 0);
        About("At the hammer");
        AddSensor(Sensor.Oil, "oil_temperature", "°C", 1, SensorKind.Current, -500, 1500, 0);
        About("Oil temperature");
    }

    private void DeclareValves()
    {
        AddCoil(CommonOutput.SupplyValve, "supply_valve");
        About("Supply valve");
        AddMotionCoil(Motion.MastUp, 0);
        AddMotionCoil(Motion.MastDown, Contact.CrowdOk);
        for (int motion = Motion.ReachOut; motion <= Motion.SlewRight; motion <<= 1) AddMotionCoil(motion, 0);
        AddCoil(Output.Hammer, "hammer_coil", Contact.OnPost);
        About("Hammer");
        AddCoil(Output.Reducer, "reducer_coil");
        About("Reducing valve");

        AddCylinder(Valve.Mast, "mast", 200, 200);
        About("Mast valve");
        AddCylinder(Valve.Reach, "reach", 200, 300);
        About("Reach valve");
        AddCylinder(Valve.Tilt, "tilt", 300, 500);
        About("Tilt valve");

        // The dwell lets one slew cylinder stop the boom before the other pushes.
        AddCylinder(Valve.Slew, "slew", 1000, 500);
        About("Slew valve");
        AddAxis(Valve.Reducer, "reducer", Output.Reducer, 0, 0, 100, 900, 0);
        About("Reducing valve");
    }

    private void DeclareRetained()
    {
        AddRetained(Kept.PostLengthMm, "post_length_mm", "mm", 0, 2700, 1000, 4000);
        About("Post length");
        AddRetained(Kept.DepthMm, "post_depth_mm", "mm", 0, 900, 200, 1500);
        About("Depth to drive to");
        AddRetained(Kept.LeanCdeg, "post_lean_deg", "°", 2, 0, -1300, 1300);
        About("Lean for an end post, outwards");
        AddRetained(Kept.PostsDriven, "posts_driven", "", 0, 0, 0, 0);
        About("Posts driven");
        AddRetained(Kept.ProfilePostMm, "profile_post_mm", "mm", 0, 2700, 0, -1);
        About("The profile's post length when the job was entered");
        AddRetained(Kept.DatumDmm, "post_datum_mm", "mm", 1, 0, 0, -1);
        About("Mast extension at the post's top before driving");
        AddRetained(Kept.TopDmm, "post_top_mm", "mm", 1, 0, 0, -1);
        About("Mast extension at the post's top now");
        AddMeter(Kept.HasPost, "has_post", "");
        About("The post under the head is known");
        AddMeter(Kept.IsOverPost, "is_over_post", "");
        About("The head has yet to clear the post");
    }

    private void DeclareReadings()
    {
        AddReading(Reading.HeadHeightMm, "head_height_mm", "mm", 0);
        About("Head above the ground");
        AddReading(Reading.MastMm, "mast_mm", "mm", 0);
        About("Mast");
        AddReading(Reading.ReachMm, "reach_mm", "mm", 0);
        About("Reach");
        AddReading(Reading.TiltCdeg, "tilt_deg", "°", 2);
        About("Tilt, outwards");
        AddReading(Reading.SlewCdeg, "slew_deg", "°", 2);
        About("Slew, to the left");
        AddReading(Reading.LeanCdeg, "lean_deg", "°", 2);
        About("Lean, outwards");
        AddReading(Reading.CrossLeanCdeg, "cross_lean_deg", "°", 2);
        About("Lean to the left, which the mast cannot correct");
        AddReading(Reading.CrowdN, "crowd_n", "N", 0);
        About("Crowd");
        AddReading(Reading.CrowdLimitN, "crowd_limit_n", "N", 0);
        About("Crowd limit for this post");
        AddReading(Reading.DepthMm, "depth_mm", "mm", 0);
        About("Depth");
        AddReading(Reading.TargetDepthMm, "target_depth_mm", "mm", 0);
        About("Depth to drive to");
        AddReading(Reading.ReachableDepthMm, "reachable_depth_mm", "mm", 0);
        About("Deepest that the mast can drive this post");
        AddReading(Reading.SupplyDbar, "supply_bar", "bar", 1);
        About("Supply pressure");
        AddReading(Reading.GalleryDbar, "cylinder_bar", "bar", 1);
        About("Pressure for the cylinders");
        AddReading(Reading.GalleryLimitDbar, "cylinder_limit_bar", "bar", 1);
        About("Pressure set for the function in use");
        AddReading(Reading.HammerDbar, "hammer_bar", "bar", 1);
        About("Hammer pressure");
        AddReading(Reading.OilDc, "oil_c", "°C", 1);
        About("Oil temperature");
        AddReading(Reading.MastForceN, "mast_force_n", "N", 0);
        About("Net push of the mast cylinder");
        AddReading(Reading.CrossLeanLimitCdeg, "cross_lean_limit_deg", "°", 2);
        About("Side slope up to which the boom may slew");
        AddReading(Reading.StrikeLeftDs, "strike_left_s", "s", 1);
        About("Striking left before the pause");
        AddReading(Reading.PauseLeftDs, "pause_left_s", "s", 1);
        About("Pause left");
        AddReading(Reading.SlopeCdeg, "slope_deg", "°", 2);
        About("Fall of the ground along the boom");
        AddReading(Reading.IsOverPost, "head_on_post", "", 0);
        About("1 until the head is clear of the post");
        AddReading(Reading.Hands, "hands", "", 0);
        About("Hands on the control: 1 left, 2 right, 3 both");
    }

    private void DeclareJobLog()
    {
        AddJobField(JobField.DepthMm, "depth_mm", "mm", 0);
        About("Depth");
        AddJobField(JobField.TargetMm, "target_mm", "mm", 0);
        About("Depth entered");
        AddJobField(JobField.LeanCdeg, "lean_deg", "°", 2);
        About("Lean, outwards");
        AddJobField(JobField.CrossLeanCdeg, "cross_lean_deg", "°", 2);
        About("Lean, to the left");
        AddJobField(JobField.TimeDs, "time_s", "s", 1);
        About("From head on post to head clear");
        AddJobField(JobField.Outcome, "outcome", "", 0);
        About("1 at depth, 2 stone, 3 mast right down, 4 left unfinished");
    }
}
