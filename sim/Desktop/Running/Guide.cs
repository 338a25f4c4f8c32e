using AttachmentController.Control;
using AttachmentController.Desktop.Scenes;
using AttachmentController.Plant.World;

namespace AttachmentController.Desktop.Running;

internal enum Move
{
    /// <summary>Press the cap and let go.</summary>
    Tap,

    /// <summary>Keep the cap down for as long as the advice stands.</summary>
    Hold,

    /// <summary>Hands off.</summary>
    Wait,
    Watch,
    Done,
}

/// <summary>The next step, and the id of the cap that it needs.</summary>
internal sealed record Advice(Move Move, string Text, string Detail, string? Cap = null)
{
    public static readonly Advice LetGo = new(Move.Wait, "Let go", "The machine moves only while a control is held.");
}

/// <summary>Tells a newcomer what to do next. It keeps no place in a list: the advice follows from the state, whatever was done before.</summary>
internal static class Guide
{
    public static Advice Next(Simulation simulation, Scene scene)
    {
        if (simulation.IsShowing)
        {
            return new(Move.Watch, simulation.ShowTitle, $"Stage: {simulation.Stage.Replace('_', ' ')}. Work any control to take over.");
        }

        if (simulation.Machine.Buttons.Find(button => button is { Kind: ButtonKind.Stop, IsPressed: true }) is { } stop)
        {
            return new(Move.Tap, $"Release the {stop.Text.ToLowerInvariant()}", "Press it again. Releasing a stop restarts nothing.", stop.Name);
        }

        if (simulation.Rig.Target.Report is not { State: > State.Checking } report)
        {
            return new(Move.Wait, "Wait for the controller",
                simulation.Broken.Count > 0 ? "Repair what is broken, under Faults." : "It needs 9 to 16 V, and tests itself first.");
        }

        if (scene.BeforeReset() is { } first) return first;
        var isHeld = simulation.Machine.Buttons.Exists(button => button is { Kind: ButtonKind.Motion, IsPressed: true });
        if (report.State is not (State.Ready or State.Working)) return isHeld ? Advice.LetGo : Reset(simulation, report.State);
        if (isHeld && report.Reason is CommonReason.PressAgain or CommonReason.PanelStop)
        {
            return Advice.LetGo with { Detail = "Motion needs a new press." };
        }

        var advice = scene.Next();
        var isHeldBack = advice.Move == Move.Hold && isHeld && report.Reason > CommonReason.Dwell;
        return isHeldBack && simulation.Rig.Definition.Reasons[report.Reason] is { } reason
            ? advice with { Detail = $"{reason.Text} {reason.Advice}" }
            : advice;
    }

    private static Advice Reset(Simulation simulation, State state)
    {
        if (state == State.Fault && simulation.Broken.Count > 0)
        {
            return new(Move.Wait, "Repair what is broken, under Faults", "The panel says what the controller has found.");
        }

        var detail = state == State.Safe ? "Nothing can move until the controller is armed." : "The panel says why the machine has stopped.";
        return new(Move.Tap, "Press Reset", detail, simulation.Machine.Reset.Name);
    }
}
