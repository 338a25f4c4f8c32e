using AttachmentController.Bench.Scenarios;
using AttachmentController.Files;
using AttachmentController.Plant.World;

namespace AttachmentController.Bench.Campaign;

/// <summary>
/// What follows each case. The operator resets and works on if the controller allows it, then lets go, then presses each stop
/// in mid-motion. A failure that lay hidden has to face the demand that it could defeat.
/// </summary>
internal static class Demands
{
    public static void Play(ScenarioRun run)
    {
        var machine = run.Rig.Machine;
        var stops = machine.Buttons.Where(button => button.Kind == ButtonKind.Stop).Select(button => button.Name).ToList();
        var hasMotion = run.Scenario.Procedures.ContainsKey("hold_control");
        var (hold, letGo) = hasMotion ? ("call hold_control\nwait 1.2 s", "call release_control") : ("", "");
        var settle = $"wait {Decimals.Exact(machine.StoppingTimeS + 0.2)} s";
        Say(run, $"release all\nrelease {string.Join(' ', stops)}\nwait 0.2 s");
        foreach (var stop in stops.Prepend(null))
        {
            Say(run, "press reset\nwait 0.6 s\nrelease reset\nwait 0.3 s");
            var isArmed = run.Rig.Target.HasValvePower;
            Say(run, stop is null ? $"{hold}\n{letGo}\n{settle}" : $"{hold}\npress {stop}\n{settle}\n{letGo}\nrelease {stop}\nwait 0.1 s");

            // With no valve power there is no motion left for a stop to end.
            if (!isArmed) return;
        }
    }

    private static void Say(ScenarioRun run, string text)
    {
        run.Divert(Line.Split(text, "demands"));
        run.Play();
    }
}
