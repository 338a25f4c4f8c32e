using System.Text;
using AttachmentController.Bench.Campaign;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Files;
using AttachmentController.Plant.World;
using AttachmentController.Sizing;

namespace AttachmentController.Safety.Tests;

/// <param name="Hazards">Their names.</param>
/// <param name="Failure">The hazard, with the events that led to it; null if there was none.</param>
/// <param name="HoursRun">Simulated.</param>
/// <param name="HoursMoving">How much of that the machine moved, which shows that the operator got it to work.</param>
/// <param name="GrowthBytes">In the size of everything that the run holds, from a fifth of the way to the end.</param>
internal sealed record Shift(string Hazards, string? Failure, double HoursRun, double HoursMoving, long GrowthBytes);

/// <summary>
/// Presses anything at any time. Chance alone would seldom get past the first step of a sequence, so the operator also plays
/// stretches of the proper work cycle, from whatever state the machine is in, with stray presses in between.
/// </summary>
internal sealed class RandomOperator(Profile profile, int seed)
{
    private readonly Dice _dice = new(seed, "operator");

    public Shift Work(double hours)
    {
        var cycle = Library.WorkCycle(profile);
        var wrapsAfterMs = (int)(_dice.Next() * hours * 3.6e6);
        using var run =
            new ScenarioRun(cycle with { Setup = cycle.Setup with { Seed = seed, ClockMs = int.MaxValue - wrapsAfterMs } }) { IgnoresExpectations = true };
        long movingSteps = 0, earlyBytes = 0;
        for (var isFirst = true; run.Rig.TimeMs < hours * 3.6e6 && run.Result.Passed; isFirst = false)
        {
            if (earlyBytes == 0 && run.Rig.TimeMs > hours * 3.6e6 / 5) earlyBytes = SizeOf(run);
            run.Divert(isFirst || _dice.Below(4) == 0 ? Disturbed(cycle, run) : Presses(run, 25));
            while (run.Step()) movingSteps += run.Rig.Machine.IsMoving ? 1 : 0;
        }

        var growthBytes = earlyBytes == 0 || !run.Result.Passed ? 0 : SizeOf(run) - earlyBytes;
        var events = string.Concat(run.Result.Journal.Events.TakeLast(25).Select(e => $"\n  {e.TimeMs / 1000.0} s {e.Kind}: {e.Text}"));
        var state = string.Join(", ", run.Rig.Probes.Select(probe => $"{probe.Name} {Decimals.Short(probe.Read())}"));
        var failure = run.Result.Passed ? null : $"seed {seed}: {run.Result.Failure}{events}\n  {state}";
        return new Shift(string.Join(", ", run.Result.Hazards), failure, run.Rig.TimeMs / 3.6e6, movingSteps * Plant.Machine.StepS / 3600, growthBytes);
    }

    /// <summary>What it takes to copy the run, which grows with anything that it holds on to.</summary>
    private static long SizeOf(ScenarioRun run)
    {
        // A board without power holds no controller.
        run.Divert(Line.Split("power on\nwait 2 s", "operator"));
        run.Play();
        run.Divert([]);
        Twin.Of(run).Dispose();
        var before = GC.GetAllocatedBytesForCurrentThread();
        Twin.Of(run).Dispose();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static List<Line> Recovery(ScenarioRun run) => Line.Split(
        $"release all\nrelease {string.Join(' ', run.Rig.Machine.Buttons.Where(b => b.Kind == ButtonKind.Stop).Select(b => b.Name))}\n"
        + "power on\nwait 0.3 s\narm", "operator");

    private IEnumerable<Line> Disturbed(Scenario cycle, ScenarioRun run) =>
        [.. Recovery(run), .. cycle.Lines.Take(1 + _dice.Below(3 * cycle.Lines.Count / 2))
            .SelectMany(line => _dice.Below(12) == 0 ? [.. Presses(run, 1), line] : new[] { line })];

    private List<Line> Presses(ScenarioRun run, int count)
    {
        var machine = run.Rig.Machine;
        var choices = machine.Knobs.Where(knob => knob.Words.Count > 0 && !knob.IsStartOnly).ToList();
        var text = new StringBuilder();
        for (var i = 0; i < count; i++)
        {
            text.AppendLine(_dice.Below(100) switch
            {
                < 45 => $"press {Any(machine.Buttons.Where(button => button.Kind != ButtonKind.Stop).ToList()).Name}",
                < 50 => $"tap {Any(machine.Buttons).Name} for {_dice.Below(300)} ms",
                < 62 => $"release {Any(machine.Buttons).Name}",
                < 78 => "release all",
                < 79 => $"press {Any(machine.Buttons).Name}",
                < 80 => $"power off\nwait {_dice.Below(800)} ms\npower on",
                < 86 when machine.Happenings.Count > 0 => $"do {Any(machine.Happenings).Name}",
                < 90 when choices.Count > 0 && Any(choices) is var knob => $"set {knob.Name} {Any(knob.Words)}",
                _ => string.Join('\n', Recovery(run)),
            });

            // From a flick of 10 ms to a hold of 6 s, each order of magnitude as likely.
            text.Append("wait ").Append(Decimals.Exact(Math.Round(10 * Math.Pow(600, _dice.Next())))).AppendLine(" ms");
        }

        return Line.Split(text.ToString(), "operator");
    }

    private T Any<T>(IReadOnlyList<T> items) => items[_dice.Below(items.Count)];
}
