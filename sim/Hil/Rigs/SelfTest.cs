using AttachmentController.Board;
using AttachmentController.Control;
using AttachmentController.Plant;

namespace AttachmentController.Hil.Rigs;

/// <summary>One line of the self-test. It has passed if there is no problem.</summary>
internal sealed record Finding(string Name, string? Problem);

/// <summary>Works each of the rig's wires alone, with the controller as the meter. The stop channels are never both closed, so it cannot arm.</summary>
internal sealed class SelfTest(Fixture fixture, Action<Finding> found)
{
    private const int SettleMs = 3000;
    private const int ChainTestMs = 800;
    private const double ControllerReferenceV = 3.3;
    private const double SensorToleranceV = 0.03;
    private const double SupplyToleranceV = 0.25;
    private const int Internal = CommonContact.RelayReleased | CommonContact.WatchdogOk | CodingPlug.Mask;

    private RigSignals Signals => fixture.Signals;

    private int Closed => fixture.View.Status!.Contacts & ~Internal;

    private bool IsChainShorted => fixture.View.Status!.Faults.Contains(CommonFault.StopChainShorted);

    public void Run()
    {
        try
        {
            fixture.PowerDown();
            found(new Finding("the rig's chips answer, and nothing is live with the supply off", null));
            var definition = fixture.PowerUp();
            found(new Finding($"the controller answers, with the plug of the {definition.Name}", null));
            TestSupply();
            TestContacts(definition);
            TestBridges(definition);
            TestSensors(definition);
            TestPulses(definition);
            TestOutputs(definition);
        }
        catch (Exception cause) when (cause is TargetException or OperationCanceledException)
        {
            found(new Finding("the test runs to its end", cause is TargetException ? cause.Message : Station.Interrupted));
        }
        finally
        {
            fixture.SwitchOff();
        }
    }

    private static string Terminals(char letter, int bits) =>
        string.Join(", ", Enumerable.Range(0, 32).Where(bit => (bits >> bit & 1) != 0).Select(bit => $"{letter}{bit}").DefaultIfEmpty("none"));

    private void TestSupply()
    {
        foreach (var volts in (double[])[10, 15, Machine.BatteryV])
        {
            Signals.SupplyV = volts;
            Check($"supply at {Files.Decimals.Exact(volts)} V", () =>
                fixture.View.Status!.SupplyMv is var mv && Math.Abs(mv / 1000.0 - volts) > SupplyToleranceV ? $"the controller measures {mv} mV" : null);
        }
    }

    private void TestContacts(Definition definition)
    {
        foreach (var contact in definition.Contacts.OfType<ContactEntry>().Where(contact => (Internal >> contact.Index & 1) == 0))
        {
            var (wasShorted, isInChain) = (IsChainShorted, contact.Kind is ContactKind.ChainA or ContactKind.ChainB);
            Signals.Contacts = 1 << contact.Index;
            if (isInChain) fixture.Wait(ChainTestMs);
            Check($"I{contact.Index} {contact.Name}", () =>
                Closed != Signals.Contacts ? $"the controller sees {Terminals('I', Closed)}"
                : IsChainShorted && !wasShorted ? "it is not fed from its own stop channel"
                : null);
        }

        Signals.Contacts = 0;
    }

    private void TestBridges(Definition definition)
    {
        foreach (var (bridge, contact) in RigSignals.BridgedContacts(definition).Index())
        {
            Signals.Bridges = 1 << bridge;
            Check($"bridge {bridge} to I{contact}", () => Closed != 1 << contact ? $"the controller sees {Terminals('I', Closed)}" : null);
        }

        Signals.Bridges = 0;
    }

    private void TestSensors(Definition definition)
    {
        foreach (var sensor in definition.Sensors.OfType<SensorEntry>())
        {
            foreach (var volts in (double[])[1, 3])
            {
                Array.Clear(Signals.SensorV);
                Signals.SensorV[sensor.Index] = volts;
                Check($"A{sensor.Index} {sensor.Name} at {volts} V", () =>
                    (fixture.View.Signals?.SensorCounts[sensor.Index] ?? 0) * ControllerReferenceV / 4096 is var read
                        && Math.Abs(read - volts) > SensorToleranceV
                        ? $"the controller measures {read * 1000:0} mV"
                        : null);
            }
        }
    }

    private void TestPulses(Definition definition)
    {
        fixture.MakePulsesFor(definition);
        foreach (var counter in definition.Counters.OfType<CounterEntry>())
        {
            foreach (var counts in counter.IsQuadrature ? (int[])[100, -40] : [100])
            {
                var before = fixture.View.Meters!.PulseCounts[counter.Index];
                Signals.Pulses[counter.Index] += counts;
                Check($"P{PulseInputs.FirstOf(definition, counter.Index)} {counter.Name}, {counts} counts", () =>
                    fixture.View.Meters!.PulseCounts[counter.Index] - before is var counted && counted != counts ? $"the controller counts {counted}" : null);
            }
        }
    }

    /// <summary>The rig and the controller must both see the probe's voltage, so the wire between them is whole.</summary>
    private void TestOutputs(Definition definition)
    {
        Check("no output is live while the controller is unarmed", () =>
            fixture.HasValvePower ? "VP reads live" : (fixture.LiveOutputs & definition.BehindRelay()) is var live and not 0
                ? $"the rig sees {Terminals('Q', live)}" : null);
        Signals.IsProbing = true;
        foreach (var output in definition.Outputs.OfType<OutputEntry>())
        {
            Check($"Q{output.Index} {output.Name}", () =>
                (fixture.LiveOutputs >> output.Index & 1) == 0 ? "the rig does not see the probe"
                : ((fixture.View.Status!.Outputs | (fixture.View.Signals?.OutputFaults ?? 0) >> 16) >> output.Index & 1) == 0
                    ? "the controller does not see the probe"
                : null);
        }
    }

    private void Check(string name, Func<string?> problem)
    {
        fixture.Await(() => !fixture.View.IsLive || problem() is null, SettleMs);
        found(fixture.View.IsLive ? new Finding(name, problem()) : throw fixture.Silence("the controller is lost: it does not answer on the Modbus line"));
    }
}
