using AttachmentController.Bench.Targets;
using AttachmentController.Control;

namespace AttachmentController.Bench.Scenarios;

/// <param name="Holds">Whether it is true now.</param>
/// <param name="Evidence">The values that it looked at, for the message when it fails.</param>
/// <param name="AwaitsReport">It is false only in clauses that read the controller's report.</param>
internal sealed record Condition(Func<bool> Holds, Func<string> Evidence, Func<bool> AwaitsReport);

/// <summary>Reads conditions: comparisons of the true state, and what the controller says of itself.</summary>
internal static class Conditions
{
    public static Condition Read(Words words, ScenarioRun run)
    {
        var values = new Values(words, run);
        var clauses = new List<(Func<bool> Holds, bool ReadsReport)>();
        do
        {
            values.ReadsReport = false;
            clauses.Add((Clause(words, run, values), values.ReadsReport));
        }
        while (words.Take("and"));

        run.JudgesTrueState |= values.ReadsTrueState;
        var holds = clauses.Select(clause => clause.Holds).Aggregate((first, second) => () => first() && second());
        return new Condition(holds, values.Evidence, () => clauses.TrueForAll(clause => clause.ReadsReport || clause.Holds()) && !holds());
    }

    private static Func<bool> Clause(Words words, ScenarioRun run, Values values)
    {
        if (words.Take("panel")) return Link.PanelActions.Condition(words, run);
        if (words.Take("not"))
        {
            var opposite = Clause(words, run, values);
            return () => !opposite();
        }

        var reported = Reported(words, run.Rig);
        values.ReadsReport |= reported is not null;
        return reported ?? Comparison(words, values);
    }

    private static Func<bool>? Reported(Words words, Rig rig)
    {
        var (definition, target) = (rig.Definition, rig.Target);
        if (words.Take("no"))
        {
            words.Expect("fault");
            return () => target.Report is { } report && !report.ActiveFaults().Any();
        }

        if (words.Take("only"))
        {
            words.Expect("fault");
            var only = Index(definition.Faults, "fault");
            return () => target.Report?.ActiveFaults().SequenceEqual([only]) == true;
        }

        if (words.Take("fault")) return Is(Index(definition.Faults, "fault"), static (report, code) => report.IsActive(code));
        if (words.Take("reason")) return Is(Index(definition.Reasons, "reason"), static (report, reason) => report.Reason == reason);
        if (words.Take("phase")) return Is(Index(definition.Phases, "phase"), static (report, phase) => report.Phase == phase);
        if (!words.Take("state")) return null;
        return Is((int)words.Pick(Enum.GetValues<State>(), state => state.Word(), "state"), static (report, state) => (int)report.State == state);

        int Index(Entry?[] table, string what) => words.Pick(table.OfType<Entry>(), entry => entry.Name, what).Index;

        Func<bool> Is(int index, Func<IReport, int, bool> test) => () => target.Report is { } report && test(report, index);
    }

    private static Func<bool> Comparison(Words words, Values values)
    {
        var left = values.Sum();
        if (words.Peek is not ("<" or "<=" or "=" or "==" or "!=" or ">=" or ">")) return () => Math.Abs(left()) > 0;
        var sign = words.Next("the comparison");
        var right = values.Sum();
        var tolerance = sign is "=" or "==" && (words.Take("+-") || words.Take("±")) ? values.Sum() : () => 1e-9;
        return sign switch
        {
            "<" => () => left() < right(),
            "<=" => () => left() <= right(),
            ">" => () => left() > right(),
            ">=" => () => left() >= right(),
            "!=" => () => Math.Abs(left() - right()) > tolerance(),
            _ => () => Math.Abs(left() - right()) <= tolerance(),
        };
    }
}
