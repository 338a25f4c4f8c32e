namespace AttachmentController.Control.StumpPuller;

// What the stump puller tells its operator.
internal sealed partial class StumpPullerDefinition
{
    private void DeclarePhases()
    {
        AddPhase((int)Step.Idle, "idle");
        About("Ready", "Check for buried cables and pipes. Keep everyone out of the arm's reach.");
        AddPhase((int)Step.Positioning, "positioning");
        About("Positioning");
        AddPhase((int)Step.Gripping, "gripping");
        About("Gripping");
        AddPhase((int)Step.Gripped, "gripped");
        About("Stump gripped", "Set the leg if the piece needs it, then lift.");
        AddPhase((int)Step.Propping, "propping");
        About("Setting the leg");
        AddPhase((int)Step.Pulling, "pulling");
        About("Pulling");
        AddPhase((int)Step.Carrying, "carrying");
        About("Stump free", "Swing it aside, set it down and open the gripper.");
    }

    private void DeclareFaults()
    {
        AddFault(Fault.LeverMismatch, "lever_mismatch", FailureMode.Erratic, Reaction.Recoverable);
        About("A lever's two contacts disagree.", "Check the levers. Unplug one that is stuck on, and use recovery mode.");
        AddFault(Fault.PullMismatch, "pull_mismatch", FailureMode.OutOfCalibration, Reaction.Recoverable);
        About("The load pin and the lift's pressure disagree.", "Set the load down in recovery mode, and check both and the arm's sensor.");
        AddFault(Fault.GripMismatch, "grip_mismatch", FailureMode.OutOfCalibration, Reaction.Recoverable);
        About("The grip's pressure stays up although the fingers are told to open.", "Check the grip's pressure sensor and its valves.");
        AddFault(Fault.SwitchMismatch, "lift_switch_mismatch", FailureMode.OutOfCalibration, Reaction.Recoverable);
        About("The lift's pressure switch and its sensor disagree.", "Set the load down in recovery mode, and check both.");
        AddFault(Fault.UnaskedMotion, "unasked_motion", FailureMode.NotResponding, Reaction.Stop);
        About("A cylinder moved without being driven.", "Keep clear. Check its valve and hoses, then press Reset.");
        AddFault(Fault.GalleryHigh, "gallery_pressure_high", FailureMode.TooHigh, Reaction.Recoverable);
        About("Second arm, swing and leg get too much pressure.", "Move only where nothing is in the way. Clean their reducing valve.");
        AddFault(Fault.GripHigh, "grip_pressure_high", FailureMode.TooHigh, Reaction.Warning);
        About("The grip is above its set pressure.", "Clean or calibrate the grip's reducing valve.");
        AddFault(Fault.OilHot, "oil_hot", FailureMode.Condition, Reaction.Warning);
        About("The oil is too hot.", "Let it cool, with the PTO running and no lever held.");
        AddFault(Fault.PositionDoubted, "position_doubted", FailureMode.OutOfCalibration, Reaction.Warning);
        About("A position sensor has failed lately, so its cylinder moves slowly.",
            "Check the sensor. Then extend the cylinder fully, or clear the doubt here.");
    }

    private void DeclareSequenceReasons()
    {
        AddReason(Reason.NoGrip, "no_grip");
        About("The grip is too weak to lift this load.", "Close the gripper until it stops by itself.");
        AddReason(Reason.Gripped, "gripped");
        About("The stump is gripped.", "Release the lever.");
        AddReason(Reason.UnderLoad, "under_load");
        About("The gripper carries a load.", "Lower the lift until the load rests.");
        AddReason(Reason.Pulling, "pulling");
        About("The gripper holds a stump that is still in the ground.", "Pull it free, or open the gripper.");
        AddReason(Reason.LegNeeded, "leg_needed");
        About("More pull needs the support leg.", "Set the leg down on firm ground, then lift again.");
        AddReason(Reason.TooLarge, "too_large");
        About("The piece holds against the greatest pull.", "Lower, let go, and cut it smaller or cut its roots.");
        AddReason(Reason.BrokeFree, "broke_free");
        About("The stump has broken free.", "Release the lever, then lift it clear.");
        AddReason(Reason.Tilt, "tilt");
        About("The pull is tilting the tractor.", "Lower the lift. Set the leg on firm ground, or cut the piece smaller.");
        AddReason(Reason.Slope, "slope");
        About("The tractor stands too steeply to pull.", "Let go, and find a more level stand.");
    }

    private void DeclareMotionReasons()
    {
        AddReason(Reason.LegPinned, "leg_pinned");
        About("The leg's transport pin is in.", "Take it out, and put it in its holder.");
        AddReason(Reason.LegSet, "leg_set");
        About("The leg bears on the ground.", "Release the lever.");
        AddReason(Reason.LegFirst, "leg_first");
        About("The second arm and the swing cannot move together with the leg.", "Finish with the leg, then press again.");
        AddReason(Reason.TwoFunctions, "two_functions");
        About("The pump serves two functions at most.", "Release a lever, then press again.");
        AddReason(Reason.GripFirst, "grip_first");
        About("The gripper takes all the oil.", "Keep the lever held: the motion follows.");
        AddReason(Reason.EndOfStroke, "end_of_stroke");
        About("The cylinder is at the end of its travel.", "Move it the other way.");
        AddReason(Reason.Landed, "landed");
        About("The gripper rests on the ground or the stump.", "Release the lever.");
        AddReason(Reason.Stalled, "stalled");
        About("The cylinder does not move at its pressure limit.", "Look for an obstacle. If there is none, check the position sensor.");
        AddReason(Reason.NoOil, "no_oil");
        About("The pump gives no pressure.", "Engage the PTO, and look for a burst hose.");
    }
}
