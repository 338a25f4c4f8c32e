namespace AttachmentController.Control;

/// <summary>A one-off request from the link. The numbers are part of the register map.</summary>
public enum Command
{
    None = 0,

    /// <summary>Ends every motion until its control is released. Not an emergency stop.</summary>
    Stop = 1,

    /// <summary>Lets the next physical reset arm in recovery mode.</summary>
    RequestRecovery = 2,

    /// <summary>Withdraws that request, or disarms if recovery mode is on.</summary>
    EndRecovery = 3,

    /// <summary>Sets a retained value, at standstill and within its bounds.</summary>
    SetRetained = 4,
}

/// <summary>Everything that one step sees of the world. The same inputs from the same state give the same outputs.</summary>
public sealed class Inputs
{
    /// <summary>The converter channel that measures the board's own supply.</summary>
    public const int SupplyChannel = 15;

    /// <summary>Raw 12-bit conversions by channel. Only the supply and the channels of <see cref="Outputs.SamplePlan"/> are read.</summary>
    public readonly int[] AnalogCounts = new int[16];

    /// <summary>Running totals of the pulse counters. They may wrap.</summary>
    public readonly int[] PulseCounts = new int[Definition.MaxCounters];

    /// <summary>A free-running clock. It may wrap.</summary>
    public int NowMs;

    /// <summary>One bit for each closed contact, not debounced.</summary>
    public int Contacts;

    /// <summary>One bit for each fault code under 32 that the board finds present.</summary>
    public int BoardFaults;

    /// <summary>Bits 0 to 15: the output is open. Bits 16 to 31: it is shorted.</summary>
    public int OutputFaults;

    /// <summary>The motion bit that the link holds, or 0.</summary>
    public int Jog;

    /// <summary>Changes whenever the link refreshes <see cref="Jog"/>.</summary>
    public int JogBeat;

    /// <summary>Set for one step only.</summary>
    public Command Command;
    public int CommandIndex;
    public int CommandValue;
}
