using AttachmentController.Control;

namespace AttachmentController.Safety.Tests.Exploration;

/// <summary>The safety rules that all attachments share, judged in each cycle from the step's inputs and outputs alone.</summary>
internal abstract class Rules
{
    private const int Feeds = CommonOutput.FeedA | CommonOutput.FeedB;
    private const int HeartbeatMs = 240;

    // Each channel is converted within 100 ms, and it takes two bad samples.
    private const int DeadSensorMs = 240;
    private const int RecoveryPercent = 40;

    // An input is not believed for this long after a dip.
    private const int SettleMs = 200;
    private const int DisarmingBoardFaults = ~(1 << CommonFault.StorageFailed);

    private readonly int _chainA;
    private readonly int _chainB;
    private readonly int _controls;
    private readonly int _coils;
    private readonly int _joggable;
    private readonly bool _isDesignSound;
    private readonly AxisEntry[] _valves;
    private readonly (int Channel, int Low, int High)[] _bands;

    protected Rules(Definition definition, bool isDesignSound)
    {
        Definition = definition;
        _isDesignSound = isDesignSound;
        (_chainA, _chainB) = (definition.ContactsOf(ContactKind.ChainA), definition.ContactsOf(ContactKind.ChainB));
        _controls = definition.ContactsOf(ContactKind.Control);
        Reset = definition.Contacts.OfType<ContactEntry>().Where(contact => contact.Name is "reset" or "reset_b").Sum(contact => 1 << contact.Index);
        _coils = definition.Coils();
        _joggable = definition.Motions.OfType<MotionEntry>().Where(motion => motion.CanJog).Sum(motion => 1 << motion.Index);
        _valves = [.. definition.Axes.OfType<AxisEntry>().Where(axis => axis.Negative != 0)];
        Directional = _valves.Sum(axis => axis.Positive | axis.Negative);

        // Below 3.6 or above 21 mA; below 0.25 or above 4.75 V.
        _bands = [.. definition.Sensors.OfType<SensorEntry>().Select(s => s.Kind == SensorKind.Current ? (s.Index, 670, 3910) : (s.Index, 207, 3930))];
    }

    public Definition Definition { get; }

    /// <summary>The Reset button's contacts. Told by their names, so that the supervisor's own list is put to the test.</summary>
    public int Reset { get; }

    protected int Directional { get; }

    /// <summary>The contacts that must take valve power away when one of them opens.</summary>
    protected int Stops { get; init; } = CommonContact.EmergencyStopA | CommonContact.EmergencyStopB;

    /// <summary>Outputs that are no coils and still let the machine move.</summary>
    protected int Permits { get; init; }

    public static Rules Of(Controller controller) => controller.Definition.Name switch
    {
        "post-driver" => new PostDriverRules(controller.Definition, controller.Design.Ok),
        "chipper" => new ChipperRules(controller.Definition, controller.Design.Ok),
        "winch" => new WinchRules(controller.Definition, controller.Design.Ok),
        "stump-puller" => new StumpPullerRules(controller.Definition, controller.Design.Ok),
        "hay-rake" => new HayRakeRules(controller.Definition, controller.Design.Ok),
        var name => throw new ArgumentException($"The {name} has no rules to be explored against."),
    };

    /// <summary>The stop contacts that these outputs leave without a feed.</summary>
    public int Unfed(int outputs) => ((outputs & CommonOutput.FeedA) == 0 ? _chainA : 0) | ((outputs & CommonOutput.FeedB) == 0 ? _chainB : 0);

    public Breach? Judge(ref Observed seen, Inputs inputs, Outputs outputs)
    {
        var before = seen.Licence;
        Read(ref seen, inputs);
        License(ref seen, inputs, outputs.Bits);
        FollowControls(ref seen, inputs);
        var breach = JudgePower(seen, before, outputs.Bits) ?? JudgeValves(ref seen, outputs) ?? JudgeMachine(ref seen, inputs, outputs);
        seen.Outputs = outputs.Bits;
        return breach;
    }

    protected static Breach? Forbid(int outputs, bool when, string rule) => when && outputs != 0 ? new Breach(rule, outputs) : null;

    /// <summary>Whether a condition has lasted longer than the time that the controller has to notice it.</summary>
    protected static bool Outlasts(ref Observed seen, int timer, bool condition, int timeMs) =>
        (seen.TimersMs[timer] = condition ? Math.Min(seen.TimersMs[timer] + seen.ElapsedMs, timeMs + 1) : 0) > timeMs;

    /// <summary>The pulses of this cycle.</summary>
    protected static int Pulses(ref Observed seen, Inputs inputs, int counter)
    {
        var pulses = inputs.PulseCounts[counter] - seen.Pulses[counter];
        seen.Pulses[counter] += pulses;
        return pulses;
    }

    protected static bool MustRecover(in Observed seen) => seen.DeadMs >= DeadSensorMs;

    protected static int Mask(Entry?[] table, params string[] names) => names.Sum(name => 1 << Named(table, name).Index);

    protected static T Named<T>(T?[] table, string name)
        where T : Entry => table.Single(entry => entry?.Name == name)!;

    /// <summary>The converter counts at which a current sensor reads this value.</summary>
    protected static int CountsAt(SensorEntry sensor, double value) =>
        SignalLevels.At4Ma
            + (int)((value * Math.Pow(10, sensor.Decimals) - sensor.Low) / (sensor.High - sensor.Low) * (SignalLevels.AtTop - SignalLevels.At4Ma));

    /// <summary>The motions whose physical control is held, and those that a switch stops at the moment.</summary>
    protected abstract (int Held, int Stopped) ReadControls(ref Observed seen);

    protected abstract Breach? JudgeMachine(ref Observed seen, Inputs inputs, Outputs outputs);

    private void Read(ref Observed seen, Inputs inputs)
    {
        seen.ElapsedMs = seen.HasBegun ? inputs.NowMs - seen.NowMs : Controller.CycleMs;
        seen.NowMs = inputs.NowMs;
        var isLow = inputs.AnalogCounts[Inputs.SupplyChannel] * SignalLevels.SupplyFullScaleMv / 4096 < 9000;
        seen.SteadySupplyMs = isLow ? 0 : seen.HasBegun ? Math.Min(seen.SteadySupplyMs + seen.ElapsedMs, SettleMs) : SettleMs;
        var unfed = Unfed(seen.Outputs);
        if (seen.HasBegun) seen.Tested |= unfed & ~inputs.Contacts;
        seen.HasBegun = true;
        (seen.JustOpened, seen.IsResetReleased) = (0, false);
        if (seen.SteadySupplyMs < SettleMs) return;

        var raw = (inputs.Contacts & ~unfed) | (seen.Closed & unfed);
        var wasResetPressed = seen.AreClosed(Reset);
        seen.JustOpened = seen.Closed & ~raw & ~seen.Raw;
        seen.Closed = (seen.Closed & ~seen.JustOpened) | (raw & seen.Raw);
        seen.Raw = raw;
        seen.IsResetReleased = wasResetPressed && (seen.JustOpened & Reset) != 0 && seen.WasResetOpen;
        seen.WasResetOpen |= ((raw | seen.Closed) & Reset) != Reset;

        var dead = 0;
        foreach (var (channel, low, high) in _bands) dead |= inputs.AnalogCounts[channel] < low || inputs.AnalogCounts[channel] > high ? 1 << channel : 0;
        var stillDead = dead & seen.DeadSensors;
        (seen.DeadSensors, seen.DeadMs) = stillDead != 0 ? (stillDead, Math.Min(seen.DeadMs + Controller.CycleMs, DeadSensorMs)) : (dead, 0);
    }

    private void License(ref Observed seen, Inputs inputs, int outputs)
    {
        var isHigh = inputs.AnalogCounts[Inputs.SupplyChannel] * SignalLevels.SupplyFullScaleMv / 4096 > 16000;
        var isNeutral = (seen.Closed & _controls) == 0;
        var isRelayClosed = (seen.Closed & (CommonContact.RelayReleased | CommonContact.WatchdogOk)) == CommonContact.WatchdogOk;
        var licence = seen.Licence;
        if (licence == Licence.None && seen.IsResetReleased && seen.Tested == (_chainA | _chainB) && _isDesignSound)
        {
            licence = Licence.Accepted;
            seen.MayRecover = seen.WasRecoveryRequested || seen.AreClosed(CommonContact.Enable);
        }
        else if (licence == Licence.Accepted && isRelayClosed && isNeutral)
        {
            licence = Licence.Powered;
        }
        else if (licence == Licence.Powered && (!isRelayClosed || seen.ElapsedMs >= Subject.LateMs))
        {
            licence = Licence.None;
        }

        var isBroken = seen.SteadySupplyMs < SettleMs || (isHigh && seen.WasSupplyHigh) || (inputs.BoardFaults & DisarmingBoardFaults) != 0
            || (!seen.MayRecover && (MustRecover(seen) || inputs.BoardFaults != 0));
        if (isBroken || !seen.AreClosed(Stops) || (licence == Licence.Accepted && !isNeutral) || (outputs & CommonOutput.Permit) == 0) licence = Licence.None;
        if (seen.Licence == Licence.Powered && licence == Licence.None) seen.Tested = 0;
        if ((seen.Licence, licence) == (Licence.None, Licence.Accepted) || inputs.Command == Command.EndRecovery) seen.WasRecoveryRequested = false;
        if (licence != Licence.Powered && inputs.Command == Command.RequestRecovery) seen.WasRecoveryRequested = true;
        (seen.Licence, seen.WasSupplyHigh) = (licence, isHigh);
    }

    private void FollowControls(ref Observed seen, Inputs inputs)
    {
        var (held, stopped) = ReadControls(ref seen);
        if (seen.Licence != Licence.Powered || inputs.Command == Command.Stop) stopped = -1;
        seen.Spent = (seen.Spent | stopped) & held;
        seen.ByHand = held & ~seen.Spent;

        seen.BeatAgeMs = inputs.JogBeat != seen.Beat ? 0 : Math.Min(seen.BeatAgeMs + seen.ElapsedMs, HeartbeatMs);
        seen.Beat = inputs.JogBeat;
        var isRefused = seen.BeatAgeMs >= HeartbeatMs || !seen.AreClosed(CommonContact.Enable) || seen.Licence != Licence.Powered;
        seen.IsJogSpent = inputs.Jog != 0 && (seen.IsJogSpent || isRefused || inputs.Command == Command.Stop);
        seen.ByLink = seen.IsJogSpent ? 0 : inputs.Jog & _joggable & ~stopped;
    }

    private Breach? JudgePower(in Observed seen, Licence before, int outputs)
    {
        var permit = outputs & CommonOutput.Permit;
        var isAsking = before == Licence.None && seen.AreClosed(Reset);
        return Forbid(outputs & (_coils | Permits), seen.Licence != Licence.Powered,
            "Nothing is driven after a stop, a failure or power-up, until a valid reset")
            ?? Forbid(permit, seen.Licence == Licence.None && !isAsking, "The relay is permitted only for a valid reset, and until the next stop or failure")
            ?? Forbid(permit, seen.Licence == Licence.Powered && (outputs & Feeds) != Feeds, "Both stop channels are fed and watched while valve power is on");
    }

    private Breach? JudgeValves(ref Observed seen, Outputs outputs)
    {
        var bits = outputs.Bits;
        if (((bits & Directional) | seen.Dwelling) == 0) return null;
        foreach (var valve in _valves)
        {
            var (both, axis) = (valve.Positive | valve.Negative, valve.Index);
            var on = bits & both;
            if ((on | (seen.Dwelling & both)) == 0) continue;
            if ((seen.Outputs & both) == 0 && (seen.OffMs[axis] += seen.ElapsedMs) >= valve.DwellMs) seen.Dwelling &= ~both;
            if (on == 0) continue;
            var isFast = outputs.DutyPermille[axis] > valve.StartPermille + (valve.EndPermille - valve.StartPermille) * RecoveryPercent / 100;
            var breach = Forbid(on, on == both, "A valve never has both coils on")
                ?? Forbid(on, (seen.Dwelling & both & ~on) != 0, "A valve dwells before it reverses")
                ?? Forbid(on, isFast && MustRecover(seen), "With a failed sensor every motion is slow");
            if (breach != null) return breach;
            seen.Dwelling |= on;
            seen.OffMs[axis] = 0;
        }

        return null;
    }
}
