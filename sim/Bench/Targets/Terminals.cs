using AttachmentController.Control;
using AttachmentController.Plant;
using AttachmentController.Plant.Ports;

namespace AttachmentController.Bench.Targets;

/// <summary>The controller's connector: the machine's ports, in the order of the firmware's signal tables. Null where nothing is wired.</summary>
internal sealed class Terminals
{
    // The relay's and the watchdog's feedback never leave the box.
    private const int Internal = CommonContact.RelayReleased | CommonContact.WatchdogOk;

    private readonly Machine _machine;

    public Terminals(Definition definition, Machine machine)
    {
        _machine = machine;
        Definition = definition;
        ChainA = definition.ContactsOf(ContactKind.ChainA);
        ChainB = definition.ContactsOf(ContactKind.ChainB);
        PlugContacts = definition.Id | (int.IsEvenInteger(int.PopCount(definition.Id)) ? 16 : 0);
        var harness = machine.Harness;
        Contacts = Wire([.. definition.Contacts.Select((entry, bit) => (Internal >> bit & 1) == 0 ? entry : null)], harness.Contacts, p => p.Name);
        Sensors = Wire(definition.Sensors, harness.Sensors, port => port.Name);
        Counters = Wire(definition.Counters, harness.Counters, port => port.Name);
        Outputs = Wire(definition.Outputs, harness.Outputs, port => port.Name);
        AxisOfOutput = [.. Outputs.Select((_, bit) => Array.FindIndex(definition.Axes, a => a is not null && ((a.Positive | a.Negative) >> bit & 1) != 0))];
    }

    public Definition Definition { get; }

    public ContactPort?[] Contacts { get; }

    public SensorPort?[] Sensors { get; }

    public PulsePort?[] Counters { get; }

    public OutputPort?[] Outputs { get; }

    /// <summary>The PWM channel that chops each output, or -1 for a plain one.</summary>
    public int[] AxisOfOutput { get; }

    /// <summary>The masks of the contacts that each stop channel's feed supplies.</summary>
    public int ChainA { get; }

    public int ChainB { get; }

    /// <summary>The coding plug's five contacts.</summary>
    public int PlugContacts { get; set; }

    public double SupplyV => _machine.Supply.Value;

    public IReadOnlyList<ContactPort> StopLoop => _machine.Harness.StopLoop;

    /// <summary>One bit for each live contact terminal, the coding plug included.</summary>
    public int ReadContacts(bool isFeedAOn, bool isFeedBOn)
    {
        var unfed = (isFeedAOn ? 0 : ChainA) | (isFeedBOn ? 0 : ChainB);
        var live = PlugContacts << CommonContact.CodingPlugShift;
        var contacts = Contacts;
        for (var bit = 0; bit < contacts.Length; bit++)
        {
            if (contacts[bit]?.IsLive((unfed >> bit & 1) == 0) == true) live |= 1 << bit;
        }

        return live;
    }

    private T?[] Wire<T>(Entry?[] table, List<T> ports, Func<T, string> nameOf)
        where T : class
    {
        var names = table.OfType<Entry>().Select(entry => entry.Name).ToHashSet();
        names.SymmetricExceptWith(ports.Select(nameOf));
        if (names.Count > 0)
        {
            throw new InvalidOperationException($"The {Definition.Name}'s signal table and its plant differ in: {string.Join(", ", names)}.");
        }

        return [.. table.Select(entry => entry is null ? null : ports.Single(port => nameOf(port) == entry.Name))];
    }
}
