using AttachmentController.Bench.Chips;
using AttachmentController.Bench.Link;
using AttachmentController.Board;
using AttachmentController.Board.Bus;
using AttachmentController.Control;
using AttachmentController.Plant;
using AttachmentController.Plant.Ports;
using AttachmentController.Plant.World;

namespace AttachmentController.Bench.Targets;

/// <summary>The circuit of hardware/, chip by chip, between the terminals and the firmware's real main loop.</summary>
internal sealed class VirtualBoard : ITarget
{
    /// <summary>Below this the regulator lets go, and the processor and every chip reset together.</summary>
    public const double BrownOutV = 4.5;

    private readonly Terminals _terminals;
    private readonly ContactPort _reset;
    private readonly Processor _processor;
    private readonly WatchdogCircuit _watchdog;
    private readonly SafetyRelay _relay;
    private readonly OutputDrivers _drivers;
    private readonly ExpanderBus _expanders;
    private readonly Mcp3208Model[] _converters;
    private readonly Hardware _hardware;
    private ControllerReport? _report;
    private int _logicOffMs;
    private bool _permitSticks;

    /// <param name="setup">What it is plugged into.</param>
    /// <param name="port">The controller's end of the panel's line. By default that of <see cref="Line"/>.</param>
    /// <param name="tap">Wraps the hardware that the firmware is given, to watch or count its driver calls.</param>
    public VirtualBoard(TargetSetup setup, ISerialPort? port = null, Func<Hardware, Hardware>? tap = null)
    {
        _terminals = setup.Terminals;
        _reset = _terminals.Contacts[int.Log2(CommonContact.Reset)]!;
        _processor = new Processor(setup.ClockMs);
        _watchdog = new WatchdogCircuit(_processor.Watchdog);
        _relay = new SafetyRelay(_terminals);
        _drivers = new OutputDrivers(_terminals, _processor.Pwm);
        _expanders = new ExpanderBus(setup.Seed);
        var dice = new Dice(setup.Seed, "converters");
        _converters = [.. Enumerable.Range(0, 2).Select(chip => new Mcp3208Model(input => InputConditioning.InputV(_terminals, chip, input), dice))];
        Memory = Fram.With(setup.Profile, retained: setup.Retained);
        Line = new SerialLine(setup.Seed);
        IPulseCounter[] counters = [.. _terminals.Counters.Select(_ => new CounterModel(_terminals.Counters))];
        var hardware = new Hardware(
            _processor.Clock, _expanders, Memory, _converters, _processor.Pwm, counters,
            _processor.FeedA, _processor.FeedB, _processor.Permit, _processor.Watchdog, port ?? Line.ControllerEnd);
        _hardware = tap?.Invoke(hardware) ?? hardware;
    }

    /// <summary>After each pass of the loop.</summary>
    public event Action? Passed;

    public Fram Memory { get; }

    public SerialLine Line { get; }

    /// <summary>Null while the processor is off or booting.</summary>
    public MainLoop? Loop => _processor.Loop;

    public bool HasValvePower => _relay.IsClosed;

    public IReport? Report
    {
        get
        {
            if (_processor.IsSilent || Loop?.Controller is not { } controller) return null;
            return _report?.Controller == controller ? _report : _report = new ControllerReport(controller);
        }
    }

    public IEnumerable<Part> Parts =>
    [
        _relay.Part, _watchdog.Part, _processor.Part, Line.Part, .. _drivers.Parts,
        .. ChipParts.Of(_expanders), .. _converters.Select(ChipParts.Of), ChipParts.Of(Memory), ChipParts.CodingPlugOf(_terminals),
        new("permit", PartKind.Chip, () => _permitSticks = false, new FailureKind("stuck", _ => _permitSticks = true)),
        new(
            "logic_supply",
            PartKind.Supply,
            () => _logicOffMs = 0,
            new FailureKind("off", _ => _logicOffMs = int.MaxValue),
            new FailureKind("dip", s => _logicOffMs = (int)(s * 1000), 0.04)),
    ];

    public void Step()
    {
        var (processor, supplyV) = (_processor, _terminals.SupplyV);
        var isPowered = supplyV >= BrownOutV && _logicOffMs <= 0;
        var readsContacts = supplyV >= InputConditioning.ReadsHighV;
        if (_logicOffMs > 0) _logicOffMs -= Machine.StepMs;
        Line.Step(isControllerOn: Loop is not null);
        if (processor.Step(isPowered, _hardware)) Pass(readsContacts);

        _watchdog.Step(isPowered, readsContacts && _reset.IsLive(true));
        _expanders.Hold(!_watchdog.IsFed);
        var (feedA, feedB) = (processor.FeedA.IsHigh, processor.FeedB.IsHigh);
        _relay.Step(feedA, feedB, (processor.Permit.IsHigh || _permitSticks) && _watchdog.IsOk);
        _drivers.Drive(isPowered ? _expanders.Outputs.DrivenHigh : 0, _relay.IsClosed, feedA || feedB, _watchdog.IsOk);
    }

    public void Dispose()
    {
    }

    private void Pass(bool readsContacts)
    {
        var contacts = _terminals.ReadContacts(_processor.FeedA.IsHigh, _processor.FeedB.IsHigh) | (_relay.IsClosed ? 0 : CommonContact.RelayReleased);
        contacts = (readsContacts ? contacts : 0) | (_watchdog.IsOk ? CommonContact.WatchdogOk : 0);
        _expanders.LowContacts.Applied = contacts & 0xFFFF;
        _expanders.HighContacts.Applied = contacts >>> 16;
        _drivers.Sense(_expanders);
        Loop!.Pass();
        Passed?.Invoke();
    }
}
