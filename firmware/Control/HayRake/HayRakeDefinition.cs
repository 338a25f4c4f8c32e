using AttachmentController.Sizing;
using AttachmentController.Sizing.HayRake;

namespace AttachmentController.Control.HayRake;

/// <summary>The hay rake's tables. It has no coil and no axis.</summary>
internal sealed class HayRakeDefinition : Definition
{
    internal HayRakeDefinition() : base(5, "hay-rake", "Rotary hay rake")
    {
        DeclareSignals();
        DeclareStops();
        DeclareWarnings();
        DeclarePhases();
        DeclareReadings();
    }

    public override Profile NewProfile() => new HayRakeProfile();

    internal override Attachment Create(Profile profile, Design design, Controller controller) =>
        new HayRakeControl((HayRakeProfile)profile, (HayRakeDesign)design, controller);

    private void DeclareSignals()
    {
        AddContact(RakeContact.AtWorkA, "at_work_a", ContactKind.ChainA);
        About("Pinned in the working position, channel A");
        AddContact(RakeContact.AtWorkB, "at_work_b", ContactKind.ChainB);
        About("Pinned in the working position, channel B");
        AddSensor(RakeSensor.Torque, "pto_torque", "N m", 1, SensorKind.Current, 0, RakeSensor.TorqueFullDnm, 0);
        About("Torque in the PTO shaft");
        AddCounter(RakeCounter.Pto, "pto_sensor", false);
        About("Tractor's side of the slip clutch, 120 pulses a turn");
        AddCounter(RakeCounter.Left, "left_sensor", false);
        About("Left rotor, one pulse for each tooth of its bevel wheel");
        AddCounter(RakeCounter.Right, "right_sensor", false);
        About("Right rotor, one pulse for each tooth of its bevel wheel");
        AddPtoStopLoop(RakeOutput.PtoPermitA, RakeOutput.PtoPermitB);
        AddMotion(RakeMotion.Pto, "pto", false);
        About("The tractor turns the rake");
    }

    private void DeclareStops()
    {
        AddFault(RakeFault.OverTorque, "over_torque", FailureMode.TooHigh, Reaction.Stop);
        About("The PTO torque passed what the gears can bear.", "Stop the engine. Free and reset the slip clutch, inspect the gears, then press Reset.");
        AddFault(RakeFault.ClutchSlip, "clutch_slip", FailureMode.AbnormalFrequency, Reaction.Stop);
        About("The slip clutch keeps slipping.", "Stop the engine and clear the rotors; the clutch is hot. Press Reset, and drive slower.");
        AddFault(RakeFault.Overspeed, "overspeed", FailureMode.TooHigh, Reaction.Stop);
        About("The PTO turns too fast.", "Stop the PTO at once and check its gear, then press Reset.");
        AddFault(RakeFault.RotorLag, "rotor_lag", FailureMode.NotResponding, Reaction.Stop);
        About("One rotor has fallen behind the other.", "Stop the engine. Check the link shaft, its keys and both rotor sensors, then press Reset.");
        AddFault(RakeFault.TurningInTransport, "turning_in_transport", FailureMode.Condition, Reaction.Stop);
        About("The rake turns while out of its working position.", "Stop the PTO at once. Pin the rake in its working position, then press Reset.");
        AddFault(RakeFault.PositionMismatch, "position_mismatch", FailureMode.Erratic, Reaction.Shutdown);
        About("The two switches of the working position disagree.", "Check them, swing the rake out and back, then press Reset.");
        AddFault(RakeFault.PtoSignalLost, "pto_signal_lost", FailureMode.AbnormalFrequency, Reaction.Shutdown);
        About("The rotors turn faster than the PTO's sensor says they can.", "Check the PTO speed sensor and its gap, then press Reset.");
    }

    private void DeclareWarnings()
    {
        AddFault(RakeFault.TorqueHigh, "torque_high", FailureMode.TooHigh, Reaction.Warning);
        About("The PTO torque is near its limit.", "Drive slower, or raise the tines.");
        AddFault(RakeFault.TinesUp, "tines_up", FailureMode.TooLow, Reaction.Warning);
        About("The rotors turn too slowly to swing the tines down.", "Bring the PTO to its working speed.");
        AddFault(RakeFault.TorqueImplausible, "torque_implausible", FailureMode.OutOfCalibration, Reaction.Warning);
        About("The torque reading does not fit the speed, so an overload may go unseen.", "Check the torque sensor and its zero.");
        AddFault(RakeFault.PtoNotStopping, "pto_not_stopping", FailureMode.NotResponding, Reaction.Warning);
        About("The PTO keeps turning although it is forbidden.", "Switch it off in the cab, and check the tractor's PTO-stop input.");

        AddReason(RakeReason.Transport, "transport");
        About("The rake is not in its working position.", "Pin it in the working position, then press Reset.");
        AddReason(RakeReason.PtoHeld, "pto_held");
        About("The PTO is held off.", "Check that everyone is clear, then press Reset.");
    }

    private void DeclarePhases()
    {
        AddPhase((int)RakePhase.Off, "off");
        About("PTO forbidden");
        AddPhase((int)RakePhase.Idle, "idle");
        About("Ready for the PTO");
        AddPhase((int)RakePhase.TinesUp, "tines_up");
        About("Turning with the tines up");
        AddPhase((int)RakePhase.Raking, "raking");
        About("Raking");
        AddPhase((int)RakePhase.Transport, "transport");
        About("In transport");
        AddPhase((int)RakePhase.Held, "held");
        About("Waiting for Reset");

        AddJobField(RakeJobField.DurationS, "duration_s", "s", 0);
        About("Time spent raking");
        AddJobField(RakeJobField.MeanTorqueNm, "mean_torque_nm", "N m", 0);
        About("Mean PTO torque");
        AddJobField(RakeJobField.PeakTorqueNm, "peak_torque_nm", "N m", 0);
        About("Highest PTO torque");
    }

    private void DeclareReadings()
    {
        AddReading(RakeReading.PtoRpm, "pto_rpm", "rpm", 0);
        About("PTO speed");
        AddReading(RakeReading.LeftRpm, "left_rpm", "rpm", 0);
        About("Left rotor");
        AddReading(RakeReading.RightRpm, "right_rpm", "rpm", 0);
        About("Right rotor");
        AddReading(RakeReading.TorqueDnm, "torque_nm", "N m", 1);
        About("PTO torque");
        AddReading(RakeReading.TorqueLimitDnm, "torque_limit_nm", "N m", 1);
        About("PTO torque limit");
        AddReading(RakeReading.TorqueWarningDnm, "torque_warning_nm", "N m", 1);
        About("PTO torque at which the horn warns");
        AddReading(RakeReading.PowerDkw, "power_kw", "kW", 1);
        About("PTO power");
        AddReading(RakeReading.PowerLimitDkw, "power_limit_kw", "kW", 1);
        About("PTO power at the torque limit and working speed");
        AddReading(RakeReading.OverspeedRpm, "overspeed_rpm", "rpm", 0);
        About("PTO speed limit");
        AddReading(RakeReading.TineRpm, "tine_rpm", "rpm", 0);
        About("Rotor speed above which the tines swing down");
        AddReading(RakeReading.RotorLagDeg, "rotor_lag_deg", "°", 0);
        About("Lead of the left rotor over the right");
        AddReading(RakeReading.InTransport, "in_transport", "", 0);
        About("1 when not pinned in the working position");
        AddReading(RakeReading.PtoPermitted, "pto_permitted", "", 0);
        About("1 while the PTO-stop contacts are closed");
    }
}
