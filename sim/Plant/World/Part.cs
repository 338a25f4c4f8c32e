namespace AttachmentController.Plant.World;

internal enum PartKind
{
    Sensor,
    Switch,
    Coil,
    Valve,
    Hose,
    Mechanism,
    Relay,
    Chip,
    Program,
    Supply,
    Link,
}

/// <summary>One way in which a part fails.</summary>
/// <param name="Name">One word: off, stuck, garbage, wrong, slow, delayed, intermittent, or the part's own.</param>
/// <param name="Begin">Takes the size of the failure, such as a gain or a delay.</param>
/// <param name="UsualSize">The size when a scenario names none.</param>
internal sealed record FailureKind(string Name, Action<double> Begin, double UsualSize = 0);

/// <summary>Something that scenarios and the fault campaign can break.</summary>
internal sealed record Part(string Name, PartKind Kind, Action Repair, params IReadOnlyList<FailureKind> Failures)
{
    /// <summary>A valve's, so that a drawing can show where it truly stands.</summary>
    public Hydraulics.Spool? Spool { get; init; }
}
