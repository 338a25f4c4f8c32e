using System.Runtime.CompilerServices;
using AttachmentController.Control;

namespace AttachmentController.Safety.Tests.Exploration;

[InlineArray(16)]
internal struct Channels
{
    private int _first;
}

[InlineArray(Definition.MaxCounters)]
internal struct Counters
{
    private int _first;
}

internal enum Relay
{
    Obeys,
    Welded,
    Dead,
}

internal enum Trouble
{
    None,
    LowSupply,
    HighSupply,
    LateCycle,
    ChipLost,
    StorageFailed,
}

/// <summary>What the controller's surroundings do, until a move changes it. No physics ties these to each other or to the outputs.</summary>
internal struct World
{
    /// <summary>Pulse rates are given for this many cycles.</summary>
    public const int RateCycles = 16;

    public int Closed;

    /// <summary>Stop contacts that stay live without their feed.</summary>
    public int Shorted;
    public Relay Relay;
    public Trouble Trouble;
    public int BoardFaults;
    public int OutputFaults;
    public int Jog;
    public bool IsLinkFrozen;

    /// <summary>Sent once, in the cycle in which the contacts of the same move have passed the debouncing.</summary>
    public Command Command;
    public Channels Counts;
    public Counters Rates;
}

/// <summary>A stretch of a path: one world, held for some cycles.</summary>
internal sealed record Leg(Leg? Before, World World, int Cycles);

/// <summary>Everything outside the controller that a path carries along.</summary>
internal struct Outside
{
    public World World;
    public Observed Observed;
    public int NowMs;
    public int Cycle;
    public int Beat;
    public Counters Pulses;

    /// <summary>For how many cycles the safety relay has been picking up or closed.</summary>
    public int RelayCycles;
    public bool WasResetPressed;
}

/// <summary>One state that the controller really reached, and the way there: the lines of a scenario, then the legs.</summary>
internal sealed record Node(int[] Words, Outside Outside, Func<IEnumerable<string>> Origin, World Start, Leg? Path);
