using System.Globalization;
using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Bench.Targets;
using AttachmentController.Benchmarks.CycleCost;
using AttachmentController.Firmware.Replay;

namespace AttachmentController.Interpreter.Tests;

/// <summary>The device build on nanoFramework's interpreter must do exactly what the desktop build does.</summary>
public sealed class InterpreterTests(ITestOutputHelper output)
{
    private const string TimePrefix = "ticks ";

    public static TheoryData<string> Attachments => [.. BuiltIn.Definitions.Select(definition => definition.Name)];

    [Fact]
    public async Task Every_start_up_check_gives_the_same_bits()
    {
        string interpreter = NanoClr.Require();
        List<string> expected = [];
        Designs.WriteAll(new Transcript(expected.Add));

        AssertSame(expected, await NanoClr.Run(interpreter, []));
        output.WriteLine($"{BuiltIn.Definitions.Count} attachments, {expected.Count} lines identical");
    }

    [Theory]
    [MemberData(nameof(Attachments))]
    public async Task The_loop_sends_the_same_bytes_through_a_work_cycle(string attachment)
    {
        string interpreter = NanoClr.Require();
        List<string> expected = [];
        var recorder = new Recorder();
        Record(Library.WorkCycle(BuiltIn.Named(attachment).NewProfile()), recorder, new Transcript(expected.Add));

        string[] printed = await NanoClr.Run(interpreter, recorder.Tape);
        AssertSame(expected, printed);

        // The median, because a busy computer stretches some passes.
        double[] passUs = [.. printed.Where(line => line.StartsWith(TimePrefix, StringComparison.Ordinal)).Select(Microseconds).Order()];
        output.WriteLine($"{attachment}: {passUs.Length} passes identical; the median pass took {passUs[passUs.Length / 2]:F1} us here");
    }

    private static void Record(Scenario scenario, Recorder recorder, Transcript transcript)
    {
        var panel = new BusyPanel();
        ITarget Tapped(TargetSetup setup) => new VirtualBoard(setup, panel, board => Tap.Around(recorder.Around(board), transcript));
        ScenarioResult result = ScenarioRun.Play(scenario with { Setup = scenario.Setup with { Target = Tapped } });
        transcript.EndLine();
        Assert.True(result.Passed, result.Failure);
        Assert.NotEqual(0, panel.Answers);
    }

    private static double Microseconds(string line) =>
        TimeSpan.FromTicks(long.Parse(line[TimePrefix.Length..], CultureInfo.InvariantCulture)).TotalMicroseconds;

    /// <summary>Unlike Assert.Equal, prints the first lines that differ in full.</summary>
    private static void AssertSame(List<string> expected, string[] printed)
    {
        string[] actual = [.. printed.Where(line => line.StartsWith(Transcript.Mark, StringComparison.Ordinal))];
        Assert.NotEmpty(expected);
        Assert.True(actual.Length > 0, $"The program did not start:\n{string.Join('\n', printed.TakeLast(30))}");
        int same = expected.Zip(actual).TakeWhile(pair => pair.First == pair.Second).Count();
        Assert.True(
            same == expected.Count && same == actual.Length,
            $"Line {same + 1} differs.\nDesktop:     {expected.ElementAtOrDefault(same)}\n"
            + $"Interpreter: {string.Concat(actual.Skip(same).Take(3))}");
    }
}
