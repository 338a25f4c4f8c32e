namespace AttachmentController.Control;

// The rows that every attachment shares.
public abstract partial class Definition
{
    private void DeclareCommonSignals()
    {
        AddContact(CommonContact.EmergencyStopA, "estop_a", ContactKind.ChainA);
        About("Emergency stop, channel A");
        AddContact(CommonContact.EmergencyStopB, "estop_b", ContactKind.ChainB);
        About("Emergency stop, channel B");
        AddContact(CommonContact.Reset, "reset", ContactKind.Switch);
        About("Reset button");
        AddContact(CommonContact.Enable, "enable", ContactKind.Switch);
        About("Enabling switch");
        AddContact(CommonContact.RelayReleased, "relay_released", ContactKind.Switch);
        About("Safety relay released");
        AddContact(CommonContact.WatchdogOk, "watchdog_ok", ContactKind.Switch);
        About("Watchdog not tripped");
        AddSignal(CommonOutput.Horn, "horn");
        About("Horn");

        AddMeter(CommonRetained.PoweredS, "powered_s", "s");
        About("Switched on");
        AddMeter(CommonRetained.WorkingS, "working_s", "s");
        About("Working");
        AddRetained(CommonRetained.SinceServiceS, "since_service_s", "s", 0, 0, 0, 0);
        About("Working since the last service");
    }

    private void DeclareCommonFaults()
    {
        AddFault(CommonFault.EmergencyStop, "emergency_stop", FailureMode.Condition, Reaction.Stop);
        About("The emergency stop was pressed.", "Make safe, release it, then press Reset.");
        AddFault(CommonFault.EmergencyStopMismatch, "estop_mismatch", FailureMode.Erratic, Reaction.Shutdown);
        About("The emergency stop's two channels disagree.", "Check its wiring, press and release it, then press Reset.");
        AddFault(CommonFault.StopChainShorted, "stop_chain_shorted", FailureMode.SignalHigh, Reaction.Shutdown);
        About("A stop circuit stays live when its feed is off.", "Find the short in the stop wiring, then press Reset.");
        AddFault(CommonFault.RelayWelded, "relay_welded", FailureMode.NotResponding, Reaction.Shutdown);
        About("The safety relay does not release.", "Stop the tractor, and check the relay and its feedback wire.");
        AddFault(CommonFault.RelayDropped, "relay_dropped", FailureMode.NotResponding, Reaction.Shutdown);
        About("The safety relay is open, so the valves have no power.", "Check the stop circuit and the relay, then press Reset.");
        AddFault(CommonFault.WatchdogTripped, "watchdog_tripped", FailureMode.AbnormalUpdateRate, Reaction.Shutdown);
        About("The watchdog cut valve power because the program stalled.", "Press Reset. If it recurs, stop work and export the log.");
        AddFault(CommonFault.Undervoltage, "undervoltage", FailureMode.TooLow, Reaction.Shutdown);
        About("The supply fell below 9 V.", "Check the battery and the cable, then press Reset.");
        AddFault(CommonFault.Overvoltage, "overvoltage", FailureMode.TooHigh, Reaction.Shutdown);
        About("The supply rose above 16 V.", "Check the tractor's charging system, then press Reset.");
        AddFault(CommonFault.DesignFailed, "design_failed", FailureMode.OutOfCalibration, Reaction.Shutdown);
        About("The start-up check found no safe limit for this profile.", "Open the start-up check, and correct the part or its figure.");
        AddFault(CommonFault.Overrun, "overrun", FailureMode.AbnormalUpdateRate, Reaction.Shutdown);
        About("A control cycle came too late.", "Press Reset. If it recurs, stop work and export the log.");
        AddFault(CommonFault.ServiceDue, "service_due", FailureMode.Condition, Reaction.Warning);
        About("A service is due.", "Inspect hoses, pins and stops, then confirm the service on the panel.");
    }

    private void DeclareBoardFaults()
    {
        AddFault(CommonFault.ChipLost, "chip_lost", FailureMode.BadDevice, Reaction.Shutdown);
        About("A chip on the board reset or stopped answering.", "Press Reset. If it recurs, check the board's supply and joints.");
        AddFault(CommonFault.StorageBlank, "storage_blank", FailureMode.OutOfCalibration, Reaction.Shutdown);
        About("No profile is stored.", "Write this machine's profile with attachctl config.");
        AddFault(CommonFault.StorageCorrupt, "storage_corrupt", FailureMode.Erratic, Reaction.Shutdown);
        About("The stored settings are damaged.", "Write the profile again with attachctl config, and check the calibration.");
        AddFault(CommonFault.StorageFailed, "storage_failed", FailureMode.BadDevice, Reaction.Recoverable);
        About("The memory chip no longer keeps what is written.", "Make the machine safe in recovery mode, and check the chip.");
        AddFault(CommonFault.WrongAttachment, "wrong_attachment", FailureMode.OutOfCalibration, Reaction.Shutdown);
        About("The coding plug is missing or belongs to another attachment.", "Check the connector, then switch off and on.");
        AddFault(CommonFault.WatchdogDead, "watchdog_dead", FailureMode.NotResponding, Reaction.Shutdown);
        About("The watchdog did not trip in its start-up test.", "Repair the watchdog circuit, then switch off and on.");
        AddFault(CommonFault.SoftwareError, "software_error", FailureMode.BadDevice, Reaction.Shutdown);
        About("The program met an error and switched everything off.", "Export the log, then switch off and on.");
    }

    private void DeclareCommonReasons()
    {
        AddReason(CommonReason.None, "none");
        About("Nothing blocks the machine.");
        AddReason(CommonReason.Starting, "starting");
        About("The controller is checking itself.", "Wait a moment.");
        AddReason(CommonReason.Fault, "fault");
        About("A fault has stopped the machine.", "See the alarms.");
        AddReason(CommonReason.NotNeutral, "not_neutral");
        About("A control is being held.", "Release all controls, then press Reset.");
        AddReason(CommonReason.NeedsReset, "needs_reset");
        About("Valve power is off.", "Check that everyone is clear, then press Reset.");
        AddReason(CommonReason.PressAgain, "press_again");
        About("The motion was stopped.", "Release the control and press it again.");
        AddReason(CommonReason.Dwell, "dwell");
        About("The valve pauses before it reverses.", "Keep holding the control.");
        AddReason(CommonReason.NeedsEnable, "needs_enable");
        About("Keys on the screen need the enabling switch.", "Hold the enabling switch, then press the key again.");
        AddReason(CommonReason.JogExpired, "jog_expired");
        About("The panel stopped confirming the key.", "Release the key and press it again.");
        AddReason(CommonReason.PanelStop, "panel_stop");
        About("Stop was pressed on the screen.", "Release the control and press it again.");
        AddReason(CommonReason.OpposingControls, "opposing_controls");
        About("Two controls ask for opposite things.", "Release both, and press one.");
        AddReason(CommonReason.NotInRecovery, "not_in_recovery");
        About("Recovery mode allows only slow motions that make the machine safe.", "Mend the fault, then press Reset.");
    }

    private void DeclareSensorFaults(int channel, string name)
    {
        AddFault(CommonFault.SensorLow + channel, name + "_signal_low", FailureMode.SignalLow, Reaction.Recoverable);
        About("The " + name + " sensor gives no signal.", "Check its plug and cable, then press Reset.");
        AddFault(CommonFault.SensorHigh + channel, name + "_signal_high", FailureMode.SignalHigh, Reaction.Recoverable);
        About("The " + name + " sensor's signal is too high.", "Check its cable for a short, then press Reset.");
        AddFault(CommonFault.SensorErratic + channel, name + "_erratic", FailureMode.Erratic, Reaction.Recoverable);
        About("The " + name + " sensor's signal jumps.", "Check its plug and mounting, then press Reset.");
    }

    private void DeclareOutputFaults(int bit, string name, bool isBehindRelay)
    {
        // A dead output only loses its function. One that is live unasked can move the machine or hide a danger.
        AddFault(CommonFault.OutputOpen + bit, name + "_open", FailureMode.OpenCircuit, isBehindRelay ? Reaction.Recoverable : Reaction.Hold);
        About("The " + name + " output draws no current.", "Check its plug and cable, then press Reset.");
        AddFault(CommonFault.OutputShort + bit, name + "_short", FailureMode.ShortCircuit, Reaction.Shutdown);
        About("The " + name + " output is shorted.", "Stop the tractor, and find the short in its cable or driver.");
    }
}
