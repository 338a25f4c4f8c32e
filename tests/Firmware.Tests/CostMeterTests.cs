using System.Reflection;
using AttachmentController.Benchmarks.CycleCost;

namespace AttachmentController.Firmware.Tests;

public sealed class CostMeterTests
{
    [Theory]
    [InlineData(0, 0)]
    [InlineData(10, 45)]
    public void Instrumented_code_gives_its_result_and_the_counts_made_by_hand(int rounds, int sum)
    {
        string folder = Path.Combine(AppContext.BaseDirectory, "device");
        var instrumenter = new Instrumenter(folder);
        Assembly samples = Assembly.Load(instrumenter.Rewrite(Path.Combine(folder, "AttachmentController.Firmware.Samples.dll")));
        var tally = new Tally(instrumenter.Blocks);
        Meter.Ended = (_, trace) => tally.Add(trace, () => "");

        Assert.Equal(sum, samples.GetType("AttachmentController.Firmware.Samples.MainLoop")!.GetMethod("Pass")!.Invoke(null, [rounds]));
        Assert.Equal(new Cost(5 + (9 + 5) * rounds + 3 * (rounds + 1) + 2, rounds, 0, rounds), tally.Worst);
    }
}
