using AttachmentController.Control;

namespace AttachmentController.Board.Storage;

/// <summary>The words of an entry in the job log or the fault log.</summary>
internal static class LogEntry
{
    internal const int Number = 0;
    internal const int AttachmentId = 1;
    internal const int PoweredS = 2;

    /// <summary>Unsigned seconds since 1970 in UTC, or 0 if nobody has set the clock since power-up.</summary>
    internal const int ClockS = 3;

    internal const int JobFields = 4;
    internal const int JobLength = JobFields + Definition.MaxJobFields;

    internal const int Code = 4;

    /// <summary>The supervisor's state before the fault, plus 256 times the attachment's phase before it.</summary>
    internal const int StateAndPhase = 5;
    internal const int Contacts = 6;

    /// <summary>The outputs that were on until the fault.</summary>
    internal const int Outputs = 7;
    internal const int SupplyMv = 8;
    internal const int Readings = 9;
    internal const int FaultLength = Readings + Definition.MaxReadings;
}
