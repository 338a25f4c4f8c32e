using AttachmentController.Bench.Chips;
using AttachmentController.Control;
using AttachmentController.Plant;
using AttachmentController.Plant.Ports;
using AttachmentController.Plant.World;

namespace AttachmentController.Hil.Tests;

/// <summary>The rig's plug as the virtual board sees it: a machine without physics, whose ports show what the rig's chips put out.</summary>
internal sealed class RigPlug : Machine
{
    private static readonly SignalRange Volts = new("V", 0, 10, 0, 10, 10);

    private readonly List<(ContactPort Port, int Bridge)> _bridged = [];
    private readonly List<(OutputPort Port, int Mask)> _outputs = [];
    private readonly List<(CounterEntry Entry, int Pin)> _counters = [];
    private readonly double[] _newCounts = new double[Definition.MaxCounters];
    private int _tracks;
    private int _bridges;

    public RigPlug(Definition definition, Harness real) : base(new MachineSetup(_ => 0, _ => 0, 1))
    {
        Harness.Contacts.Clear();
        Harness.StopLoop.Clear();
        Harness.Outputs.Clear();
        foreach (var contact in definition.Contacts.OfType<ContactEntry>().Where(entry => real.Contacts.Exists(port => port.Name == entry.Name)))
        {
            var port = Harness.Contact(contact.Name, () => (Contacts >> contact.Index & 1) != 0);
            if (real.StopLoop.Exists(each => each.Name == contact.Name)) Harness.AddToStopLoop(port);
            if (contact.Kind is ContactKind.ChainA or ContactKind.ChainB) _bridged.Add((port, 1 << _bridged.Count));
        }

        // The board's model puts a divider before a voltage, and the rig's plug has none.
        const double Undivided = (InputConditioning.SignalUpperOhm + InputConditioning.SignalLowerOhm) / InputConditioning.SignalLowerOhm;
        var steady = new Knob("steady", BatteryV, 0, 30, "");
        foreach (var sensor in definition.Sensors.OfType<SensorEntry>())
        {
            Harness.Sensors.Add(new SensorPort(sensor.Name, Volts, 0, 10, 0, () => DacV[sensor.Index] * Undivided, steady, new Dice(1, "")));
        }

        foreach (var counter in definition.Counters.OfType<CounterEntry>())
        {
            _counters.Add((counter, _counters.Sum(each => each.Entry.IsQuadrature ? 2 : 1)));
            _newCounts[counter.Index] = 0.5;
            Harness.Counter(counter.Name, counter.IsQuadrature, () => Interlocked.Exchange(ref _newCounts[counter.Index], 0) / StepS);
        }

        foreach (var output in definition.Outputs.OfType<OutputEntry>())
        {
            _outputs.Add((Harness.Signal(output.Name, () => (Loads >> output.Index & 1) != 0), 1 << output.Index));
        }
    }

    public override bool IsMoving => false;

    public override double StoppingTimeS => 1;

    public double[] DacV { get; } = new double[16];

    public int Contacts { get; set; }

    public int Loads { get; set; }

    public int Live => IsProbed ? 0xFFFF : _outputs.Sum(output => output.Port.Drive > 0 ? output.Mask : 0);

    private bool IsProbed => (_bridges & 0x8000) != 0;

    public void SetBridges(int bridges)
    {
        if (bridges == _bridges) return;
        _bridges = bridges;
        foreach (var (port, bridge) in _bridged) Fail(port.Part, "short", (bridges & bridge) != 0);
        foreach (var (port, _) in _outputs) Fail(port.Part, "stuck", IsProbed);
    }

    /// <summary>Counts as the ESP32 does: rising edges of a single track, or both edges of B signed by A.</summary>
    public void SetTracks(int tracks)
    {
        foreach (var (counter, pin) in _counters)
        {
            var (changed, a, b) = ((tracks ^ _tracks) >> pin, tracks >> pin & 1, tracks >> (pin + 1) & 1);
            if (!counter.IsQuadrature) _newCounts[counter.Index] += changed & a;
            else if ((changed & 2) != 0) _newCounts[counter.Index] += a == b ? 1 : -1;
        }

        _tracks = tracks;
    }

    protected override void Advance()
    {
    }

    private static void Fail(Part part, string failure, bool isFailed)
    {
        if (isFailed) part.Failures.Single(each => each.Name == failure).Begin(0);
        else part.Repair();
    }
}
