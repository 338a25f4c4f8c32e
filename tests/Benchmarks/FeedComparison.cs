using System.Globalization;
using AttachmentController.Bench.Tests.Chipper;

namespace AttachmentController.Benchmarks;

/// <summary>Wood per hour under the chipper's feed and under threshold controllers, tuned on some logs and judged on others.</summary>
internal static class FeedComparison
{
    /// <summary>A margin over 1000 rpm, or the tuned settings fall below it on other logs.</summary>
    private const double LeastRpm = 1015;
    private const int TuningLogs = 4;
    private const int JudgedLogs = 10;

    private static readonly int[] TuningSeeds = [1, 2, 3];
    private static readonly int[] JudgedSeeds = [101, 102, 103, 104, 105];
    private static readonly Pile[] Piles = [Pile.Mixed, Pile.Thick];

    public static void Print(TextWriter output)
    {
        var thresholdsTuned = Tune(Thresholds.Usual, [StopSpeeds, ResumeSpeeds]);

        // The strongest rival is a plain on/off feed, which no sweep of one setting reaches from a controller that reverses.
        var allTuned = Tune(Thresholds.Usual with { ReverseS = 0 }, [BothSpeeds, RollerSpeeds, StopSpeeds, ResumeSpeeds, ReverseTimes]);
        (string Name, Thresholds Settings)[] rivals =
            [("Threshold, as usual", Thresholds.Usual), ("Thresholds tuned", thresholdsTuned), ("Everything tuned", allTuned)];
        foreach (var (name, settings) in rivals) output.WriteLine($"{name}: {settings}");
        output.WriteLine();
        output.WriteLine("| Logs | Controller | m³/h | Lowest disc rpm | Ours is better by |");
        output.WriteLine("|---|---|---|---|---|");
        foreach (var pile in Piles)
        {
            var ours = FeedTrial.Run(null, pile, JudgedSeeds, JudgedLogs);
            output.WriteLine(string.Create(CultureInfo.InvariantCulture, $"| {pile.Name} | Ours | {ours.M3PerH:F2} | {ours.LowestRpm:F0} | |"));
            foreach (var (name, settings) in rivals)
            {
                var rival = FeedTrial.Run(settings, pile, JudgedSeeds, JudgedLogs);
                var gainPercent = 100 * (ours.M3PerH / rival.M3PerH - 1);
                output.WriteLine(
                    string.Create(CultureInfo.InvariantCulture, $"| {pile.Name} | {name} | {rival.M3PerH:F2} | {rival.LowestRpm:F0} | {gainPercent:F1} % |"));
            }
        }
    }

    private static IEnumerable<Thresholds> StopSpeeds(Thresholds known) =>
        Enumerable.Range(85, 15).Select(stop => known with { StopPercent = stop, ResumePercent = Math.Max(stop, known.ResumePercent) });

    private static IEnumerable<Thresholds> BothSpeeds(Thresholds known) => StopSpeeds(known).Select(next => next with { ResumePercent = next.StopPercent });

    private static IEnumerable<Thresholds> ResumeSpeeds(Thresholds known) =>
        Enumerable.Range((int)known.StopPercent, 105 - (int)known.StopPercent).Select(resume => known with { ResumePercent = resume });

    private static IEnumerable<Thresholds> ReverseTimes(Thresholds known) => ((double[])[0, 0.1, 0.2, 0.4, 0.7]).Select(time => known with { ReverseS = time });

    private static IEnumerable<Thresholds> RollerSpeeds(Thresholds known) =>
        Enumerable.Range(5, 7).Select(tenths => known with { RollerPercent = 10 * tenths });

    /// <summary>Sweeps one setting after another, until no sweep finds anything better.</summary>
    private static Thresholds Tune(Thresholds best, Func<Thresholds, IEnumerable<Thresholds>>[] sweeps)
    {
        var scores = new Dictionary<Thresholds, double>();
        for (Thresholds? before = null; before != best;)
        {
            before = best;
            foreach (var sweep in sweeps) best = sweep(best).Prepend(best).MaxBy(Score)!;
        }

        return best;

        double Score(Thresholds settings)
        {
            if (scores.TryGetValue(settings, out var score)) return score;
            var yields = Array.ConvertAll(Piles, pile => FeedTrial.Run(settings, pile, TuningSeeds, TuningLogs));
            var shortfallRpm = LeastRpm - yields.Min(yield => yield.LowestRpm);
            return scores[settings] = shortfallRpm > 0 ? -shortfallRpm : yields.Sum(yield => yield.M3PerH);
        }
    }
}
