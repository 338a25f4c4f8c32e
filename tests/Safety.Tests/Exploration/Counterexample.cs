using AttachmentController.Control;

namespace AttachmentController.Safety.Tests.Exploration;

/// <summary>Writes the way to a broken rule as a scenario that ends by expecting what the rule demands.</summary>
internal sealed class Counterexample(Wiring wiring)
{
    private readonly List<string> _lines = [];
    private int _injected;
    private int _waitMs;

    public static string Print(Wiring wiring, Breach breach, IEnumerable<string> origin, World start, Leg? path)
    {
        var legs = new Stack<Leg>();
        for (; path != null; path = path.Before) legs.Push(path);
        var writer = new Counterexample(wiring);
        writer._lines.AddRange(["format 1", $"name {breach.Rule}", $"machine {wiring.Definition.Name}", .. origin, "# The search goes on from here."]);
        foreach (var leg in legs)
        {
            writer.Change(start, leg.World);
            writer._waitMs += leg.Cycles * Controller.CycleMs;
            start = leg.World;
        }

        // On the bench, a coil's current and a key on the panel take a moment.
        var outputs = wiring.Definition.Outputs.OfType<OutputEntry>().Where(output => (breach.Outputs >> output.Index & 1) != 0)
            .Select(output => $"{output.Name} = 0");
        writer.Add($"expect {string.Join(" and ", outputs.DefaultIfEmpty("not valve_power"))} within 0.1 s for 0.5 s");
        return string.Join('\n', writer._lines) + '\n';
    }

    private static string Begin(Trouble trouble) => trouble switch
    {
        Trouble.LowSupply => "inject supply low 8.9",
        Trouble.HighSupply => "inject supply high 16.1",
        Trouble.LateCycle => "inject processor slow",
        Trouble.ChipLost => "inject converter_0 dead",
        _ => "inject memory read_only",
    };

    private void Add(string line)
    {
        if (_waitMs > 0) _lines.Add($"wait {_waitMs} ms");
        _lines.Add(line);
        _waitMs = 0;
    }

    private void Change(World from, World to)
    {
        ChangeContacts(from, to);
        ChangeSignals(from, to);
        if (to.Relay != from.Relay) Add(to.Relay switch { Relay.Welded => "inject relay welded", Relay.Dead => "inject relay off", _ => "repair relay" });
        if (to.Trouble != from.Trouble && from.Trouble != Trouble.None) Add($"repair {Begin(from.Trouble).Split(' ')[1]}");
        if (to.Trouble != from.Trouble && to.Trouble != Trouble.None) Add(Begin(to.Trouble));
        if (to.Jog != from.Jog) Add(to.Jog == 0 ? "panel release" : $"panel hold {wiring.Definition.Motions[int.Log2(to.Jog)]!.Name}");
        if (to.IsLinkFrozen != from.IsLinkFrozen) Add(to.IsLinkFrozen ? "inject link off" : "repair link");
        if (to.Command != Command.None)
        {
            Add(to.Command switch { Command.Stop => "panel stop", Command.RequestRecovery => "panel recover", _ => "panel end_recovery" });
        }
    }

    /// <summary>By the machine's own controls where they can do it, and otherwise by failures of single contacts.</summary>
    private void ChangeContacts(World from, World to)
    {
        var left = (from.Closed ^ to.Closed) | (from.Shorted ^ to.Shorted);
        foreach (var button in wiring.Buttons)
        {
            var isPressed = button.IsPressedIn(to.Closed);
            var isWorked = isPressed != button.IsPressedIn(from.Closed) && (left & button.Contacts) == button.Contacts;
            if (!isWorked || ((_injected | to.Shorted) & button.Contacts) != 0) continue;
            Add($"{(isPressed ? "press" : "release")} {button.Name}");
            left &= ~button.Contacts;
        }

        foreach (var contact in Wiring.EachBit(left))
        {
            var (name, isClosed) = (wiring.Definition.Contacts[int.Log2(contact)]!.Name, (to.Closed & contact) != 0);
            _injected |= contact;
            if (contact == CommonContact.WatchdogOk) Add(isClosed ? "repair watchdog" : "inject watchdog off");
            else if ((to.Shorted & contact) != 0 || (isClosed && (contact & wiring.Chain) == 0)) Add($"inject {name} short");
            else Add(isClosed ? $"repair {name}" : $"inject {name} off");
        }
    }

    /// <summary>A scenario can break a sensor but not dictate its reading, so a drift is left to the reader.</summary>
    private void ChangeSignals(World from, World to)
    {
        foreach (var sensor in wiring.Definition.Sensors.OfType<SensorEntry>().Where(sensor => from.Counts[sensor.Index] != to.Counts[sensor.Index]))
        {
            var counts = to.Counts[sensor.Index];
            Add(counts switch
            {
                0 => $"inject {sensor.Name} off",
                4095 => $"inject {sensor.Name} short",
                _ => $"# {sensor.Name} drifts from {from.Counts[sensor.Index]} to {counts} counts",
            });
        }

        foreach (var counter in wiring.Definition.Counters.OfType<CounterEntry>().Where(counter => from.Rates[counter.Index] != to.Rates[counter.Index]))
        {
            var perS = to.Rates[counter.Index] * 1000 / (World.RateCycles * Controller.CycleMs);
            Add(perS == 0 ? $"inject {counter.Name} off" : $"# {counter.Name} drifts to {perS} pulses a second");
        }
    }
}
