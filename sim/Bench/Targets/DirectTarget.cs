using AttachmentController.Control;
using AttachmentController.Plant;
using AttachmentController.Plant.Ports;
using AttachmentController.Plant.World;

namespace AttachmentController.Bench.Targets;

/// <summary>The control step wired straight to the terminals, without the board's chips.</summary>
internal sealed class DirectTarget(TargetSetup setup) : ITarget
{
    private readonly SafetyRelay _relay = new(setup.Terminals);
    private readonly Inputs _inputs = new();
    private int[] _retained = setup.Retained;
    private Controller? _controller;
    private int _timeMs;

    public bool HasValvePower => _relay.IsClosed;

    public IReport? Report { get; private set; }

    public IEnumerable<Part> Parts => [_relay.Part];

    public void Step()
    {
        var terminals = setup.Terminals;
        if (terminals.SupplyV < 4.5) (_controller, Report) = (null, null);
        else if (_timeMs % Controller.CycleMs == 0) Cycle(terminals);
        _timeMs += Machine.StepMs;
        var bits = _controller?.Outputs.Bits ?? 0;
        _relay.Step((bits & CommonOutput.FeedA) != 0, (bits & CommonOutput.FeedB) != 0, (bits & CommonOutput.Permit) != 0);
        for (var bit = 0; bit < terminals.Outputs.Length; bit++)
        {
            if (terminals.Outputs[bit] is not { } port) continue;
            var axis = terminals.AxisOfOutput[bit];
            port.Drive = (bits >> bit & 1) == 0 || (port.IsCoil && !_relay.IsClosed) ? 0 : axis < 0 ? 1 : _controller!.Outputs.DutyPermille[axis] / 1000.0;
        }
    }

    public void Dispose()
    {
    }

    private static int Counts(double volts) => (int)Math.Clamp(volts / 3.3 * 4096 + 0.5, 0, 4095);

    private void Cycle(Terminals terminals)
    {
        if (_controller is null)
        {
            _controller = new Controller(terminals.Definition, setup.Profile, new Calibration(terminals.Definition), _retained);
            _retained = _controller.Records.Retained;
            Report = new ControllerReport(_controller);
        }

        var bits = _controller.Outputs.Bits;
        _inputs.NowMs = unchecked(setup.ClockMs + _timeMs);
        _inputs.Contacts = terminals.ReadContacts((bits & CommonOutput.FeedA) != 0, (bits & CommonOutput.FeedB) != 0)
            | CommonContact.WatchdogOk | (_relay.IsClosed ? 0 : CommonContact.RelayReleased);
        _inputs.AnalogCounts[Inputs.SupplyChannel] = Counts(terminals.SupplyV / 6);
        for (var plan = _controller.Outputs.SamplePlan; plan != 0; plan >>= 4)
        {
            var sensor = terminals.Sensors[(plan & 15) - 1]!;
            _inputs.AnalogCounts[(plan & 15) - 1] = Counts(sensor.Signal * (ReferenceEquals(sensor.Range, SignalRange.Current) ? 0.15 : 2.0 / 3));
        }

        for (var i = 0; i < terminals.Counters.Length; i++) _inputs.PulseCounts[i] = (int)(terminals.Counters[i]?.Count ?? 0);
        _controller.Step(_inputs);
    }
}
