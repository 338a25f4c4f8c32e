using AttachmentController.Control;

namespace AttachmentController.Safety.Tests.Exploration;

/// <summary>The worlds that can follow a given one.</summary>
internal sealed class Moves(Wiring wiring)
{
    private static readonly Command[] Commands = [Command.None, Command.Stop, Command.RequestRecovery, Command.EndRecovery];
    private static readonly Trouble[] Troubles = Enum.GetValues<Trouble>();
    private static readonly Relay[] Relays = Enum.GetValues<Relay>();

    private readonly int[] _contacts = [.. Wiring.EachBit(wiring.Own | Wiring.Common | CommonContact.WatchdogOk)];
    private readonly int[] _motions = [.. wiring.Definition.Motions.OfType<MotionEntry>().Select(motion => 1 << motion.Index)];

    /// <summary>One control, contact, key or failure changes.</summary>
    public IEnumerable<World> Single(World world)
    {
        foreach (var button in wiring.Buttons) yield return world with { Closed = button.Work(world.Closed, !button.IsPressedIn(world.Closed)) };
        foreach (var motion in _motions) yield return world with { Jog = world.Jog == motion ? 0 : motion };
        if (world.Jog != 0) yield return world with { IsLinkFrozen = !world.IsLinkFrozen };
        foreach (var command in Commands.Skip(1)) yield return world with { Command = command };
        foreach (var contact in _contacts) yield return world with { Closed = world.Closed ^ contact, Shorted = world.Shorted & ~contact };
        foreach (var contact in _contacts.Where(contact => (contact & wiring.Chain) != 0)) yield return world with { Shorted = world.Shorted ^ contact };
        foreach (var trouble in Troubles.Where(trouble => trouble != world.Trouble)) yield return world with { Trouble = trouble };
        foreach (var relay in Relays.Where(relay => relay != world.Relay)) yield return world with { Relay = relay };
    }

    /// <summary>Every combination of some contacts.</summary>
    public static IEnumerable<World> Contacts(World world, int mask)
    {
        var closed = 0;
        do
        {
            yield return world with { Closed = (world.Closed & ~mask) | closed, Shorted = world.Shorted & ~mask };
            closed = (closed - mask) & mask;
        }
        while (closed != 0);
    }

    /// <summary>Every combination of the shared core's inputs, with the machine's first control standing for all of them.</summary>
    public IEnumerable<World> Core(World world)
    {
        const int StopA = CommonContact.EmergencyStopA, StopB = CommonContact.EmergencyStopB;
        var controls = wiring.Definition.ContactsOf(ContactKind.Control);
        var control = wiring.Buttons.Find(button => (button.Contacts & controls) != 0);
        var key = world.Jog != 0 ? world.Jog : 1 << (wiring.Definition.Motions.FirstOrDefault(motion => motion is { CanJog: true })?.Index ?? 0);
        int[] hands = control is null ? [world.Closed] : [control.Work(world.Closed, false), control.Work(world.Closed, true)];
        foreach (var contacts in hands.SelectMany(closed => Contacts(world with { Closed = closed }, Wiring.Common | CommonContact.WatchdogOk)))
        {
            foreach (var shorted in new[] { 0, StopA, StopB, StopA | StopB }.Where(shorted => (contacts.Closed & shorted) == shorted))
            {
                for (var rest = 0; rest < Relays.Length * Troubles.Length * Commands.Length * 3; rest++)
                {
                    var (link, command) = (rest % 3, rest / 3 % Commands.Length);
                    var (trouble, relay) = (rest / (3 * Commands.Length) % Troubles.Length, rest / (3 * Commands.Length * Troubles.Length));
                    yield return contacts with
                    {
                        Shorted = contacts.Shorted | shorted,
                        Jog = link == 0 ? 0 : key,
                        IsLinkFrozen = link == 2,
                        Command = Commands[command],
                        Trouble = Troubles[trouble],
                        Relay = Relays[relay],
                    };
                }
            }
        }
    }

    /// <summary>Changes that are applied again in every cycle: each sensor and pulse rate drifts up or down, or fails at once.</summary>
    public IEnumerable<Func<World, World>> Drifts()
    {
        const int Steps = 100, CyclesPerConversion = 5, Span = SignalLevels.AtTop - SignalLevels.At4Ma;
        foreach (var sensor in wiring.Definition.Sensors.OfType<SensorEntry>())
        {
            // Any faster, and the sensor would count as erratic before it reached a limit.
            var step = Math.Min(Span / Steps, sensor.MaxJump == 0 ? Span : sensor.MaxJump * Span / (sensor.High - sensor.Low) / (CyclesPerConversion + 1));
            var lowest = sensor.Kind == SensorKind.Current ? SignalLevels.At4Ma : SignalLevels.At500Mv;
            Func<int, int>[] changes = [counts => Math.Min(counts + step, SignalLevels.AtTop), counts => Math.Max(counts - step, lowest), _ => 0, _ => 4095];
            foreach (var change in changes)
            {
                yield return world =>
                {
                    world.Counts[sensor.Index] = change(world.Counts[sensor.Index]);
                    return world;
                };
            }
        }

        foreach (var counter in wiring.Definition.Counters.OfType<CounterEntry>())
        {
            Func<int, int>[] changes = [rate => rate + 8, rate => counter.IsQuadrature ? rate - 8 : Math.Max(0, rate - 8), _ => 0];
            foreach (var change in changes)
            {
                yield return world =>
                {
                    world.Rates[counter.Index] = change(world.Rates[counter.Index]);
                    return world;
                };
            }
        }
    }
}
