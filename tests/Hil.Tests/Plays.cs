using System.Globalization;
using AttachmentController.Bench.Scenarios;

namespace AttachmentController.Hil.Tests;

internal static class Plays
{
    public const string Moving = "machine winch\narm\ncall hold_control\nexpect moving within 2 s\nexpect moving for 1 s\n";

    public static Scenario Text(string text) => Scenario.Parse(text, "test.scenario").Single();

    public static Scenario BuiltIn(string name, string? machine = null) => Library.BuiltIn(name).Single(each => machine is null || each.MachineName == machine);

    /// <summary>As the command does it.</summary>
    public static ScenarioResult Play(this Station station, Scenario scenario, Action<ScenarioRun>? watch = null)
    {
        if (station.WhyNot(scenario) is { } reason) return new ScenarioResult(scenario) { SkipReason = reason };
        using var run = station.Open(scenario);
        watch?.Invoke(run);
        station.Play(run);
        return run.Result;
    }

    /// <summary>Does something once, when the machine first moves.</summary>
    public static Action<ScenarioRun> OnceMoving(Action act) => run =>
    {
        var isDone = false;
        run.Stepped += () =>
        {
            if (isDone || !run.Rig.Machine.IsMoving) return;
            isDone = true;
            act();
        };
    };

    public static string Story(this ScenarioResult result) => string.Join('\n', [
        $"{result.Verdict} {result.Failure}{result.SkipReason} {result.TimeMs}",
        .. result.Figures.Select(figure => $"{figure.Key} {figure.Value.ToString("R", CultureInfo.InvariantCulture)}"),
        .. result.Journal.Events.Select(e => $"{e.TimeMs} {e.Text}")]);
}
