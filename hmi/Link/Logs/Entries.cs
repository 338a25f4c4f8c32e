using AttachmentController.Board.Storage;
using AttachmentController.Control;

namespace AttachmentController.Link;

/// <summary>When something was logged. The hour meter is always there; the date only if a master had set the clock since power-up.</summary>
internal sealed record LogTime(int PoweredS, DateTimeOffset? Date)
{
    public static LogTime From(int poweredS, int clockS) => new(poweredS, clockS == 0 ? null : DateTimeOffset.FromUnixTimeSeconds((uint)clockS));
}

/// <summary>A finished job. Its fields are scaled integers, indexed as that attachment's <see cref="Definition.JobFields"/>.</summary>
internal sealed record JobEntry(int Number, int AttachmentId, LogTime Time, IReadOnlyList<int> Fields)
{
    public static JobEntry From(int[] words) => new(
        words[LogEntry.Number], words[LogEntry.AttachmentId], LogTime.From(words[LogEntry.PoweredS], words[LogEntry.ClockS]),
        words[LogEntry.JobFields..]);
}

/// <summary>A fault, with the state, phase and outputs just before it, and the contacts, supply and readings as it was raised.</summary>
internal sealed record FaultLogEntry(
    int Number, int AttachmentId, LogTime Time, int Code, State State, int Phase, int Contacts, int Outputs, int SupplyMv,
    IReadOnlyList<int> Readings)
{
    public static FaultLogEntry From(int[] words) => new(
        words[LogEntry.Number], words[LogEntry.AttachmentId], LogTime.From(words[LogEntry.PoweredS], words[LogEntry.ClockS]),
        words[LogEntry.Code], (State)(words[LogEntry.StateAndPhase] & 0xFF), words[LogEntry.StateAndPhase] >> 8,
        words[LogEntry.Contacts], words[LogEntry.Outputs], words[LogEntry.SupplyMv], words[LogEntry.Readings..]);
}

/// <summary>What a recording is about: <paramref name="Code"/> is the fault that ended it.</summary>
internal sealed record RecordingHeading(int Number, int AttachmentId, LogTime Time, int Code)
{
    public static RecordingHeading From(int attachmentId, int[] segment) => new(
        segment[Segment.Number], attachmentId, LogTime.From(segment[Segment.PoweredS], segment[Segment.ClockS]), segment[Segment.Code]);
}
