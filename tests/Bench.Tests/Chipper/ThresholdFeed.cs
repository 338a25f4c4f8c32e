using AttachmentController.Bench.Targets;
using AttachmentController.Plant;
using AttachmentController.Plant.Ports;
using AttachmentController.Plant.World;

namespace AttachmentController.Bench.Tests.Chipper;

/// <summary>The settings of a threshold controller. The disc's speeds are in percent of its working speed.</summary>
/// <param name="RollerPercent">The roller's fixed speed, in percent of full feed.</param>
internal sealed record Thresholds(double StopPercent, double ResumePercent, double ReverseS, double RollerPercent)
{
    /// <summary>Those of an open replacement controller for a Farmi CH27.</summary>
    public static readonly Thresholds Usual = new(92, 98, 0.7, 100);
}

/// <summary>
/// The common chipper controller, as a baseline: full feed, reverse below one disc speed, resume above another.
/// It has the same valves, cycle and 0.1 s speed measurement as the firmware, but no ramp and no dwell to slow it.
/// </summary>
internal sealed class ThresholdFeed : ITarget
{
    private const int CycleMs = 20;
    private const double PressureDuty = 0.59;

    private readonly Thresholds _thresholds;
    private readonly PulsePort _disc;
    private readonly ContactPort _feedButton;
    private readonly OutputPort _forward, _reverse, _feedValve;
    private readonly long[] _counts = new long[5];
    private readonly double _pulsesAtWorkingSpeed;
    private readonly double _rollerDuty;
    private int _timeMs;
    private int _reverseUntilMs;
    private bool _isStarted;
    private bool _isFeeding;

    public ThresholdFeed(TargetSetup setup, Thresholds thresholds, double workingRpm, double fullFeedOpening)
    {
        var terminals = setup.Terminals;
        _thresholds = thresholds;
        _disc = terminals.Counters.Single(port => port?.Name == "disc_sensor")!;
        _feedButton = terminals.Contacts.Single(port => port?.Name == "feed_a")!;
        (_forward, _reverse, _feedValve) = (Output("forward_coil"), Output("reverse_coil"), Output("feed_valve"));
        (Output("supply_valve").Drive, Output("pressure_coil").Drive) = (1, PressureDuty);
        (Output("pto_permit_a").Drive, Output("pto_permit_b").Drive) = (1, 1);
        _pulsesAtWorkingSpeed = workingRpm / 60 * 120 * _counts.Length * CycleMs / 1000;
        _rollerDuty = 0.25 + 0.6 * fullFeedOpening * thresholds.RollerPercent / 100;

        OutputPort Output(string name) => terminals.Outputs.Single(port => port?.Name == name)!;
    }

    public bool HasValvePower => true;

    public IReport? Report => null;

    public IEnumerable<Part> Parts => [];

    public void Step()
    {
        if (_timeMs % CycleMs == 0) Cycle();
        _timeMs += Machine.StepMs;
    }

    public void Dispose()
    {
    }

    private void Cycle()
    {
        ref var oldest = ref _counts[_timeMs / CycleMs % _counts.Length];
        var percent = 100 * (_disc.Count - oldest) / _pulsesAtWorkingSpeed;
        oldest = _disc.Count;
        _isStarted |= _feedButton.Conducts;
        if (_isFeeding && percent < _thresholds.StopPercent) (_isFeeding, _reverseUntilMs) = (false, _timeMs + (int)Math.Round(1000 * _thresholds.ReverseS));
        var isReversing = _timeMs < _reverseUntilMs;
        if (_isStarted && !isReversing && percent >= _thresholds.ResumePercent) _isFeeding = true;
        _forward.Drive = _isFeeding ? _rollerDuty : 0;
        _feedValve.Drive = _isFeeding ? 1 : 0;
        _reverse.Drive = isReversing ? _rollerDuty : 0;
    }
}
