using AttachmentController.Bench.Chips;
using AttachmentController.Bench.Targets;
using AttachmentController.Board;
using AttachmentController.Control;
using AttachmentController.Link;
using AttachmentController.Plant;
using AttachmentController.Plant.Ports;
using AttachmentController.Plant.World;

namespace AttachmentController.Hil.Rigs;

/// <summary>A complete controller behind the rig. Each step of the plant waits for its moment in real time.</summary>
internal sealed class RigTarget(Terminals terminals, Fixture fixture) : ITarget
{
    /// <summary>A longer pause would show the controller a machine that stands still, and hide what its coils did.</summary>
    private const int MostGapMs = 2 * Controller.CycleMs;

    private readonly int[] _bridged = RigSignals.BridgedContacts(terminals.Definition);
    private double? _startMs;
    private double _exchangedMs;
    private long _timeMs;
    private long _dueMs;
    private long _poweredSinceMs;
    private bool _hasAnswered;

    public double WorstGapMs { get; private set; }

    /// <summary>The controller's longest pass, as it reports it.</summary>
    public int WorstCycleUs { get; private set; }

    public bool HasValvePower => fixture.HasValvePower;

    public IReport? Report { get; private set; }

    /// <summary>The status is read ten times a second, but less often while the settings are read after a start.</summary>
    public int ReportLagMs => 400;

    public IEnumerable<Part> Parts => [];

    /// <summary>It has a good supply, and has not been heard from since.</summary>
    public bool OwesAnswer => !_hasAnswered && HasGoodSupply;

    private bool HasGoodSupply => terminals.SupplyV * 1000 >= SignalLevels.LeastSupplyMv;

    /// <summary>For a start before the scenario's: missing sensors would leave their mark in storage. Without Reset it cannot arm.</summary>
    public void ShowMachineAtRest()
    {
        MakeSignals(fixture.Signals);
        fixture.Signals.Contacts &= ~CommonContact.Reset;
    }

    public void Step()
    {
        if (_timeMs >= _dueMs) Exchange();
        _timeMs += Machine.StepMs;
    }

    public void Dispose()
    {
    }

    private void Exchange()
    {
        var clock = fixture.Clock;
        _startMs ??= _exchangedMs = clock.NowMs;
        clock.WaitUntil(_startMs.Value + _timeMs);
        var nowMs = clock.NowMs;
        var gapMs = Math.Max(nowMs - _exchangedMs, nowMs - _startMs.Value - _timeMs);
        (_exchangedMs, WorstGapMs) = (nowMs, Math.Max(WorstGapMs, gapMs));
        if (gapMs > MostGapMs) throw new TargetException($"the rig is late: this computer fell {gapMs:0} ms behind, and {MostGapMs} ms is the most allowed");

        MakeSignals(fixture.Signals);
        fixture.Exchange();
        DriveOutputs();
        FollowReport(fixture.View);

        // After a slow exchange the plant catches up first.
        _dueMs = Math.Max(_timeMs + Fixture.ExchangeMs, (long)(clock.NowMs - _startMs.Value));
    }

    private void MakeSignals(RigSignals signals)
    {
        signals.SupplyV = terminals.SupplyV;
        signals.Contacts = terminals.ReadContacts(isFeedAOn: true, isFeedBOn: true) & ~CodingPlug.Mask;
        signals.Bridges = _bridged.Select((contact, bridge) => terminals.Contacts[contact]!.Failure == SignalFailure.Short ? 1 << bridge : 0).Sum();
        signals.Loads = terminals.Outputs.Select((port, output) => port?.IsConnected == true ? 1 << output : 0).Sum();
        for (var sensor = 0; sensor < RigSignals.SensorCount; sensor++)
        {
            signals.SensorV[sensor] = InputConditioning.InputV(terminals, sensor / ChipMap.SensorsPerConverter, sensor % ChipMap.SensorsPerConverter);
        }

        foreach (var (counter, port) in terminals.Counters.Index()) signals.Pulses[counter] = port?.Count ?? 0;
    }

    private void DriveOutputs()
    {
        foreach (var (output, port) in terminals.Outputs.Index())
        {
            var axis = terminals.AxisOfOutput[output];
            port?.Drive = (fixture.LiveOutputs >> output & 1) == 0 ? 0 : axis < 0 ? 1 : fixture.ReadDuty(axis);
        }
    }

    private void FollowReport(ControllerView view)
    {
        Report = view.IsLive ? new LinkReport(view.Status!) : null;
        WorstCycleUs = Math.Max(WorstCycleUs, view.Meters?.WorstCycleUs ?? 0);
        if (view.IsLive && view.Definition?.Id != terminals.Definition.Id) throw new TargetException("wrong attachment: the coding plug has changed");

        // A low supply may restart a real board, so it then gets the time of a boot again. A status from before the dip proves nothing.
        if (!HasGoodSupply) (_poweredSinceMs, _hasAnswered) = (_timeMs, false);
        else if (view.IsLive) _hasAnswered |= _timeMs - _poweredSinceMs > 2 * ReportLagMs;
        else if (_hasAnswered || _timeMs - _poweredSinceMs > Fixture.BootMs)
        {
            throw fixture.Silence("the controller is lost: it does not answer on the Modbus line");
        }
    }

    private sealed class LinkReport(Status status) : IReport
    {
        public State State => status.State;

        public int Reason => status.Reason;

        public int Phase => status.Phase;

        public int FaultWord(int index) => status.Faults.Where(code => code >> 5 == index).Aggregate(0, (word, code) => word | (1 << code));

        public int Reading(int index) => status.Readings[index];
    }
}
