using System.Collections.Concurrent;
using AttachmentController.Plant.World;
using AttachmentController.Sizing;

namespace AttachmentController.Bench.Campaign;

/// <summary>Every failure of every part in every stage of work, one at a time.</summary>
internal sealed class FaultCampaign
{
    public FaultCampaign(IReadOnlyList<Profile> profiles)
    {
        Scripts = [.. profiles.AsParallel().AsOrdered().SelectMany(Script.For)];
        Risks = [.. profiles.SelectMany(profile => ResidualRisk.Of(profile.Name))];
        Cases =
        [
            .. from script in Scripts
               from moment in script.Moments
               from part in moment.Run.Rig.Parts
               from failure in part.Failures
               select new FaultCase(moment, part.Name, part.Kind, failure.Name),
        ];
    }

    public IReadOnlyList<Script> Scripts { get; }

    public IReadOnlyList<ResidualRisk> Risks { get; }

    public IReadOnlyList<FaultCase> Cases { get; }

    public static List<FaultCase> Sample(IEnumerable<FaultCase> cases, int count, int seed)
    {
        var dice = new Dice(seed, "sample");
        return [.. cases.Index().OrderBy(_ => dice.Next()).Take(count).OrderBy(each => each.Index).Select(each => each.Item)];
    }

    /// <summary>Plays the cases on all cores, and returns their findings in the same order.</summary>
    public static Finding[] Play(IReadOnlyList<FaultCase> cases, Action? afterEach = null)
    {
        var findings = new Finding[cases.Count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.ForEach(Partitioner.Create(Enumerable.Range(0, cases.Count), EnumerablePartitionerOptions.NoBuffering), options, index =>
        {
            findings[index] = cases[index].Play();
            afterEach?.Invoke();
        });
        return findings;
    }

    /// <summary>The hazards of a finding that no residual risk accounts for.</summary>
    public IEnumerable<string> Unexplained(Finding finding) => finding.Hazards.Where(hazard => !Risks.Any(risk => risk.Covers(finding.Case, hazard)));

    public IEnumerable<ResidualRisk> RisksOf(Finding finding) => Risks.Where(risk => finding.Hazards.Any(hazard => risk.Covers(finding.Case, hazard)));
}
