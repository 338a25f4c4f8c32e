namespace AttachmentController.Control;

public enum ContactKind
{
    /// <summary>Reports a position or a state.</summary>
    Switch,

    /// <summary>An operator's control that closes when worked. All of them must be open before the controller arms.</summary>
    Control,

    /// <summary>Opens to stop, and is fed by the stop chain's channel A, so that arming tests it.</summary>
    ChainA,

    /// <summary>The same on channel B.</summary>
    ChainB,
}

/// <summary>A switch input. Its index is its bit in <see cref="Inputs.Contacts"/>.</summary>
public sealed class ContactEntry : Entry
{
    public readonly ContactKind Kind;

    internal ContactEntry(int index, string name, ContactKind kind) : base(index, name) => Kind = kind;
}

public enum SensorKind
{
    /// <summary>4 to 20 mA.</summary>
    Current,

    /// <summary>0.5 to 4.5 V.</summary>
    Voltage,
}

/// <summary>An analogue input. Its index is its converter channel.</summary>
public sealed class SensorEntry : ValueEntry
{
    public readonly SensorKind Kind;

    /// <summary>The scaled value at 4 mA or 0.5 V.</summary>
    public readonly int Low;

    /// <summary>The scaled value at 20 mA or 4.5 V. The span may be 500,000 at most.</summary>
    public readonly int High;

    /// <summary>The most that the real quantity can change between two conversions, or 0 where it can jump.</summary>
    public readonly int MaxJump;

    internal SensorEntry(int index, string name, string unit, int decimals, SensorKind kind, int low, int high, int maxJump)
        : base(index, name, unit, decimals)
    {
        Kind = kind;
        Low = low;
        High = high;
        MaxJump = maxJump;
    }
}

/// <summary>A pulse input. Its index is its hardware counter.</summary>
public sealed class CounterEntry : Entry
{
    /// <summary>Two tracks, so that it counts up and down.</summary>
    public readonly bool IsQuadrature;

    internal CounterEntry(int index, string name, bool isQuadrature) : base(index, name) => IsQuadrature = isQuadrature;
}

/// <summary>A high-side output. Its index is its bit in <see cref="Outputs.Bits"/>.</summary>
public sealed class OutputEntry : Entry
{
    /// <summary>A valve coil.</summary>
    public readonly bool IsCoil;

    /// <summary>Fed through the safety relay, as every coil is. The others, such as the horn, work while the machine is stopped.</summary>
    public readonly bool IsBehindRelay;

    /// <summary>The contacts whose switches also break this coil's wire when they open, so that it then draws no current.</summary>
    public readonly int CutBy;

    internal OutputEntry(int index, string name, bool isCoil, bool isBehindRelay, int cutBy) : base(index, name)
    {
        IsCoil = isCoil;
        IsBehindRelay = isBehindRelay;
        CutBy = cutBy;
    }
}

/// <summary>A proportional valve. Its index is its PWM channel, and output bits choose the coil.</summary>
public sealed class AxisEntry : Entry
{
    /// <summary>The output bit, as a mask, for a positive drive.</summary>
    public readonly int Positive;

    /// <summary>The same for a negative drive; 0 for a pressure valve, which has one coil and moves nothing by itself.</summary>
    public readonly int Negative;

    /// <summary>How long both coils stay off between opposite directions.</summary>
    public readonly int DwellMs;

    /// <summary>The defaults of the valve's <see cref="Calibration"/>.</summary>
    public readonly int StartPermille;
    public readonly int EndPermille;
    public readonly int RampMs;

    internal AxisEntry(int index, string name, int positive, int negative, int dwellMs, int startPermille, int endPermille, int rampMs)
        : base(index, name)
    {
        Positive = positive;
        Negative = negative;
        DwellMs = dwellMs;
        StartPermille = startPermille;
        EndPermille = endPermille;
        RampMs = rampMs;
    }
}

/// <summary>Something that the operator can ask for. Its index is its bit in <see cref="Inputs.Jog"/>.</summary>
public sealed class MotionEntry : Entry
{
    public readonly bool CanJog;

    internal MotionEntry(int index, string name, bool canJog) : base(index, name) => CanJog = canJog;
}
