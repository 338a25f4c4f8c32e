using AttachmentController.Sizing;

namespace AttachmentController.Control;

/// <summary>The control code of one attachment: a step from inputs to outputs, with no clock, I/O or allocation.</summary>
public sealed class Controller
{
    public const int CycleMs = 20;

    // The limits and stopping distances allow for one lost cycle, not for two.
    private const int OverrunMs = 3 * CycleMs;
    private const int LongestStepMs = 1000;

    public readonly Definition Definition;
    public readonly Profile Profile;

    /// <summary>The result of the start-up check.</summary>
    public readonly Design Design;

    public readonly Outputs Outputs = new();
    public readonly Contacts Contacts = new();
    public readonly Sensors Sensors;
    public readonly Faults Faults;
    public readonly Supervisor Supervisor;
    public readonly Demand Demand;
    public readonly Records Records;

    internal readonly OutputGate Gate;

    private readonly SupplyMonitor _supply;
    private readonly StopChainTest _chain;
    private readonly TwoChannelStop _emergencyStop;
    private readonly Attachment _attachment;
    private readonly int _controls;
    private readonly bool _designFailed;
    private int _lastMs;
    private bool _hasStepped;

    /// <summary>Runs the start-up check. A change of profile or calibration takes a new controller, which starts unarmed.</summary>
    public Controller(Definition definition, Profile profile, Calibration calibration, int[] retained)
    {
        Definition = definition;
        Profile = profile;
        Design = profile.Calculate();
        _designFailed = !Design.Ok;
        _controls = definition.ContactsOf(ContactKind.Control);
        Faults = new Faults(definition);
        Sensors = new Sensors(definition, calibration, Faults);
        Records = new Records(definition, retained, Faults);
        Demand = new Demand(definition);
        Gate = new OutputGate(definition, calibration, Outputs, Demand);
        _supply = new SupplyMonitor(Faults);
        _chain = new StopChainTest(definition, Faults);
        _emergencyStop = new TwoChannelStop(CommonContact.EmergencyStopA, CommonContact.EmergencyStopB);
        Supervisor = new Supervisor(Faults, _chain, definition.ResetContacts);
        _attachment = definition.Create(profile, Design, this);
    }

    /// <summary>An index of <see cref="Definition.Phases"/>.</summary>
    public int Phase => _attachment.Phase;

    public int SupplyMv => _supply.SupplyMv;

    /// <summary>No work is under way and no control is held, so retained values may change.</summary>
    public bool IsIdle => Supervisor.State != State.Working && !_attachment.IsBusy && Demand.Asked == 0;

    /// <summary>Idle, and nothing turns either, so settings may change.</summary>
    public bool IsAtStandstill => IsIdle && !_attachment.IsFreeRunning;

    public void Step(Inputs inputs)
    {
        Faults.BeginCycle();
        int elapsedMs = Elapse(inputs.NowMs);
        Validate(inputs, elapsedMs);
        Gate.Begin(elapsedMs, Supervisor.IsRecovering);
        if (Supervisor.State == State.Starting)
        {
            Supervisor.Start(elapsedMs);
            Demand.Reason = CommonReason.Starting;
        }
        else
        {
            Decide(inputs, elapsedMs);
        }

        Gate.Commit(Supervisor.IsArmed, Supervisor.Permit ? _chain.Feeds | CommonOutput.Permit : _chain.Feeds);
        Outputs.SamplePlan = Sensors.NextPlan();
        Records.CountTime(elapsedMs, Supervisor.State == State.Working);
    }

    /// <summary>For a board that has met an error and will step no more: shows the fault, disarmed and with every output off.</summary>
    public void Abandon()
    {
        Faults.Raise(CommonFault.SoftwareError);
        Supervisor.Conclude(false);
        Gate.Begin(CycleMs, false);
        Gate.Commit(false, 0);
        Demand.Reason = CommonReason.Fault;
    }

    /// <summary>Fills in the readings that <see cref="Definition.Readings"/> names.</summary>
    public void Publish(int[] readings) => _attachment.Publish(readings);

    /// <summary>Copies the whole state out, between two steps.</summary>
    public void Save(Snapshot snapshot) => Keep(snapshot, false);

    /// <summary>The first words of <see cref="Save"/>, for a board that has no time for them all in one pass.</summary>
    public void SaveCore(Snapshot snapshot)
    {
        snapshot.Begin(false);
        KeepCore(snapshot);
    }

    /// <summary>The rest of those words.</summary>
    public void SaveAttachment(Snapshot snapshot)
    {
        snapshot.Begin(false);
        _attachment.Keep(snapshot);
    }

    /// <summary>Takes over a state saved by a controller with the same profile and calibration.</summary>
    public void Restore(Snapshot snapshot) => Keep(snapshot, true);

    private int Elapse(int nowMs)
    {
        // The difference is right across the clock's wrap.
        int elapsedMs = _hasStepped ? unchecked(nowMs - _lastMs) : CycleMs;
        _lastMs = nowMs;
        _hasStepped = true;
        if (elapsedMs > 0 && elapsedMs < OverrunMs) return elapsedMs;

        // A clock that stands still would stop every time-out, so that is as bad as a late cycle.
        if (Supervisor.IsArmed) Faults.Raise(CommonFault.Overrun);
        return Numbers.Clamp(elapsedMs, 1, LongestStepMs);
    }

    private void Validate(Inputs inputs, int elapsedMs)
    {
        _supply.Update(inputs.AnalogCounts[Inputs.SupplyChannel], elapsedMs);
        if (_supply.BlindMs > 0)
        {
            Contacts.JustClosed = 0;
            return;
        }

        Contacts.Update(inputs.Contacts, _chain.Blind);
        Sensors.Update(inputs.AnalogCounts, Outputs.SamplePlan, Supervisor.State != State.Starting);
        if (inputs.BoardFaults != 0) Faults.RaiseAll(0, inputs.BoardFaults);
        if (inputs.OutputFaults != 0) Faults.RaiseAll(CommonFault.OutputOpen, inputs.OutputFaults);
    }

    private void Decide(Inputs inputs, int elapsedMs)
    {
        int closed = Contacts.Closed;
        if (_designFailed) Faults.Raise(CommonFault.DesignFailed);
        if (_emergencyStop.IsPressed(closed, elapsedMs)) Faults.Raise(CommonFault.EmergencyStop);
        if (_emergencyStop.Disagrees) Faults.Raise(CommonFault.EmergencyStopMismatch);
        if (!Supervisor.IsArmed) TestChain(inputs, elapsedMs);

        Attachment attachment = _attachment;
        attachment.ElapsedMs = elapsedMs;
        attachment.Observe(inputs.PulseCounts);
        int physical = attachment.ReadControls();
        bool isNeutral = (physical | (closed & _controls)) == 0;
        Supervisor.Update(closed, isNeutral, elapsedMs);
        Demand.Update(physical, inputs, closed, Supervisor.IsArmed, elapsedMs);
        if (inputs.Command != Command.None) Obey(inputs);

        if (!Supervisor.IsArmed) attachment.Rest();
        else if (Supervisor.IsRecovering) attachment.Recover();
        else attachment.Work();
        attachment.Indicate();

        Supervisor.Conclude(attachment.IsBusy || Gate.IsDriving);
        if (Supervisor.IsArmed) Demand.Conclude();
        else Demand.Reason = WhyUnarmed(isNeutral);
    }

    private void TestChain(Inputs inputs, int elapsedMs)
    {
        // In a supply dip every contact reads dead, which would pass any wiring. Without the expanders none is read at all.
        const int Unread = (1 << CommonFault.ChipLost) | (1 << CommonFault.WatchdogTripped);
        if (_supply.BlindMs > 0 || (inputs.BoardFaults & Unread) != 0) _chain.Restart();
        else _chain.Update(inputs.Contacts, Contacts.JustClosed, elapsedMs);
    }

    private void Obey(Inputs inputs)
    {
        switch (inputs.Command)
        {
            case Command.Stop:
                Demand.Block(-1, CommonReason.PanelStop);
                break;
            case Command.RequestRecovery:
                Supervisor.IsRecoveryRequested = !Supervisor.IsArmed && Faults.AnyRecoverable();
                break;
            case Command.EndRecovery:
                Supervisor.EndRecovery();
                break;
            case Command.SetRetained:
                if (!IsIdle || !Records.Accepts(inputs.CommandIndex, inputs.CommandValue)) break;
                Records.Retained[inputs.CommandIndex] = inputs.CommandValue;
                _attachment.OnRetainedSet(inputs.CommandIndex);
                break;
        }
    }

    private int WhyUnarmed(bool isNeutral) =>
        Faults.Worst != Reaction.None ? CommonReason.Fault
        : !_chain.HasPassed ? CommonReason.Starting
        : isNeutral ? CommonReason.NeedsReset
        : CommonReason.NotNeutral;

    private void Keep(Snapshot snapshot, bool isRestoring)
    {
        snapshot.Begin(isRestoring);
        KeepCore(snapshot);
        _attachment.Keep(snapshot);
    }

    private void KeepCore(Snapshot snapshot)
    {
        _lastMs = snapshot.Value(_lastMs);
        _hasStepped = snapshot.Flag(_hasStepped);
        Outputs.Bits = snapshot.Mode(Outputs.Bits);
        Outputs.SamplePlan = snapshot.Value(Outputs.SamplePlan);
        snapshot.Values(Outputs.DutyPermille);
        Contacts.Keep(snapshot);
        Sensors.Keep(snapshot);
        Faults.Keep(snapshot);
        Supervisor.Keep(snapshot);
        Demand.Keep(snapshot);
        Records.Keep(snapshot);
        Gate.Keep(snapshot);
        _supply.Keep(snapshot);
        _chain.Keep(snapshot);
        _emergencyStop.Keep(snapshot);
        _attachment.IsBusy = snapshot.Flag(_attachment.IsBusy);
        _attachment.ElapsedMs = snapshot.Value(_attachment.ElapsedMs);
    }
}
