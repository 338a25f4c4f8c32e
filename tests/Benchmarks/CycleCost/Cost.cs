namespace AttachmentController.Benchmarks.CycleCost;

/// <summary>What some stretch of the firmware executed. A driver call is a call to one of the board's bus interfaces.</summary>
internal readonly record struct Cost(long Instructions, long Calls, long DriverCalls, long Allocations)
{
    public static Cost operator +(Cost a, Cost b) =>
        new(a.Instructions + b.Instructions, a.Calls + b.Calls, a.DriverCalls + b.DriverCalls, a.Allocations + b.Allocations);

    public static Cost Max(Cost a, Cost b) => new(
        Math.Max(a.Instructions, b.Instructions), Math.Max(a.Calls, b.Calls),
        Math.Max(a.DriverCalls, b.DriverCalls), Math.Max(a.Allocations, b.Allocations));
}

/// <summary>A run of instructions that is entered at its top and left at its end.</summary>
internal readonly record struct Block(string Method, Cost Cost, bool IsEntry);

/// <summary>The stretches that are measured. They nest: a pass holds a step, or a start-up check.</summary>
public enum Stretch
{
    Step,
    Pass,
    Check,

    /// <summary>A pass that opens the storage or takes new settings, with every coil off. No limit of a cycle applies to it.</summary>
    Start,
}
