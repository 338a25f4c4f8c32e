using AttachmentController.Files;

namespace AttachmentController.Bench.Scenarios;

/// <summary>Binds lines to a run, so that every wrong name is found before anything moves.</summary>
internal sealed class Statements(ScenarioRun run)
{
    public const int LongestHours = 24;

    private static readonly Dictionary<string, Func<Words, ScenarioRun, Statement>> Vocabulary = new()
    {
        ["arm"] = Actions.Arm,
        ["press"] = Actions.Press,
        ["release"] = Actions.Release,
        ["tap"] = Actions.Tap,
        ["set"] = Actions.Set,
        ["do"] = Actions.Do,
        ["power"] = Actions.Power,
        ["inject"] = Actions.Inject,
        ["repair"] = Actions.Repair,
        ["panel"] = Link.PanelActions.Panel,
        ["wait"] = Actions.Wait,
        ["stage"] = Actions.Stage,
        ["expect"] = Expectations.Expect,
        ["always"] = Expectations.Always,
        ["end"] = Expectations.EndAlways,
        ["allow"] = Expectations.Allow,
        ["mark"] = Expectations.Mark,
        ["measure"] = Expectations.Measure,
    };

    // Each procedure is bound once, or calls within calls could multiply without end.
    private readonly Dictionary<string, Statement> _procedures = [];

    private static IEnumerable<string> Keywords => [.. Vocabulary.Keys, "repeat", "call", .. Scenario.HeadingKeywords];

    public static void RefuseUnknown(IEnumerable<Line> lines)
    {
        foreach (var line in lines) Spelling.Pick(line.Keyword, Keywords, keyword => keyword, "statement", line.Place);
    }

    public Statement Bind(IEnumerable<Line> lines, int depth = 0)
    {
        var statements = new List<Statement>();
        var longestMs = 0.0;
        foreach (var line in lines)
        {
            statements.Add(Bind(line, depth));
            longestMs += statements[^1].LongestMs;
            if (longestMs > LongestHours * 3.6e6) throw line.Place.Error($"by this line the scenario could last more than {LongestHours} simulated hours.");
        }

        return new Statement(longestMs, () => statements.TakeWhile(_ => !run.HasEnded).SelectMany(statement => statement.Play()));
    }

    private Statement Bind(Line line, int depth)
    {
        if (depth > Line.MaxNesting) throw line.Place.Error($"blocks and calls are nested more than {Line.MaxNesting} deep. Does a procedure call itself?");
        var words = new Words(line);
        var statement = line.Keyword switch
        {
            "repeat" => Repeat(words.Whole("the number of repeats", 1, int.MaxValue), Bind(line.Body, depth + 1)),
            "call" => Call(words, depth),
            var keyword when Vocabulary.TryGetValue(keyword, out var bind) => bind(words, run),
            var keyword when Scenario.HeadingKeywords.Contains(keyword) => throw line.Place.Error($"'{keyword}' cannot stand inside a block."),
            var keyword => throw line.Place.Error(Spelling.Unknown("statement", keyword, Keywords)),
        };
        words.End();
        return statement;
    }

    private Statement Repeat(int count, Statement body) =>
        new(count * (body.LongestMs + 1), () => Enumerable.Range(0, count).TakeWhile(_ => !run.HasEnded).SelectMany(_ => body.Play()));

    private Statement Call(Words words, int depth)
    {
        var (name, procedure) = words.Pick(run.Scenario.Procedures, pair => pair.Key, "procedure");
        if (!_procedures.TryGetValue(name, out var statement)) _procedures[name] = statement = Bind(procedure.Body, depth + 1);
        return statement with { LongestMs = statement.LongestMs + 1 };
    }
}
