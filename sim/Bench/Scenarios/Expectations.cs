using AttachmentController.Files;

namespace AttachmentController.Bench.Scenarios;

/// <summary>The statements that judge and measure.</summary>
internal static class Expectations
{
    public static Statement Expect(Words words, ScenarioRun run)
    {
        var condition = Conditions.Read(words, run);
        var withinMs = words.Take("within") ? words.TimeMs() : 0;
        var forMs = words.Take("for") ? words.TimeMs() : 0;
        return new Statement(withinMs + forMs + 1, Play);

        IEnumerable<Tick> Play()
        {
            foreach (var tick in Statement.WaitUntil(condition.Holds, withinMs)) yield return tick;

            // A report that comes over a real line may be late. The true state gets no such grace.
            foreach (var tick in Statement.WaitUntil(() => !condition.AwaitsReport(), run.Rig.Target.ReportLagMs)) yield return tick;
            var sinceMs = run.Rig.TimeMs;
            foreach (var tick in Statement.WaitUntil(() => !condition.Holds(), forMs)) yield return tick;
            if (condition.Holds()) yield break;
            var heldMs = run.Rig.TimeMs - sinceMs;
            run.Fail(words.Place, $"'{words.Line}' failed{(heldMs > 0 ? $" after {Decimals.Short(heldMs / 1000.0)} s" : "")}{condition.Evidence()}");
        }
    }

    public static Statement Always(Words words, ScenarioRun run)
    {
        var invariant = new Invariant(words.Line, Conditions.Read(words, run));
        return Statement.Instant(() => run.Keep(invariant));
    }

    public static Statement EndAlways(Words words, ScenarioRun run)
    {
        words.Expect("always");
        return Statement.Instant(run.Invariants.Clear);
    }

    public static Statement Allow(Words words, ScenarioRun run)
    {
        var hazard = words.Pick(run.Rig.Machine.Hazards, h => h.Name, "hazard");
        return Statement.Instant(() => run.AllowedHazards.Add(hazard.Name));
    }

    public static Statement Mark(Words _, ScenarioRun run) => Statement.Instant(run.Marks.Mark);

    public static Statement Measure(Words words, ScenarioRun run)
    {
        var name = words.Next("the figure's name");
        words.Take("=");
        var value = new Values(words, run).Sum();
        return Statement.Instant(() => run.Result.Figures[name] = value());
    }
}

/// <summary>A condition that must hold in every step.</summary>
internal sealed record Invariant(Line Line, Condition Condition);
