using AttachmentController.Bench.Scenarios;
using AttachmentController.Files;
using AttachmentController.Plant.World;

namespace AttachmentController.Hil;

/// <summary>An <c>inject</c> line, or a <c>repair</c> line, which has no failure.</summary>
internal sealed record Breakage(Place Place, Part Part, string? Failure, bool IsInController);

/// <summary>What a scenario asks of a target besides its terminals, read from its lines and the procedures that they call.</summary>
internal sealed class Needs
{
    public Needs(Scenario scenario)
    {
        using var rig = new Bench.Rig(scenario.Setup);
        var inside = rig.Target.Parts.Select(part => part.Name).ToHashSet();
        foreach (var line in Reached(scenario.Lines, scenario, []))
        {
            if (UsesPanel(line)) Panel ??= line.Place;
            if (line.Keyword is not ("inject" or "repair")) continue;
            var words = new Words(line);
            var part = words.Pick(rig.Parts, each => each.Name, "part");
            var failure = words.AtEnd ? null : words.Pick(part.Failures, each => each.Name, "failure").Name;
            Breakages.Add(new Breakage(line.Place, part, failure, inside.Contains(part.Name)));
        }
    }

    public List<Breakage> Breakages { get; } = [];

    /// <summary>The first line that works or reads the simulated panel.</summary>
    public Place? Panel { get; }

    private static bool UsesPanel(Line line)
    {
        if (line.Keyword is not ("expect" or "always" or "measure")) return line.Keyword == "panel";
        for (var words = new Words(line); !words.AtEnd;)
        {
            if (words.Next("") is var word && (word == "panel" || (word == "shown" && words.Peek == "("))) return true;
        }

        return false;
    }

    private static IEnumerable<Line> Reached(IEnumerable<Line> lines, Scenario scenario, HashSet<string> called) => lines.SelectMany(line =>
    {
        if (line.Keyword != "call") return Reached(line.Body, scenario, called).Prepend(line);
        var (name, procedure) = new Words(line).Pick(scenario.Procedures, pair => pair.Key, "procedure");
        return called.Add(name) ? Reached(procedure.Body, scenario, called) : [];
    });
}
