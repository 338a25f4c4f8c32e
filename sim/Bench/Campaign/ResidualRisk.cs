using AttachmentController.Bench.Scenarios;

namespace AttachmentController.Bench.Campaign;

/// <summary>Hazards from single failures that are known and left standing, with the reason.</summary>
internal sealed record ResidualRisk(string Machine, string[] Parts, string[] Failures, string[] Hazards, string Reason)
{
    public bool Covers(FaultCase fault, string hazard) =>
        fault.Machine == Machine && Parts.Contains(fault.Part) && Failures.Contains(fault.Failure) && Hazards.Contains(hazard);

    /// <summary>Each line of a machine's <c>residual-risks.txt</c> reads <c>risk PART… | FAILURE… | HAZARD… | reason</c>.</summary>
    public static IEnumerable<ResidualRisk> Of(string machine) => Library.Lines($"{machine}/residual-risks.txt").Select(line =>
        line.Keyword == "risk" && line.Rest.Split('|', StringSplitOptions.TrimEntries) is [var parts, var failures, var hazards, [_, ..] reason]
            ? new ResidualRisk(machine, parts.Split(' '), failures.Split(' '), hazards.Split(' '), reason)
            : throw line.Place.Error("write it as: risk PART… | FAILURE… | HAZARD… | reason"));
}
