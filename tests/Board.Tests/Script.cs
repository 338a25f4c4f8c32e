using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Bench.Targets;
using AttachmentController.Board.Bus;

namespace AttachmentController.Board.Tests;

/// <summary>Plays scenarios on a virtual board whose driver calls can be watched.</summary>
internal static class Script
{
    /// <summary>Armed, with the chipper's roller turning backwards: three coils on, two of them under PWM.</summary>
    public const string Reversing = """
        arm
        press reverse
        expect moving within 2 s
        wait 0.4 s
        """;

    public static IEnumerable<string> HydraulicMachines =>
        BuiltIn.Definitions.Where(definition => definition.Coils() != 0).Select(definition => definition.Name);

    /// <summary>Plays the statements once the machine has begun to move.</summary>
    public static ScenarioRun Moving(string machine, string statements, Func<Hardware, Hardware>? tap = null) =>
        Start(Scenario.Parse($"machine {machine}\ncall prepare\ncall hold_control\nexpect moving within 2 s\n{statements}", "test").Single(), tap);

    public static ScenarioRun Chipper(string statements, Func<Hardware, Hardware>? tap = null) =>
        Start(Scenario.Parse("machine chipper\n" + statements, "test").Single(), tap);

    public static ScenarioRun Start(Scenario scenario, Func<Hardware, Hardware>? tap = null) =>
        new(scenario with { Setup = scenario.Setup with { Target = setup => new VirtualBoard(setup, tap: tap) } });

    public static VirtualBoard Board(this ScenarioRun run) => (VirtualBoard)run.Rig.Target;

    public static void Passes(this ScenarioRun run)
    {
        using (run) Assert.True(run.Play().Passed, run.Result.Failure);
    }
}
