using AttachmentController.Control;

namespace AttachmentController.Bench.Targets;

/// <summary>A controller's report in the names of its tables.</summary>
internal static class ReportWords
{
    private static readonly string[] StateWords = [.. Enum.GetNames<State>().Select(name => name.ToLowerInvariant())];

    public static string Word(this State state) => StateWords[(int)state];

    public static string NameAt(this Entry?[] table, int index) => table.ElementAtOrDefault(index)?.Name ?? $"number {index}";

    public static bool IsActive(this IReport report, int code) => (report.FaultWord(code >> 5) >> code & 1) != 0;

    public static IEnumerable<int> ActiveFaults(this IReport report) => Enumerable.Range(0, Faults.CodeCount).Where(report.IsActive);

    public static string Summary(this IReport? report, Definition definition)
    {
        if (report is null) return "the controller is not running";
        var faults = string.Join(", ", report.ActiveFaults().Select(definition.Faults.NameAt).DefaultIfEmpty("none"));
        return $"state {report.State.Word()}, phase {definition.Phases.NameAt(report.Phase)}, "
            + $"reason {definition.Reasons.NameAt(report.Reason)}, faults: {faults}";
    }
}
