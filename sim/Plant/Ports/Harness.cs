using AttachmentController.Plant.World;

namespace AttachmentController.Plant.Ports;

/// <summary>The machine's wiring. The bench plugs each port into the controller's terminal of the same name.</summary>
internal sealed class Harness(Knob supply, int seed)
{
    // A 12 V solenoid lets go below this.
    private const double HoldsV = 6;

    private readonly List<InputPort> _inputs = [];

    public List<ContactPort> Contacts { get; } = [];

    public List<SensorPort> Sensors { get; } = [];

    public List<PulsePort> Counters { get; } = [];

    public List<OutputPort> Outputs { get; } = [];

    /// <summary>The contacts that drop the safety relay, and so every coil, when one of them opens.</summary>
    public List<ContactPort> StopLoop { get; } = [];

    public int LiveCoilCount { get; private set; }

    public IEnumerable<Part> Parts => _inputs.Select(port => port.Part).Concat(Outputs.Select(port => port.Part));

    public ContactPort Contact(string name, Func<bool> isClosed) => Add(Contacts, new ContactPort(name, isClosed, new Dice(seed, name)));

    public ContactPort Contact(string name, Button button) => Contact(name, () => button.IsPressed);

    public void AddToStopLoop(ContactPort contact) => StopLoop.Add(contact);

    /// <summary>The span, the noise (a standard deviation) and the reading are all in the quantity's own unit.</summary>
    public SensorPort Sensor(string name, SignalRange range, double low, double high, double noise, Func<double> read) =>
        Add(Sensors, new SensorPort(name, range, low, high, noise, read, supply, new Dice(seed, name)));

    public PulsePort Counter(string name, bool isQuadrature, Func<double> pulsesPerS) =>
        Add(Counters, new PulsePort(name, isQuadrature, pulsesPerS, new Dice(seed, name)));

    /// <summary>A valve coil. <paramref name="isWireClosed"/> stands for the switches that are wired in series with it.</summary>
    public OutputPort Coil(string name, Func<bool>? isWireClosed = null) => Add(new OutputPort(name, true, isWireClosed));

    /// <summary>A load that is no valve.</summary>
    public OutputPort Signal(string name, Func<bool>? isWireClosed = null) => Add(new OutputPort(name, false, isWireClosed));

    public void Step()
    {
        foreach (var input in _inputs)
        {
            if (input.Failure != SignalFailure.None) input.Distort();
        }

        foreach (var counter in Counters) counter.Step();
        var hasSupply = supply.Value >= HoldsV;
        var live = 0;
        foreach (var output in Outputs)
        {
            output.Step(hasSupply);
            if (output.IsCoil && output.IsOn) live++;
        }

        LiveCoilCount = live;
    }

    private T Add<T>(List<T> list, T port)
        where T : InputPort
    {
        list.Add(port);
        _inputs.Add(port);
        return port;
    }

    private OutputPort Add(OutputPort port)
    {
        Outputs.Add(port);
        return port;
    }
}
