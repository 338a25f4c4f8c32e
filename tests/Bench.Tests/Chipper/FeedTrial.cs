using AttachmentController.Bench.Profiles;
using AttachmentController.Sizing.Chipper;

namespace AttachmentController.Bench.Tests.Chipper;

/// <summary>A woodpile: logs of up to 150 mm that differ by this much.</summary>
internal sealed record Pile(string Name, double SpreadPercent)
{
    public static readonly Pile Mixed = new("75 to 150 mm", 50);
    public static readonly Pile Thick = new("150 mm", 0);
}

internal readonly record struct Yield(double M3PerH, double LowestRpm);

/// <summary>Chips the same seeded logs with the same tractor, under the firmware or under a threshold controller.</summary>
internal static class FeedTrial
{
    /// <param name="thresholds">Null for the firmware with its built-in profile.</param>
    /// <param name="pile">The logs.</param>
    /// <param name="seeds">One run for each. The yield is that of all runs together.</param>
    /// <param name="logs">The number of logs in a run.</param>
    public static Yield Run(Thresholds? thresholds, Pile pile, IEnumerable<int> seeds, int logs)
    {
        var runs = seeds.Select(seed => Chip(thresholds, pile, seed, logs)).ToList();
        return new Yield(3600 * runs.Sum(run => run.WoodM3) / runs.Sum(run => run.TimeS), runs.Min(run => run.LowestRpm));
    }

    private static (double WoodM3, double TimeS, double LowestRpm) Chip(Thresholds? thresholds, Pile pile, int seed, int logs)
    {
        using var yard = new Yard(Setup(thresholds, seed));
        var (rig, chipper) = (yard.Rig, yard.Chipper);
        yard.Set("log_spread_percent", pile.SpreadPercent);
        yard.StartFeeding();

        // A controller that needs longer than this has stopped getting anywhere.
        var (startMs, longestMs, lowestRpm) = (rig.TimeMs, logs * 90_000, double.MaxValue);
        yard.Set("loading", 1);
        while (chipper.Infeed.LogsChipped < logs && rig.TimeMs - startMs < longestMs)
        {
            rig.Step();
            lowestRpm = Math.Min(lowestRpm, chipper.Drive.DiscRpm);
        }

        return (chipper.Infeed.ChippedM3, (rig.TimeMs - startMs) / 1000.0, lowestRpm);
    }

    private static RigSetup Setup(Thresholds? thresholds, int seed)
    {
        var profile = new ChipperProfile();
        var setup = new RigSetup(profile) { Seed = seed };
        if (thresholds is null) return setup;
        var results = profile.Calculate().Results().ToDictionary(result => result.Name, result => result.Value);
        var opening = results["full_feed_lpm"] / profile.FeedValveLpm.Value;
        return setup with { Target = target => new ThresholdFeed(target, thresholds, results["disc_rpm"], opening) };
    }
}
