namespace AttachmentController.Bench.Scenarios;

internal sealed class ScenarioResult(Scenario scenario)
{
    public Scenario Scenario => scenario;

    public bool Passed => Failure is null && SkipReason is null;

    /// <summary>What the scenario needs and the target cannot do. It has then neither passed nor failed.</summary>
    public string? SkipReason { get; set; }

    public string Verdict => Passed ? "passed" : Failure is null ? "skipped" : "failed";

    /// <summary>What went wrong first, with its file, line and time.</summary>
    public string? Failure { get; set; }

    /// <summary>Simulated time.</summary>
    public long TimeMs { get; set; }

    /// <summary>The names of the hazards that occurred, allowed ones included.</summary>
    public SortedSet<string> Hazards { get; } = new(StringComparer.Ordinal);

    public OrderedDictionary<string, double> Figures { get; } = [];

    public Journal Journal { get; } = new();
}
