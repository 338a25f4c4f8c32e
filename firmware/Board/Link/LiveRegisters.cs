using System;
using AttachmentController.Board.Storage;
using AttachmentController.Control;

namespace AttachmentController.Board.Link;

/// <summary>The registers that follow the machine. A block is filled when it is asked for, so all of a reply is from one cycle.</summary>
internal sealed class LiveRegisters(Inputs inputs, RequestFramer framer, Store store, Recorder recorder)
{
    internal readonly Block Status = new(RegisterMap.Status, RegisterMap.StatusLength, false, 1000);
    internal readonly Block Signals = new(RegisterMap.Signals, RegisterMap.SignalsLength, false, 700);
    internal readonly Block Meters = new(RegisterMap.Meters, RegisterMap.MetersLength, false, 950);

    internal Controller? Controller;
    internal int Passes;
    internal int SettingsChanges;
    internal int Requests;
    internal int LastCycleUs;
    internal int WorstCycleUs;

    private readonly int[] _readings = new int[Definition.MaxReadings];

    internal void FillStatus()
    {
        int[] values = Status.Values;
        values[RegisterMap.MapVersion] = RegisterMap.Version;
        values[RegisterMap.Passes] = Passes;
        Controller? controller = Controller;
        if (controller == null)
        {
            values[RegisterMap.State] = (int)State.Fault;
            values[RegisterMap.Reason] = CommonReason.Fault;
            values[RegisterMap.Cause] = CommonFault.WrongAttachment;
            Status.PutWide(RegisterMap.Faults, 1 << CommonFault.WrongAttachment);
            Status.PutWide(RegisterMap.Contacts, inputs.Contacts);
            return;
        }

        values[RegisterMap.AttachmentId] = controller.Definition.Id;
        values[RegisterMap.State] = (int)controller.Supervisor.State;
        values[RegisterMap.Flags] = Flags(controller);
        values[RegisterMap.Reason] = controller.Demand.Reason;
        values[RegisterMap.Phase] = controller.Phase;
        values[RegisterMap.Cause] = controller.Faults.Cause;
        values[RegisterMap.Asked] = controller.Demand.Asked;
        values[RegisterMap.Allowed] = controller.Demand.Allowed;
        values[RegisterMap.SupplyMv] = controller.SupplyMv;
        values[RegisterMap.SettingsChanges] = SettingsChanges;
        Status.PutWide(RegisterMap.Contacts, controller.Contacts.Closed);
        Status.PutWide(RegisterMap.Outputs, controller.Outputs.Bits);
        Status.PutWide(RegisterMap.Faults, controller.Faults.Active, Faults.WordCount);
        controller.Publish(_readings);
        Array.Copy(_readings, 0, values, RegisterMap.Readings, Definition.MaxReadings);
    }

    internal void FillSignals()
    {
        int[] values = Signals.Values;
        Array.Copy(inputs.AnalogCounts, 0, values, RegisterMap.SensorCounts - RegisterMap.Signals, inputs.AnalogCounts.Length);
        Signals.PutWide(RegisterMap.OutputFaults, inputs.OutputFaults);
        if (Controller == null) return;
        Signals.PutWide(RegisterMap.SensorValues, Controller.Sensors.Values, Definition.MaxSensors);
        Array.Copy(Controller.Outputs.DutyPermille, 0, values, RegisterMap.Duties - RegisterMap.Signals, Definition.MaxAxes);
    }

    internal void FillMeters()
    {
        Block meters = Meters;
        if (Controller != null) meters.PutWide(RegisterMap.Retained, Controller.Records.Retained, Definition.MaxRetained);
        meters.PutWide(RegisterMap.Pulses, inputs.PulseCounts, Definition.MaxCounters);
        meters.PutWide(RegisterMap.Ledger, store.Ledger, Store.LedgerLength);
        meters.PutWide(RegisterMap.LastCycleUs, LastCycleUs);
        meters.PutWide(RegisterMap.WorstCycleUs, WorstCycleUs);
        meters.Values[RegisterMap.Requests - RegisterMap.Meters] = Requests;
        meters.Values[RegisterMap.BadFrames - RegisterMap.Meters] = framer.BadFrames;
        meters.Values[RegisterMap.SavingRecording - RegisterMap.Meters] = recorder.IsPending ? 1 : 0;
    }

    private int Flags(Controller controller)
    {
        Supervisor supervisor = controller.Supervisor;
        return (supervisor.IsArmed ? StatusFlag.Armed : 0)
            | (supervisor.IsRecovering ? StatusFlag.Recovering : 0)
            | (supervisor.IsRecoveryRequested ? StatusFlag.RecoveryRequested : 0)
            | (!controller.IsIdle ? 0 : controller.IsAtStandstill ? StatusFlag.Idle | StatusFlag.AtStandstill : StatusFlag.Idle)
            | (inputs.Jog != 0 ? StatusFlag.JogHeld : 0);
    }
}
