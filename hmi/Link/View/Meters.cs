using AttachmentController.Board.Link;
using AttachmentController.Board.Storage;
using AttachmentController.Control;

namespace AttachmentController.Link;

/// <summary>The retained values, the counters and the loop's times. Read about twice a second.</summary>
internal sealed class Meters(RegisterValues values)
{
    /// <summary>Scaled integers, indexed as <see cref="Definition.Retained"/>. The hour meters are among them.</summary>
    public IReadOnlyList<int> Retained { get; } = values.Wide(RegisterMap.Retained, Definition.MaxRetained);

    /// <summary>Indexed as <see cref="Definition.Counters"/>.</summary>
    public IReadOnlyList<int> PulseCounts { get; } = values.Wide(RegisterMap.Pulses, Definition.MaxCounters);

    /// <summary>The number of the newest job. When it rises there is something new to read.</summary>
    public int JobCount { get; } = values.Wide(RegisterMap.Ledger + 2 * Store.Jobs);

    public int FaultCount { get; } = values.Wide(RegisterMap.Ledger + 2 * Store.Faults);

    public int RecordingCount { get; } = values.Wide(RegisterMap.Ledger + 2 * Store.Recordings);

    /// <summary>Switching off now would lose some or all of the newest recording.</summary>
    public bool IsSavingRecording { get; } = values.Unsigned(RegisterMap.SavingRecording) != 0;

    public int LastCycleUs { get; } = values.Wide(RegisterMap.LastCycleUs);

    /// <summary>Since power-up.</summary>
    public int WorstCycleUs { get; } = values.Wide(RegisterMap.WorstCycleUs);

    /// <summary>Since power-up; it wraps at 65536.</summary>
    public int Requests { get; } = values.Unsigned(RegisterMap.Requests);

    /// <summary>Requests that failed their CRC, likewise.</summary>
    public int BadFrames { get; } = values.Unsigned(RegisterMap.BadFrames);
}
