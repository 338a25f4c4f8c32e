using System;
using AttachmentController.Control;

namespace AttachmentController.Board.Storage;

/// <summary>Notes each finished job and each new fault with the values of its moment, and queues them for the store.</summary>
internal sealed class Journal
{
    private const int QueueLength = 8;
    private const int RecentMask = 7;

    // A warning can come and go in every cycle, and would soon push the real faults out of the log.
    private const int WarningGapS = 60;

    // Costs in IL instructions.
    private const int FaultCost = 600;
    private const int JobCost = 120;

    /// <summary>The wall clock less the hour meter, or 0 while the clock is not set.</summary>
    internal int ClockOffsetS;

    private readonly int[][] _queue = new int[QueueLength][];
    private readonly bool[] _isJob = new bool[QueueLength];
    private readonly int[] _readings = new int[Definition.MaxReadings];
    private readonly int[] _quietUntilS = new int[Faults.CodeCount];
    private int _added;
    private int _taken;
    private int _jobsSeen;
    private int _faultsSeen;
    private int _stateAndPhase;
    private int _outputs;

    internal Journal()
    {
        for (int i = 0; i < QueueLength; i++) _queue[i] = new int[LogEntry.FaultLength];
    }

    /// <summary>The entry that has waited longest, or null.</summary>
    internal int[]? Oldest => _taken == _added ? null : _queue[_taken % QueueLength];

    internal bool OldestIsJob => _isJob[_taken % QueueLength];

    internal void RemoveOldest() => _taken++;

    /// <summary>A new controller counts its jobs and faults from 0.</summary>
    internal void Restart()
    {
        _jobsSeen = 0;
        _faultsSeen = 0;
    }

    /// <summary>Takes one entry a pass at most, and returns the instructions spent on it.</summary>
    internal int Watch(Controller controller)
    {
        if (_added - _taken == QueueLength) return 0;
        if (controller.Faults.RaisedCount != _faultsSeen) return NoteFault(controller);
        _stateAndPhase = (int)controller.Supervisor.State | (controller.Phase << 8);
        _outputs = controller.Outputs.Bits;
        if (controller.Records.JobCount == _jobsSeen) return 0;

        _jobsSeen = controller.Records.JobCount;
        Array.Copy(controller.Records.Job, 0, Add(controller, true), LogEntry.JobFields, Definition.MaxJobFields);
        return JobCost;
    }

    private int NoteFault(Controller controller)
    {
        Faults faults = controller.Faults;
        if (faults.RaisedCount - _faultsSeen > faults.Recent.Length) _faultsSeen = faults.RaisedCount - faults.Recent.Length;
        int code = faults.Recent[_faultsSeen++ & RecentMask];
        int poweredS = controller.Records.Retained[CommonRetained.PoweredS];
        if (poweredS < _quietUntilS[code]) return JobCost;
        FaultEntry? fault = controller.Definition.Faults[code];
        if (fault != null && fault.Reaction == Reaction.Warning) _quietUntilS[code] = poweredS + WarningGapS;

        int[] entry = Add(controller, false);
        entry[LogEntry.Code] = code;
        entry[LogEntry.StateAndPhase] = _stateAndPhase;
        entry[LogEntry.Contacts] = controller.Contacts.Closed;
        entry[LogEntry.Outputs] = _outputs;
        entry[LogEntry.SupplyMv] = controller.SupplyMv;
        controller.Publish(_readings);
        Array.Copy(_readings, 0, entry, LogEntry.Readings, Definition.MaxReadings);
        return FaultCost;
    }

    private int[] Add(Controller controller, bool isJob)
    {
        int slot = _added++ % QueueLength;
        int poweredS = controller.Records.Retained[CommonRetained.PoweredS];
        int[] entry = _queue[slot];
        _isJob[slot] = isJob;
        entry[LogEntry.AttachmentId] = controller.Definition.Id;
        entry[LogEntry.PoweredS] = poweredS;
        entry[LogEntry.ClockS] = ClockOffsetS == 0 ? 0 : poweredS + ClockOffsetS;
        return entry;
    }
}
