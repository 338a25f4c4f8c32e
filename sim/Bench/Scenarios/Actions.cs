using AttachmentController.Control;
using AttachmentController.Plant.World;

namespace AttachmentController.Bench.Scenarios;

/// <summary>The statements for what the operator and the world do.</summary>
internal static class Actions
{
    private const double TapMs = 200;
    private const double SelfTestMs = 10_000;

    // Long enough for the stop chain's test, which starts anew when a stop has just been released.
    private const double ResetPressMs = 600;
    private const double ArmingMs = 500;

    public static Statement Arm(Words words, ScenarioRun run)
    {
        var (target, reset) = (run.Rig.Target, run.Rig.Machine.Reset);
        return new Statement(SelfTestMs + ResetPressMs + ArmingMs, Play);

        bool IsArmed() => target is { HasValvePower: true, Report.State: State.Ready or State.Working };

        IEnumerable<Tick> Play()
        {
            foreach (var tick in Statement.WaitUntil(() => target.Report?.State > State.Checking, SelfTestMs)) yield return tick;
            run.Note(words.Line);
            reset.IsPressed = true;
            foreach (var tick in Statement.Wait(ResetPressMs)) yield return tick;
            reset.IsPressed = false;

            // A controller that was armed already needs a moment to see the release.
            foreach (var tick in Statement.Wait(3 * Controller.CycleMs).Concat(Statement.WaitUntil(IsArmed, ArmingMs))) yield return tick;
            if (!IsArmed()) run.Fail(words.Place, "the controller did not arm");
        }
    }

    public static Statement Press(Words words, ScenarioRun run) => Work(Buttons(words, run), true, words, run);

    public static Statement Release(Words words, ScenarioRun run) =>
        Work(words.Take("all") ? [.. run.Rig.Machine.Buttons.Where(button => button.Kind != ButtonKind.Stop)] : Buttons(words, run), false, words, run);

    public static Statement Tap(Words words, ScenarioRun run)
    {
        var buttons = Buttons(words, run);
        var timeMs = words.Take("for") ? words.TimeMs() : TapMs;
        return new Statement(2 * timeMs + 1, Play);

        IEnumerable<Tick> Play()
        {
            run.Note(words.Line);
            foreach (var isPressed in (bool[])[true, false])
            {
                buttons.ForEach(button => button.IsPressed = isPressed);
                foreach (var tick in Statement.Wait(timeMs)) yield return tick;
            }
        }
    }

    public static Statement Set(Words words, ScenarioRun run)
    {
        var knob = words.Pick(run.Rig.Machine.Knobs, k => k.Name, "setting");
        if (knob.IsStartOnly) throw words.Place.Error($"{knob.Name} is fixed once the machine has started. Use 'given'.");
        var value = words.ValueOf(knob);
        return Noted(words, run, () => knob.Value = value);
    }

    public static Statement Do(Words words, ScenarioRun run) => Noted(words, run, words.Pick(run.Rig.Machine.Happenings, h => h.Name, "happening").Happen);

    public static Statement Power(Words words, ScenarioRun run)
    {
        var supply = run.Rig.Machine.Supply;
        var volts = words.Pick(["off", "on"], word => word, "power state") == "on" ? Plant.Machine.BatteryV : 0;
        return Noted(words, run, () => supply.Value = volts);
    }

    public static Statement Inject(Words words, ScenarioRun run)
    {
        var part = words.Pick(run.Rig.Parts, p => p.Name, "part");
        var failure = words.Pick(part.Failures, f => f.Name, $"failure of {part.Name}");
        var size = words.AtEnd ? failure.UsualSize : words.Number("the size", -1e6, 1e6);
        return Noted(words, run, () => failure.Begin(size));
    }

    public static Statement Repair(Words words, ScenarioRun run) => Noted(words, run, words.Pick(run.Rig.Parts, p => p.Name, "part").Repair);

    public static Statement Wait(Words words, ScenarioRun _)
    {
        var timeMs = words.TimeMs();
        return new Statement(timeMs + 1, () => Statement.Wait(timeMs));
    }

    public static Statement Stage(Words words, ScenarioRun run)
    {
        words.Next("the stage's name");
        while (!words.AtEnd) words.Next("");
        return Statement.Instant(() => run.EnterStage(words.Line.Rest));
    }

    /// <summary>An action that goes into the run's journal.</summary>
    public static Statement Noted(Words words, ScenarioRun run, Action act) => Statement.Instant(() =>
    {
        run.Note(words.Line);
        act();
    });

    private static Statement Work(List<Button> buttons, bool isPressed, Words words, ScenarioRun run) =>
        Noted(words, run, () => buttons.ForEach(button => button.IsPressed = isPressed));

    private static List<Button> Buttons(Words words, ScenarioRun run)
    {
        var buttons = new List<Button>();
        do
        {
            buttons.Add(words.Pick(run.Rig.Machine.Buttons, button => button.Name, "control"));
            _ = words.Take(",") || words.Take("and");
        }
        while (!words.AtEnd && words.Peek != "for");
        return buttons;
    }
}
