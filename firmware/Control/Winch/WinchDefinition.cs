using AttachmentController.Sizing;
using AttachmentController.Sizing.Winch;

namespace AttachmentController.Control.Winch;

/// <summary>The forestry winch's tables.</summary>
internal sealed class WinchDefinition : Definition
{
    public WinchDefinition() : base(3, "winch", "Forestry winch")
    {
        DeclareInputs();
        DeclareOutputs();
        DeclareFaults();
        DeclareSequence();
        DeclareReadings();
        DeclareRecords();
    }

    public override Profile NewProfile() => new WinchProfile();

    internal override Attachment Create(Profile profile, Design design, Controller controller) =>
        new WinchControl((WinchProfile)profile, (WinchDesign)design, controller);

    private void DeclareInputs()
    {
        AddContact(WinchContact.Pull, "pull", ContactKind.Control);
        About("Lever towards pull");
        AddContact(WinchContact.PayOut, "pay_out", ContactKind.Control);
        About("Lever towards pay out");
        AddContact(WinchContact.Lever, "lever", ContactKind.Control);
        About("The lever's second contact, closed in either direction");
        AddContact(WinchContact.Slow, "slow", ContactKind.Switch);
        About("Slow speed");
        AddContact(WinchContact.HookClear, "hook_switch", ContactKind.Switch);
        About("Opens when the hook arrives");
        AddContact(WinchContact.RopeLeft, "dead_wrap_switch", ContactKind.Switch);
        About("Opens just before the dead wraps");
        AddContact(WinchContact.Upright, "tilt_switch", ContactKind.Switch);
        About("Opens when the tractor tilts by 23°");

        AddSensor(WinchSensor.PullPressure, "pull_pressure", "bar", 1, SensorKind.Current, 0, 4000, 0);
        About("Pressure at the motor's pulling port");
        AddSensor(WinchSensor.PayOutPressure, "pay_out_pressure", "bar", 1, SensorKind.Current, 0, 4000, 0);
        About("Pressure at the motor's other port");
        AddSensor(WinchSensor.BrakePressure, "brake_pressure", "bar", 1, SensorKind.Current, 0, 600, 0);
        About("Pressure that releases the brake");
        AddSensor(WinchSensor.Pitch, "pitch", "°", 1, SensorKind.Voltage, -450, 450, 50);
        About("Tilt of the tractor, nose up");
        AddSensor(WinchSensor.Roll, "roll", "°", 1, SensorKind.Voltage, -450, 450, 50);
        About("Tilt of the tractor, to the right");
        AddSensor(WinchSensor.Oil, "oil_temperature", "°C", 1, SensorKind.Current, -400, 1500, 50);
        About("Oil temperature");
        AddCounter(WinchSensor.EncoderCounter, "drum_encoder", true);
        About("Drum encoder, counting up as the rope comes in");
    }

    private void DeclareOutputs()
    {
        AddCoil(CommonOutput.SupplyValve, "supply_valve");
        About("Supply valve, and the brake's dump valve");
        AddCoil(WinchOutput.Pull, "pull_coil", WinchContact.Upright);
        About("Directional valve, pull");
        AddCoil(WinchOutput.PayOut, "pay_out_coil");
        About("Directional valve, pay out");
        AddCoil(WinchOutput.Relief, "relief_coil");
        About("Proportional relief valve");
        AddCoil(WinchOutput.Brake, "brake_coil");
        About("Brake release valve");

        AddAxis(WinchOutput.DrumAxis, "drum", WinchOutput.Pull, WinchOutput.PayOut, 300, 200, 900, 200);
        About("Rope speed");
        AddAxis(WinchOutput.ReliefAxis, "relief", WinchOutput.Relief, 0, 0, 0, 1000, 0);
        About("Pull limit");

        AddMotion(WinchMotion.Pull, "pull", true);
        About("Pull");
        AddMotion(WinchMotion.PayOut, "pay_out", true);
        About("Pay out");
    }

    private void DeclareFaults()
    {
        AddFault(WinchFault.LeverMismatch, "lever_mismatch", FailureMode.Erratic, Reaction.Recoverable);
        About("The lever's two contacts disagree.", "Check the lever and its cable, then press Reset.");
        AddFault(WinchFault.NoPressure, "no_pressure", FailureMode.TooLow, Reaction.Recoverable);
        About("The motor got no pressure to take the load.", "Check the tractor's oil supply, the hoses and the pressure sensors, then press Reset.");
        AddFault(WinchFault.Overpressure, "overpressure", FailureMode.TooHigh, Reaction.Hold);
        About("The relief valve does not limit the pull.", "Pay out to slacken the rope, and have the relief valve checked.");
        AddFault(WinchFault.BrakeNotReleased, "brake_not_released", FailureMode.TooLow, Reaction.Recoverable);
        About("The brake has too little pressure to be free.", "Check the tractor's oil supply and the brake's valve and hose, then press Reset.");
        AddFault(WinchFault.BrakeNotApplied, "brake_not_applied", FailureMode.TooHigh, Reaction.Recoverable);
        About("The brake has pressure when it should hold.", "Keep clear of the load, and check the brake's valve and sensor.");
        AddFault(WinchFault.BrakeSlip, "brake_slip", FailureMode.NotResponding, Reaction.Recoverable);
        About("The drum turned with the brake applied.", "Keep clear, lower the load in recovery mode, and have the brake checked.");
        AddFault(WinchFault.NoMotion, "no_motion", FailureMode.NotResponding, Reaction.Recoverable);
        About("The drum does not turn, or its encoder does not count.", "Check the tractor's oil supply and the encoder, then press Reset.");
        AddFault(WinchFault.Runaway, "runaway", FailureMode.AbnormalRateOfChange, Reaction.Hold);
        About("The drum turned too fast or the wrong way.", "Keep clear of the load, and check the valves before you press Reset.");
        AddFault(WinchFault.NoStandstill, "no_standstill", FailureMode.NotResponding, Reaction.Hold);
        About("The drum did not stop, so the brake had to stop it.", "Check the valves and the brake before you press Reset.");
        AddFault(WinchFault.RopeMismatch, "rope_mismatch", FailureMode.OutOfCalibration, Reaction.Recoverable);
        About("A rope switch is open, and the counted length does not agree.",
            "Check both switches and the encoder, then press Reset. Recovery mode pays out.");
        AddFault(WinchFault.RopeUnknown, "rope_unknown", FailureMode.OutOfCalibration, Reaction.Warning);
        About("The rope length is unknown, so pull and speed are reduced.", "Wind in to the hook switch and pay out again, or enter the measured length.");
        AddFault(WinchFault.Tilt, "tilt", FailureMode.Condition, Reaction.Hold);
        About("The tractor tilted too far.", "Pay out, stand the tractor firmly in line with the rope, then press Reset.");
        AddFault(WinchFault.TiltWarning, "tilt_warning", FailureMode.Condition, Reaction.Warning);
        About("The tractor is close to its tilt limit.", "Find more level ground.");
        AddFault(WinchFault.OilHot, "oil_hot", FailureMode.TooHigh, Reaction.Warning);
        About("The oil is too hot to pull.", "Let it cool.");
        AddFault(WinchFault.EncoderMismatch, "encoder_mismatch", FailureMode.OutOfCalibration, Reaction.Recoverable);
        About("The encoder counts less rope than the oil should move.", "Check the encoder, its coupling and the valve's calibration, then press Reset.");
    }

    private void DeclareSequence()
    {
        AddPhase((int)WinchPhase.Parked, "parked");
        About("Held by the brake");
        AddPhase((int)WinchPhase.Building, "building");
        About("Taking the load");
        AddPhase((int)WinchPhase.Releasing, "releasing");
        About("Releasing the brake");
        AddPhase((int)WinchPhase.Pulling, "pulling");
        About("Pulling");
        AddPhase((int)WinchPhase.PayingOut, "paying_out");
        About("Paying out");
        AddPhase((int)WinchPhase.Stopping, "stopping");
        About("Slowing down");
        AddPhase((int)WinchPhase.Settling, "settling");
        About("Waiting for standstill");
        AddPhase((int)WinchPhase.Braking, "braking");
        About("Applying the brake");
        AddPhase((int)WinchPhase.Closing, "closing");
        About("Shutting off the oil");

        AddReason(WinchReason.Hook, "hook");
        About("The hook has arrived.", "Pay out, or press again to stow it as far as its switch.");
        AddReason(WinchReason.DeadWraps, "dead_wraps");
        About("All the working rope is out.", "Move the tractor closer.");
        AddReason(WinchReason.Snag, "snag");
        About("The load does not move at full pull.", "Pay out, and free the log.");
        AddReason(WinchReason.Tilt, "tilt");
        About("The tractor tilts too far to pull.", "Pay out, stand it firmly, then press Reset.");
        AddReason(WinchReason.OilHot, "oil_hot");
        About("The oil is too hot to pull.", "Let it cool. Paying out still works.");
        AddReason(WinchReason.NeedsReset, "drive_fault");
        About("A fault of the drive blocks this motion.", "See the alarms, then press Reset.");
    }

    private void DeclareReadings()
    {
        AddReading(WinchReading.Pull, "pull", "kN", 1);
        About("Rope pull, from the motor pressure");
        AddReading(WinchReading.PullLimit, "pull_limit", "kN", 1);
        About("Pull limit");
        AddReading(WinchReading.PullSetting, "pull_setting", "kN", 1);
        About("Pull at which the relief valve opens now");
        AddReading(WinchReading.RopeOut, "rope_out", "m", 2);
        About("Rope out");
        AddReading(WinchReading.RopeLength, "rope_length", "m", 2);
        About("Working length of the rope");
        AddReading(WinchReading.RopeKnown, "rope_known", "", 0);
        About("1 while the rope length is known");
        AddReading(WinchReading.Layer, "layer", "", 0);
        About("Layer that the limits assume");
        AddReading(WinchReading.Speed, "speed", "m/s", 3);
        About("Rope speed, positive inwards");
        AddReading(WinchReading.SpeedCap, "speed_cap", "m/s", 3);
        About("Speed allowed: for a pull, by this rope length");
        AddReading(WinchReading.Pressure, "pressure", "bar", 1);
        About("Pressure across the motor");
        AddReading(WinchReading.PressureLimit, "pressure_limit", "bar", 1);
        About("Pressure limit of this layer");
        AddReading(WinchReading.BrakeFree, "brake_free", "", 0);
        About("1 while the brake is released");
        AddReading(WinchReading.Pitch, "pitch", "°", 1);
        About("Pitch");
        AddReading(WinchReading.Roll, "roll", "°", 1);
        About("Roll");
        AddReading(WinchReading.TiltWarn, "tilt_warn", "°", 1);
        About("Tilt warning");
        AddReading(WinchReading.TiltStop, "tilt_stop", "°", 1);
        About("Tilt limit");
        AddReading(WinchReading.Oil, "oil", "°C", 1);
        About("Oil temperature");
        AddReading(WinchReading.OilLimit, "oil_limit", "°C", 1);
        About("Oil temperature limit");
        AddReading(WinchReading.RopeAssumed, "rope_assumed", "", 0);
        About("1 while the length is unconfirmed, and the first layer's limit applies");
    }

    private void DeclareRecords()
    {
        AddRetained(WinchRetained.RopeOutMm, "rope_out_m", "m", 3, 0, 0, 200000);
        About("Rope out at the last stop. Enter only a measured length: the pull limit depends on it");
        AddRetained(WinchRetained.RopeKnown, "rope_known", "", 0, 0, 0, -1);
        About("1 if the drum has stood still since that length was stored");
        AddRetained(WinchRetained.HeldDbar, "held_bar", "bar", 1, 0, 0, -1);
        About("Pressure that held the load at the last stop");
        AddMeter(WinchRetained.HauledM, "hauled_m", "m");
        About("Rope wound in");
        AddMeter(WinchRetained.Snags, "snags", "");
        About("Pulls that stalled");
        AddRetained(WinchRetained.RopeAssumed, "rope_assumed", "", 0, 0, 0, -1);
        About("1 if the stored length has yet to be confirmed");

        AddJobField(WinchJob.Hauled, "hauled", "m", 1);
        About("Rope wound in");
        AddJobField(WinchJob.Duration, "duration", "s", 0);
        About("Time of the pull");
        AddJobField(WinchJob.PeakPull, "peak_pull", "kN", 1);
        About("Highest pull");
    }
}
