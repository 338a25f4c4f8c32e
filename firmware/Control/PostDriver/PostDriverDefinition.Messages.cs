namespace AttachmentController.Control.PostDriver;

// What the post driver tells its operator.
internal sealed partial class PostDriverDefinition
{
    private void DeclarePhases()
    {
        AddPhase((int)Step.Idle, "idle");
        About("Ready", "Check for buried cables and pipes, and for overhead lines. The guide holds the post, never a person.");
        AddPhase((int)Step.Positioning, "positioning");
        About("Positioning");
        AddPhase((int)Step.Plumbing, "plumbing");
        About("Plumbing the mast");
        AddPhase((int)Step.Lowering, "lowering");
        About("Lowering onto the post");
        AddPhase((int)Step.Crowding, "crowding");
        About("Building crowd");
        AddPhase((int)Step.Striking, "striking");
        About("Driving");
        AddPhase((int)Step.Pausing, "pausing");
        About("Hammer resting");
        AddPhase((int)Step.Raising, "raising");
        About("Raising clear");
    }

    private void DeclareFaults()
    {
        AddFault(Fault.LeverMismatch, "lever_mismatch", FailureMode.Erratic, Reaction.Recoverable);
        About("A lever's two contacts disagree.", "Stow in recovery mode. If that will not start, unplug the stuck lever.");
        AddFault(Fault.HandMismatch, "hand_mismatch", FailureMode.Erratic, Reaction.Hold);
        About("A button of the two-hand control is stuck or broken.", "The levers still work. Mend the button, then press Reset.");
        AddFault(Fault.CrowdMismatch, "crowd_mismatch", FailureMode.OutOfCalibration, Reaction.Recoverable);
        About("The load cell and the switches on the hammer's mount disagree.", "Raise the head in recovery mode. Unplug a post switch that stays closed.");
        AddFault(Fault.CrowdHigh, "crowd_high", FailureMode.TooHigh, Reaction.Recoverable);
        About("The head presses too hard on the post.", "Raise it in recovery mode. If it goes down instead, let go: the mast's valve is stuck.");
        AddFault(Fault.UnaskedMotion, "unasked_motion", FailureMode.NotResponding, Reaction.Stop);
        About("A cylinder moved without being driven, or the wrong way.", "Keep clear. Check its valve and hoses, then press Reset.");
        AddFault(Fault.GalleryHigh, "cylinder_pressure_high", FailureMode.TooHigh, Reaction.Recoverable);
        About("The reducing valve lets too much pressure through.", "Move only where nothing is in the way. Clean or calibrate the valve.");
        AddFault(Fault.MastOverload, "mast_force_high", FailureMode.TooHigh, Reaction.Recoverable);
        About("The mast pushed harder than its rod allows.", "Look for something overhead. Check the reducing valve and the mast's sensors.");
        AddFault(Fault.HammerLive, "hammer_live", FailureMode.NotResponding, Reaction.Recoverable);
        About("The hammer has pressure although it is switched off.", "Stop the tractor, and uncouple the hammer before you move the mast.");
        AddFault(Fault.HammerDead, "hammer_dead", FailureMode.TooLow, Reaction.Stop);
        About("No pressure reaches the hammer.", "Look for a burst hose, check the hammer's valve, then press Reset.");
        AddFault(Fault.HammerHigh, "hammer_high", FailureMode.TooHigh, Reaction.Stop);
        About("The hammer's pressure is over its limit.", "Check the hammer, its return hose and its flow regulator, then press Reset.");
        AddFault(Fault.LeanMismatch, "lean_mismatch", FailureMode.OutOfCalibration, Reaction.Stop);
        About("The inclinometer does not follow the machine's motion.", "Keep the tractor still, check the sensor's mounting, then press Reset.");
        AddFault(Fault.MastMismatch, "mast_mismatch", FailureMode.OutOfCalibration, Reaction.Recoverable);
        About("The mast keeps stalling, or its sensor reads past the stroke.", "Check for oil and obstacles. Or stow in recovery mode, and check the sensor.");
    }

    private void DeclareWarnings()
    {
        AddFault(Fault.Stone, "stone", FailureMode.Condition, Reaction.Warning);
        About("The post has met a stone or a buried line.", "Raise the mast and move the post. Try again only if you know it is a stone.");
        AddFault(Fault.OilTemperature, "oil_out_of_range", FailureMode.Condition, Reaction.Warning);
        About("The oil is too hot or too cold for the hammer.", "Let it cool, or warm it by moving the mast.");
        AddFault(Fault.DepthUnreachable, "depth_unreachable", FailureMode.Condition, Reaction.Warning);
        About("The mast cannot go low enough for this depth.", "Take a longer post, or accept the depth shown.");
        AddFault(Fault.LeanRemains, "lean_remains", FailureMode.Condition, Reaction.Warning);
        About("The mast cannot tilt far enough for this ground.", "Move the tractor, or accept the lean shown.");
        AddFault(Fault.SideSlope, "side_slope", FailureMode.Condition, Reaction.Warning);
        About("The side slope is more than the slew can hold: the boom may swing.", "Keep clear below the boom, and slew it downhill.");
    }

    private void DeclareInterlocks()
    {
        AddReason(Reason.BothHands, "both_hands");
        About("Driving needs both hands, pressed within half a second.", "Release both buttons, then press them together.");
        AddReason(Reason.NearPost, "near_post");
        About("The head is near the top of the post.", "Lower it, or plumb the mast, with the two-hand control.");
        AddReason(Reason.HeadOnPost, "head_on_post");
        About("The head is on a post.", "Raise the mast until it is clear.");
        AddReason(Reason.HeadNotClear, "head_not_clear");
        About("The head is too close to the top of the post for this motion.", "Raise the mast first.");
        AddReason(Reason.HalfRaised, "half_raised");
        About("The mast is half raised, and its height is not yet checked on a post.", "Raise the mast above the post, or park it with both hands.");
        AddReason(Reason.EndOfStroke, "end_of_stroke");
        About("The cylinder is at the end of its travel.", "Move it the other way.");
        AddReason(Reason.SlewPin, "slew_pin");
        About("On this slope, slewing further would overload the slew's pins or its bearing.", "Slew back, draw the reach in, or turn the tractor.");
        AddReason(Reason.LeanLimit, "lean_limit");
        About("More lean would overload the mast's pivot.", "Tilt the other way.");
        AddReason(Reason.Stalled, "stalled");
        About("The cylinder does not move at its pressure limit.", "Look for an obstacle, and draw the reach in. Or check the position sensor.");
        AddReason(Reason.BoomSwinging, "boom_swinging");
        About("The boom is still coming to rest.", "Keep both hands on the control.");
    }

    private void DeclareSequenceReasons()
    {
        AddReason(Reason.NoPost, "no_post");
        About("There is no post where its top should be.", "Load a post, or check the length entered. Press again to lower further.");
        AddReason(Reason.WrongHeight, "wrong_height");
        About("The head met something at the wrong height for this post.", "Raise the mast, and check the post and the length entered.");
        AddReason(Reason.LowPressure, "low_pressure");
        About("The tractor gives too little pressure for the hammer.", "Raise the engine speed, and check the tractor's valve.");
        AddReason(Reason.OilTemperature, "oil_out_of_range");
        About("The oil is too hot or too cold for the hammer.", "Let it cool, or warm it by moving the mast.");
        AddReason(Reason.Stone, "stone");
        About("The post no longer goes in.", "Raise the mast and move the post.");
        AddReason(Reason.StrikePause, "strike_pause");
        About("The hammer rests, and goes on by itself.", "Keep both hands on the control.");
        AddReason(Reason.PostDone, "post_done");
        About("The post is driven.", "Let go, drive on and load the next post.");
        AddReason(Reason.Plumb, "plumb");
        About("The mast has the lean entered.", "Release the button.");
    }
}
