using System;
using AttachmentController.Board.Bus;
using AttachmentController.Control;

namespace AttachmentController.Board;

/// <summary>The board's one thread: read the inputs, step, write and check the outputs, serve the link, toggle the watchdog.</summary>
public sealed class MainLoop
{
    // The scheduler ticks every 10 ms, so the first tick after this is the cycle's end.
    private const int RestUntilUs = 18_000;

    // The drivers allocate in every transfer. Left until the heap is full, a collection would sweep megabytes and overrun a cycle.
    private const int PassesPerCollection = 10;

    // The watchdog makes it 15. The link and the storage may take five more.
    private const int DriverCallsForSignals = 14;
    private const int SetUpTransfersAtWork = 6;
    private const int SetUpTransfersWhileIdle = 12;

    // A pause this long may have tripped the watchdog, which resets the expanders. They take less than the second figure to come back.
    private const int StallMs = 60;
    private const int ComebackMs = 500;

    /// <summary>What the controller saw in the last pass.</summary>
    public readonly Inputs Inputs = new();

    /// <summary>Null until the coding plug has been read, and for a plug that names no known attachment.</summary>
    public Controller? Controller;

    /// <summary>How long the last pass took, as <see cref="RunForEver"/> timed it.</summary>
    public int CycleUs;

    /// <summary>The error that ended all work, if one did.</summary>
    public Exception? Error;

#if DESKTOP
    /// <summary>Takes the place of the control step, for a simulator that has it done by another processor. No image has this.</summary>
    internal Action<Controller, Inputs>? StepElsewhere;
#endif

    private readonly Hardware _hardware;
    private readonly Expanders _expanders;
    private readonly Converters _converters;
    private readonly OutputStage _outputs;
    private readonly WatchdogTest _watchdogTest;
    private readonly CodingPlug _plug = new();
    private OutputMonitor? _monitor;
    private Services? _services;
    private int[] _counters = [];
    private long _startUs;
    private int _attachmentId;
    private int _outputFaults;
    private int _toggledMs;
    private int _comebackMs = ComebackMs;
    private bool _isRunning;
    private bool _skippedChecks;

    /// <summary>Switches every output off.</summary>
    public MainLoop(Hardware hardware)
    {
        _hardware = hardware;
        _expanders = new Expanders(hardware.Expanders);
        _outputs = new OutputStage(hardware, _expanders);
        _outputs.SwitchOff();
        _converters = new Converters(hardware.Converters, Inputs.AnalogCounts);
        _watchdogTest = new WatchdogTest(_expanders);
    }

    /// <param name="collectGarbage">Called after every few passes, once the outputs are written, and timed as part of that pass.</param>
    public void RunForEver(Action collectGarbage)
    {
        IClock clock = _hardware.Clock;
        for (int passes = 1; ; passes = (passes + 1) % PassesPerCollection)
        {
            Pass();
            if (passes == 0) collectGarbage();
            CycleUs = (int)(clock.NowUs() - _startUs);
            do clock.AwaitTick();
            while (clock.NowUs() - _startUs < RestUntilUs);
        }
    }

    /// <summary>One cycle's work. After any error the outputs stay off and the watchdog unfed until the next start.</summary>
    public void Pass()
    {
        try
        {
            _startUs = _hardware.Clock.NowUs();
            Inputs.NowMs = unchecked((int)(_startUs / 1000));
            if (Error == null) Work();
            else ReportError();
        }
        catch (Exception error)
        {
            Error ??= error;
            TrySwitchOff();
        }
    }

    private void Work()
    {
        int sinceToggleMs = unchecked(Inputs.NowMs - _toggledMs);
        if (sinceToggleMs >= StallMs) _comebackMs = ComebackMs;
        else if (_comebackMs > 0) _comebackMs -= Controller.CycleMs;

        if (_isRunning) Control(Controller!);
        else Prepare(sinceToggleMs);

        if (_watchdogTest.IsStarving) return;
        _hardware.Watchdog.Toggle();
        _toggledMs = Inputs.NowMs;
    }

    private void Control(Controller controller)
    {
        Outputs outputs = controller.Outputs;
        int calls = ReadInputs(outputs.SamplePlan);
        Services services = _services!;
        services.BeforeStep();
#if DESKTOP
        if (StepElsewhere == null) controller.Step(Inputs);
        else StepElsewhere(controller, Inputs);
#else
        controller.Step(Inputs);
#endif
        calls += _outputs.Write(outputs.Bits, outputs.DutyPermille);
        Check(DriverCallsForSignals - calls);
        services.Serve(CycleUs);
        if (services.Controller != controller) Adopt(services.Controller);
    }

    /// <summary>Checking and setting up get the calls that are left, but never none twice running.</summary>
    private void Check(int spare)
    {
        if (spare < 1) spare = _skippedChecks ? 1 : 0;
        _skippedChecks = spare == 0;
        if (_expanders.IsReady)
        {
            _outputFaults = _monitor!.Run(spare);
        }
        else
        {
            _outputFaults = _monitor!.Forget();
            _expanders.SetUp(spare < SetUpTransfersAtWork ? spare : SetUpTransfersAtWork);
        }
    }

    /// <summary>Returns the number of driver calls that it took.</summary>
    private int ReadInputs(int samplePlan)
    {
        Inputs inputs = Inputs;

        // The counts come first, as speeds are reckoned from them and the time just read.
        foreach (int counter in _counters) inputs.PulseCounts[counter] = _hardware.Counters[counter].Read();
        int calls = _converters.Convert(samplePlan) + _counters.Length + (_expanders.IsReady ? 2 : 0);

        int faults = _services!.BoardFaults;
        if (_expanders.ReadContacts())
        {
            inputs.Contacts = _expanders.Contacts;
            _plug.Update(inputs.Contacts);
        }
        else
        {
            // The contacts keep their last state, so that one cause shows as one fault. The relay is about to be told to drop.
            inputs.Contacts |= CommonContact.RelayReleased;
            faults |= _comebackMs > 0 ? 1 << CommonFault.WatchdogTripped : 1 << CommonFault.ChipLost;
        }

        if (_converters.IsLost) faults |= 1 << CommonFault.ChipLost;
        if (_plug.Id != _attachmentId) faults |= 1 << CommonFault.WrongAttachment;
        if (_watchdogTest.HasFailed) faults |= 1 << CommonFault.WatchdogDead;
        inputs.BoardFaults = faults;
        inputs.OutputFaults = _outputFaults;
        return calls;
    }

    /// <summary>Before a controller's first step: sets the expanders up, tests the watchdog and learns which attachment this is.</summary>
    private void Prepare(int sinceToggleMs)
    {
        bool isReady = _expanders.ReadContacts();
        if (isReady) _plug.Update(Inputs.Contacts = _expanders.Contacts);
        if (!_watchdogTest.IsDone) _watchdogTest.Advance(sinceToggleMs);
        if (!isReady) _expanders.SetUp(SetUpTransfersWhileIdle);

        bool hasGivenUp = !isReady && _comebackMs <= 0;
        Inputs.BoardFaults = hasGivenUp ? 1 << CommonFault.ChipLost : 0;

        // After a long pass the watchdog may be about to trip, so the expanders are believed only once it has been fed again.
        if (Controller != null) _isRunning = (isReady && sinceToggleMs < StallMs) || hasGivenUp;
        else if (_watchdogTest.IsDone && _plug.Id >= 0 && (_services == null || _plug.Id != _attachmentId)) Open(_plug.Id);
        else if (_services != null) _services.Serve(CycleUs);
        else if (hasGivenUp) Open(0);
    }

    /// <summary>Without an attachment the link is served all the same, so that the panel can say what is wrong.</summary>
    private void Open(int attachmentId)
    {
        _attachmentId = attachmentId;
        _services = new Services(_hardware.Memory, _hardware.Port, attachmentId, Inputs);
        if (_services.Controller == null) return;
        Definition definition = _services.Controller.Definition;
        _monitor = new OutputMonitor(definition, _expanders, _outputs);
        _counters = PulseInputs.Start(definition, _hardware.Counters);
        foreach (AxisEntry? axis in definition.Axes)
        {
            if (axis != null) _outputs.AxisCount = axis.Index + 1;
        }

        Adopt(_services.Controller);
    }

    /// <summary>The start-up check behind a new controller can outlast the watchdog, which is no fault of the machine's.</summary>
    private void Adopt(Controller? controller)
    {
        Controller = controller;
        _outputs.SwitchOff();
        _outputFaults = _monitor!.Forget();
        _isRunning = false;
    }

    /// <summary>Keeps the link alive, so that the panel shows the fault and the log can be fetched.</summary>
    private void ReportError()
    {
        _services?.Controller?.Abandon();
        _services?.Serve(CycleUs);
    }

    private void TrySwitchOff()
    {
        try
        {
            _outputs.SwitchOff();
        }
        catch (Exception)
        {
            // A driver that throws leaves it to the watchdog, which is no longer fed.
        }
    }
}
