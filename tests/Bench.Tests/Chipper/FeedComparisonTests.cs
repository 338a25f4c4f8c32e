namespace AttachmentController.Bench.Tests.Chipper;

/// <summary>A sample of the benchmarks' <c>chipper-feed</c>, on logs that nothing was tuned on.</summary>
public sealed class FeedComparisonTests
{
    /// <summary>The best thresholds that keep the disc at speed, as that command finds them.</summary>
    private static readonly Thresholds Tuned = Thresholds.Usual with { StopPercent = 98 };

    [Theory]
    [InlineData(0)]
    [InlineData(50)]
    public void Our_feed_beats_the_threshold_controller_as_sold_and_tuned(double spreadPercent)
    {
        Yield Under(Thresholds? thresholds) => FeedTrial.Run(thresholds, new Pile("sample", spreadPercent), [201, 202], 6);
        var (ours, usual, tuned) = (Under(null), Under(Thresholds.Usual), Under(Tuned));

        // A baseline that chips nothing would be too easy to beat.
        Assert.InRange(ours.M3PerH / usual.M3PerH, 1.15, 5);
        Assert.InRange(ours.M3PerH / tuned.M3PerH, 1.01, 5);
        Assert.InRange(ours.LowestRpm, 1000, 1205);
        Assert.InRange(tuned.LowestRpm, 1000, 1205);
    }
}
