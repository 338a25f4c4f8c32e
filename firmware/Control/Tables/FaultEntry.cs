namespace AttachmentController.Control;

/// <summary>What the controller does about a fault, in rising order.</summary>
public enum Reaction
{
    None = 0,

    /// <summary>Shown while its cause lasts. Work goes on.</summary>
    Warning = 1,

    /// <summary>Latches and blocks some motions until reset. The controller stays armed.</summary>
    Hold = 2,

    /// <summary>A protective stop: every coil off and valve power removed until reset.</summary>
    Stop = 3,

    /// <summary>Like a stop, but something is broken. The slow recovery mode remains.</summary>
    Recoverable = 4,

    /// <summary>Like a stop, but nothing can move safely until it is mended.</summary>
    Shutdown = 5,
}

/// <summary>The kind of failure, numbered as J1939 numbers its failure mode identifiers.</summary>
public enum FailureMode
{
    TooHigh = 0,
    TooLow = 1,
    Erratic = 2,
    SignalHigh = 3,
    SignalLow = 4,
    OpenCircuit = 5,
    ShortCircuit = 6,
    NotResponding = 7,
    AbnormalFrequency = 8,
    AbnormalUpdateRate = 9,
    AbnormalRateOfChange = 10,
    BadDevice = 12,
    OutOfCalibration = 13,
    Condition = 31,
}

/// <summary>A fault. Its index is its stable code.</summary>
public sealed class FaultEntry : Entry
{
    public readonly FailureMode Mode;
    public readonly Reaction Reaction;

    internal FaultEntry(int code, string name, FailureMode mode, Reaction reaction) : base(code, name)
    {
        Mode = mode;
        Reaction = reaction;
    }
}
