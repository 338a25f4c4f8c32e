using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Control;
using AttachmentController.Link;

namespace AttachmentController.Bench.Link;

/// <summary>The scenario statements that start with <c>panel</c>. They work the real client, on the simulated line.</summary>
internal static class PanelActions
{
    private const double ConnectMs = 10_000;
    private const double AnswerMs = 10_000;

    private static readonly Dictionary<string, Func<Words, ScenarioRun, SerialLine, Statement>> Vocabulary = new()
    {
        ["connect"] = (words, run, line) => Connected(words, run, line, 0, () => []),
        ["hold"] = Hold,
        ["release"] = (words, run, line) => Actions.Noted(words, run, line.ReleaseKey),
        ["freeze"] = (words, run, line) => Actions.Noted(words, run, () => line.HeldKey = 0),
        ["stop"] = (words, run, line) => Actions.Noted(words, run, () => line.Panel.Stop()),
        ["recover"] = (words, run, line) => Asked(words, run, line, () => line.Panel.RequestRecovery()),
        ["end_recovery"] = (words, run, line) => Asked(words, run, line, () => line.Panel.EndRecovery()),
        ["set"] = Set,
        ["store"] = Store,
    };

    public static Statement Panel(Words words, ScenarioRun run) =>
        words.Pick(Vocabulary, pair => pair.Key, "panel action").Value(words, run, LineOf(words, run));

    /// <summary>The conditions <c>panel live</c> and <c>panel stale</c>.</summary>
    public static Func<bool> Condition(Words words, ScenarioRun run)
    {
        var line = LineOf(words, run);
        var state = words.Pick([Connection.Live, Connection.Stale], each => each.ToString().ToLowerInvariant(), "state of the panel");
        return () => line.Panel.View.Connection == state;
    }

    /// <summary>The value <c>shown(NAME)</c>: a setting or a retained value as the panel has read it.</summary>
    public static (string Name, Func<double> Read) Shown(Words words, ScenarioRun run)
    {
        var line = LineOf(words, run);
        (string Name, Func<double> Read)[] known =
        [
            .. run.Rig.Profile.Parameters().Select(parameter =>
                (parameter.Key, new Func<double>(() => line.Panel.View.Settings?.Profile.ById(parameter.Id)!.Value ?? double.NaN))),
            .. run.Rig.Definition.Retained.OfType<RetainedEntry>().Select(entry =>
                (entry.Name, new Func<double>(() => line.Panel.View.Meters?.Retained[entry.Index] / Math.Pow(10, entry.Decimals) ?? double.NaN))),
        ];
        return words.Pick(known, each => each.Name, "setting or retained value");
    }

    private static SerialLine LineOf(Words words, ScenarioRun run) =>
        run.Rig.Target.Line ?? throw words.Place.Error("the panel cannot be simulated on this target.");

    private static Statement Hold(Words words, ScenarioRun run, SerialLine line)
    {
        var motions = run.Rig.Definition.Motions.OfType<MotionEntry>();
        var motion = words.AtEnd
            ? motions.FirstOrDefault(each => each.CanJog) ?? throw words.Place.Error("this machine has no motion that can be jogged.")
            : words.Pick(motions, each => each.Name, "motion");
        return Connected(words, run, line, 0, () =>
        {
            line.HeldKey = 1 << motion.Index;
            return [];
        });
    }

    private static Statement Set(Words words, ScenarioRun run, SerialLine line)
    {
        var parameter = run.Rig.Profile.Copy().Pick(words.Next("the key"), words.Place);
        words.Take("=");
        parameter.Set(words.Number(parameter.Key), words.Place);
        return Asked(words, run, line, () =>
        {
            var settings = line.Panel.View.Settings!.Copy();
            settings.Profile.ById(parameter.Id)!.TrySet(parameter.Raw);
            return line.Panel.WriteSettings(settings);
        });
    }

    private static Statement Store(Words words, ScenarioRun run, SerialLine line)
    {
        var (index, value) = Scenario.Stored(words, run.Rig.Definition);
        return Asked(words, run, line, () => line.Panel.SetRetained(index, value));
    }

    /// <summary>Waits for the answer, which must be a yes, or a no if the line ends in <c>refused</c>. With <c>nowait</c> it only asks.</summary>
    private static Statement Asked(Words words, ScenarioRun run, SerialLine line, Func<Task> ask)
    {
        var mustBeRefused = words.Take("refused");
        var waits = mustBeRefused || !words.Take("nowait");
        return Connected(words, run, line, AnswerMs, Play);

        IEnumerable<Tick> Play()
        {
            var task = ask();
            if (!waits) yield break;
            foreach (var tick in Statement.WaitUntil(() => task.IsCompleted, AnswerMs)) yield return tick;
            var error = task.Exception?.InnerException as LinkException;
            if (!task.IsCompleted || error?.Error == LinkError.NoAnswer) run.Fail(words.Place, "the controller did not answer the panel");
            else if (error != null && !mustBeRefused) run.Fail(words.Place, $"the controller refused: {error.Message.TrimEnd('.')}");
            else if (error == null && mustBeRefused) run.Fail(words.Place, "the controller did not refuse");
        }
    }

    /// <summary>Plugs the panel in if need be, and waits until it has read the controller.</summary>
    private static Statement Connected(Words words, ScenarioRun run, SerialLine line, double longestMs, Func<IEnumerable<Tick>> play)
    {
        return new Statement(ConnectMs + longestMs, Play);

        bool IsReady() => line.Panel.View is { IsLive: true, Settings: not null, Meters: not null };

        IEnumerable<Tick> Play()
        {
            foreach (var tick in Statement.WaitUntil(IsReady, ConnectMs)) yield return tick;
            run.Note(words.Line);
            if (!IsReady()) run.Fail(words.Place, "the panel found no controller");
            foreach (var tick in IsReady() ? play() : []) yield return tick;
        }
    }
}
