using AttachmentController.Sizing;
using AttachmentController.Sizing.Chipper;

namespace AttachmentController.Control.Chipper;

/// <summary>The wood chipper's tables.</summary>
internal sealed class ChipperDefinition : Definition
{
    internal ChipperDefinition() : base(2, "chipper", "Wood chipper")
    {
        DeclareContacts();
        DeclareMeasurements();
        DeclareOutputs();
        DeclareGuardFaults();
        DeclareDriveFaults();
        DeclareRollerFaults();
        DeclareReasons();
        DeclarePhases();
        DeclareReadings();
        DeclareRecords();
    }

    public override Profile NewProfile() => new ChipperProfile();

    internal override Attachment Create(Profile profile, Design design, Controller controller) =>
        new ChipperControl((ChipperProfile)profile, (ChipperDesign)design, controller);

    private void DeclareContacts()
    {
        AddContact(ChipperContact.BarA, "bar_a", ContactKind.ChainA);
        About("Stop bar, channel A");
        AddContact(ChipperContact.BarB, "bar_b", ContactKind.ChainB);
        About("Stop bar, channel B");
        AddContact(ChipperContact.HoodA, "hood_a", ContactKind.ChainA);
        About("Disc hood shut, channel A");
        AddContact(ChipperContact.HoodB, "hood_b", ContactKind.ChainB);
        About("Disc hood shut, channel B");
        AddContact(ChipperContact.CoverA, "cover_a", ContactKind.ChainA);
        About("Roller cover shut, channel A");
        AddContact(ChipperContact.CoverB, "cover_b", ContactKind.ChainB);
        About("Roller cover shut, channel B");
        AddContact(ChipperContact.FeedA, "feed_a", ContactKind.Control);
        About("Feed button, first contact");
        AddContact(ChipperContact.FeedB, "feed_b", ContactKind.Control);
        About("Feed button, second contact");
        AddContact(ChipperContact.ReverseA, "reverse_a", ContactKind.Control);
        About("Reverse button, first contact");
        AddContact(ChipperContact.ReverseB, "reverse_b", ContactKind.Control);
        About("Reverse button, second contact");
        AddContact(ChipperContact.FeedStopA, "feed_stop_a", ContactKind.Switch);
        About("Feed stop button, first contact, closed until pressed");
        AddContact(ChipperContact.FeedStopB, "feed_stop_b", ContactKind.Switch);
        About("Feed stop button, second contact, closed until pressed");
        AddContact(ChipperContact.HoodLocked, "hood_locked", ContactKind.Switch);
        About("Hood lock's bolt engaged");
        AddContact(ChipperContact.BarRelayReleased, "bar_relay_released", ContactKind.Switch);
        About("Stop bar's relay released");
    }

    private void DeclareMeasurements()
    {
        AddSensor(ChipperSensor.FeedPressure, "feed_pressure", "bar", 1, SensorKind.Current, 0, 2500, 0);
        About("Pressure at the roller motor's forward port");
        AddSensor(ChipperSensor.SupplyPressure, "supply_pressure", "bar", 1, SensorKind.Current, 0, 2500, 0);
        About("Pressure after the supply valve");
        AddSensor(ChipperSensor.OilTemperature, "oil_temperature", "°C", 1, SensorKind.Current, -400, 1200, 100);
        About("Oil temperature");
        AddCounter(ChipperCounter.Disc, "disc_sensor", false);
        About("Disc shaft, 120 pulses a turn");
        AddCounter(ChipperCounter.Pto, "pto_sensor", false);
        About("Input shaft, 120 pulses a turn");
        AddCounter(ChipperCounter.Roller, "roller_encoder", true);
        About("Feed roller, 1024 counts a turn, upwards when feeding");
    }

    private void DeclareOutputs()
    {
        const int Bar = ChipperContact.BarA | ChipperContact.BarB;
        AddCoil(CommonOutput.SupplyValve, "supply_valve");
        About("Supply valve");
        AddCoil(ChipperOutput.Forward, "forward_coil", Bar);
        About("Roller forward");
        AddCoil(ChipperOutput.Reverse, "reverse_coil");
        About("Roller reverse");
        AddCoil(ChipperOutput.FeedValve, "feed_valve", Bar);
        About("Series valve in the forward line");
        AddCoil(ChipperOutput.Pressure, "pressure_coil");
        About("Proportional relief valve");
        AddPtoStopLoop(ChipperOutput.PtoPermitA, ChipperOutput.PtoPermitB);
        AddSignal(ChipperOutput.HoodUnlock, "hood_unlock");
        About("Hood lock, free when energised");

        AddAxis(ChipperAxis.Roller, "roller", ChipperOutput.Forward, ChipperOutput.Reverse, 100, 250, 850, 200);
        About("Roller speed");
        AddAxis(ChipperAxis.Pressure, "pressure", ChipperOutput.Pressure, 0, 0, 150, 850, 0);
        About("Roller pressure limit, 0 to 160 bar");
        AddMotion(ChipperMotion.Feed, "feed", false);
        About("Feed");
        AddMotion(ChipperMotion.Reverse, "reverse", true);
        About("Reverse");
    }

    private void DeclareGuardFaults()
    {
        AddFault(ChipperFault.StopBar, "stop_bar", FailureMode.Condition, Reaction.Hold);
        About("The stop bar was pushed.", "Reverse still works. Make safe, release the bar, then press Reset.");
        AddFault(ChipperFault.StopBarMismatch, "stop_bar_mismatch", FailureMode.Erratic, Reaction.Hold);
        About("The stop bar's two channels disagree.", "Check its switches, push it fully and release it, then press Reset.");
        AddFault(ChipperFault.BarRelayWelded, "bar_relay_welded", FailureMode.NotResponding, Reaction.Hold);
        About("The stop bar's relay does not release.", "Check the relay and its feedback wire, push the bar, then press Reset.");
        AddFault(ChipperFault.HoodOpen, "hood_open", FailureMode.Condition, Reaction.Stop);
        About("The disc hood is open.", "Keep clear until the disc stands. Shut the hood, then press Reset.");
        AddFault(ChipperFault.CoverOpen, "cover_open", FailureMode.Condition, Reaction.Stop);
        About("The roller cover is open.", "Shut the cover, then press Reset.");
        AddFault(ChipperFault.GuardMismatch, "guard_mismatch", FailureMode.Erratic, Reaction.Shutdown);
        About("The two switches of the hood or of the cover disagree.", "Check them, open and shut that guard, then press Reset.");
        AddFault(ChipperFault.HoodNotLocked, "hood_not_locked", FailureMode.NotResponding, Reaction.Recoverable);
        About("The hood's lock has not engaged.", "Check the bolt and its manual release, then press Reset.");
    }

    private void DeclareDriveFaults()
    {
        AddFault(ChipperFault.Overspeed, "overspeed", FailureMode.TooHigh, Reaction.Stop);
        About("The disc turns too fast.", "Stop the PTO at once and check its gear, then press Reset.");
        AddFault(ChipperFault.BeltSlip, "belt_slip", FailureMode.AbnormalFrequency, Reaction.Hold);
        About("The belts slip.", "Stop the PTO and tension the belts, then press Reset.");
        AddFault(ChipperFault.DiscSignalLost, "disc_signal_lost", FailureMode.AbnormalRateOfChange, Reaction.Recoverable);
        About("The disc's pulses are missing, and it may still be turning.", "Keep the hood shut. Check the sensor and the belts, then press Reset.");
        AddFault(ChipperFault.PtoSignalLost, "pto_signal_lost", FailureMode.AbnormalFrequency, Reaction.Recoverable);
        About("The disc turns faster than the input shaft can drive it.", "Check both speed sensors and the belts, then press Reset.");
        AddFault(ChipperFault.KnivesDue, "knives_due", FailureMode.Condition, Reaction.Warning);
        About("The knives are due for sharpening.", "Sharpen or change them, then zero the knife hours on the panel.");
    }

    private void DeclareRollerFaults()
    {
        AddFault(ChipperFault.Jammed, "jammed", FailureMode.NotResponding, Reaction.Hold);
        About("The wood jams the roller at every try.", "Reverse it out and cut it smaller, then press Reset.");
        AddFault(ChipperFault.RollerRunaway, "roller_runaway", FailureMode.Erratic, Reaction.Shutdown);
        About("The roller turned faster than asked, or the wrong way.", "Stop the tractor, and check the directional valve, its hoses and the encoder.");
        AddFault(ChipperFault.RollerStill, "roller_still", FailureMode.NotResponding, Reaction.Recoverable);
        About("The roller does not turn, though nothing holds it.", "Check its valves, hoses and encoder, then press Reset.");
        AddFault(ChipperFault.NoOil, "no_oil", FailureMode.TooLow, Reaction.Hold);
        About("No oil pressure reaches the roller's valve.", "Open the tractor's spool valve and check the hoses, then press Reset.");
        AddFault(ChipperFault.Overpressure, "overpressure", FailureMode.TooHigh, Reaction.Recoverable);
        About("The oil pressure is over the roller's limit.", "Check the relief valve and the tractor's flow, then press Reset.");
        AddFault(ChipperFault.SupplyValveStuck, "supply_valve_stuck", FailureMode.NotResponding, Reaction.Recoverable);
        About("The supply valve does not shut.", "Stop the tractor, and clean or change the valve.");
        AddFault(ChipperFault.FeedValveStuck, "feed_valve_stuck", FailureMode.NotResponding, Reaction.Shutdown);
        About("The series valve in the forward line does not shut.", "Stop the tractor, and clean or change the valve.");
        AddFault(ChipperFault.OilHot, "oil_hot", FailureMode.TooHigh, Reaction.Hold);
        About("The oil is over 80 °C.", "Turn the tractor's flow down and let it cool, then press Reset.");
    }

    private void DeclareReasons()
    {
        AddReason(ChipperReason.StopBar, "stop_bar");
        About("The stop bar has cut the feed.", "Reverse still works. Release the bar, then press Reset.");
        AddReason(ChipperReason.DiscSlow, "disc_slow");
        About("The disc is not at speed.", "Bring the PTO to its working speed, then press Feed.");
        AddReason(ChipperReason.DiscRecovering, "disc_recovering");
        About("The feed waits for the disc to regain speed.", "Keep clear: it resumes by itself.");
        AddReason(ChipperReason.ClearingJam, "clearing_jam");
        About("The roller reverses out of a jam.", "Keep clear: it tries again by itself.");
        AddReason(ChipperReason.Jammed, "jammed");
        About("The feed gave up on a jam.", "Reverse the wood out, then press Reset.");
        AddReason(ChipperReason.BeltSlip, "belt_slip");
        About("The belts slip.", "Stop the PTO and tension the belts, then press Reset.");
        AddReason(ChipperReason.NoOil, "no_oil");
        About("The roller has no oil pressure.", "Open the tractor's spool valve, then press Reset.");
        AddReason(ChipperReason.OilHot, "oil_hot");
        About("The oil is too hot.", "Let it cool, then press Reset.");
        AddReason(ChipperReason.FeedStop, "feed_stop");
        About("The feed stop button is pressed, or its wire is broken.", "Release it, then press Feed.");
        AddReason(ChipperReason.HoodFree, "hood_free");
        About("The hood is unlocked.", "Press Reset to lock it, then start the PTO.");
        AddReason(ChipperReason.Reversing, "reversing");
        About("Reverse is pressed, or one of its contacts is stuck.", "Release it, then press Feed.");
    }

    private void DeclarePhases()
    {
        AddPhase((int)ChipperPhase.Idle, "idle");
        About("Roller stopped");
        AddPhase((int)ChipperPhase.Proving, "proving");
        About("Testing the valves");
        AddPhase((int)ChipperPhase.Feeding, "feeding");
        About("Feeding");
        AddPhase((int)ChipperPhase.BackingOff, "backing_off");
        About("Backing off");
        AddPhase((int)ChipperPhase.Waiting, "waiting");
        About("Waiting for the disc");
        AddPhase((int)ChipperPhase.Unjamming, "unjamming");
        About("Clearing a jam");
        AddPhase((int)ChipperPhase.Reversing, "reversing");
        About("Reversing");
    }

    private void DeclareReadings()
    {
        AddReading(ChipperReading.DiscRpm, "disc_rpm", "rpm", 0);
        About("Disc speed");
        AddReading(ChipperReading.PtoRpm, "pto_rpm", "rpm", 0);
        About("PTO speed");
        AddReading(ChipperReading.FeedMmps, "feed_mps", "m/s", 3);
        About("Roller speed");
        AddReading(ChipperReading.FeedPercent, "feed_percent", "%", 0);
        About("Feed asked for");
        AddReading(ChipperReading.RollerTorqueDnm, "roller_torque_nm", "N m", 1);
        About("Roller torque");
        AddReading(ChipperReading.RollerLimitDnm, "roller_limit_nm", "N m", 1);
        About("Roller torque limit");
        AddReading(ChipperReading.BeltSlipPermille, "belt_slip_percent", "%", 1);
        About("Belt slip");
        AddReading(ChipperReading.SafeToOpen, "safe_to_open", "", 0);
        About("1 when the disc is proven to stand and the hood is freed");
        AddReading(ChipperReading.HoodWaitS, "hood_wait_s", "s", 0);
        About("Time until the hood is freed, or -1 without a proven run-down");
        AddReading(ChipperReading.JamTries, "jam_tries", "", 0);
        About("Reversals at the present jam");
        AddReading(ChipperReading.KnifeDecihours, "knife_hours", "h", 1);
        About("Feeding since the knives were sharpened");
        AddReading(ChipperReading.BackOffRpm, "back_off_rpm", "rpm", 0);
        About("Disc speed at which the feed backs off");
        AddReading(ChipperReading.ResumeRpm, "resume_rpm", "rpm", 0);
        About("Disc speed at which the feed may start");
    }

    private void DeclareRecords()
    {
        AddRetained(ChipperRetained.Wood, "wood", "", 0, WoodPreset.Softwood, WoodPreset.Softwood, WoodPreset.Brush);
        About("Wood preset: 0 softwood, 1 hardwood, 2 brush");
        AddRetained(ChipperRetained.KnifeS, "knife_s", "s", 0, 0, 0, 0);
        About("Feeding since the knives were sharpened");

        AddJobField(ChipperJobField.DurationS, "duration_s", "s", 0);
        About("Duration");
        AddJobField(ChipperJobField.FedDm, "fed_m", "m", 1);
        About("Roller travel");
        AddJobField(ChipperJobField.BackOffs, "back_offs", "", 0);
        About("Back-offs");
        AddJobField(ChipperJobField.Jams, "jams", "", 0);
        About("Jams");
        AddJobField(ChipperJobField.LowestDiscRpm, "lowest_disc_rpm", "rpm", 0);
        About("Lowest disc speed");
        AddJobField(ChipperJobField.Wood, "wood", "", 0);
        About("Wood preset");
    }
}
