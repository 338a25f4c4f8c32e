using AttachmentController.Bench.Profiles;
using AttachmentController.Control;
using AttachmentController.Files;
using AttachmentController.Plant;
using AttachmentController.Sizing;

namespace AttachmentController.Bench.Scenarios;

/// <summary>A scenario for one machine: its heading worked out, and its statements still as lines.</summary>
internal sealed record Scenario(string Source, string Title, RigSetup Setup, IReadOnlyList<Line> Lines, IReadOnlyDictionary<string, Line> Procedures)
{
    public const int Format = 1;

    public static readonly string[] HeadingKeywords = ["format", "name", "machine", "profile", "with", "given", "stored", "seed", "clock", "procedure"];

    public string MachineName => Setup.Profile.Name;

    /// <summary>The indices of the retained values that its heading sets.</summary>
    public IReadOnlyList<int> StoredIndices { get; init; } = [];

    /// <summary>One scenario for each machine that the text names.</summary>
    /// <param name="text">The file's content.</param>
    /// <param name="source">Its name in messages.</param>
    /// <param name="folder">Where its profile and procedures are looked for; null for a built-in scenario.</param>
    /// <param name="profile">Stands in for the profile that the heading names.</param>
    public static List<Scenario> Parse(string text, string source, string? folder = null, Profile? profile = null)
    {
        var lines = Line.Split(text, source);
        var heading = lines.Where(line => HeadingKeywords.Contains(line.Keyword)).ToLookup(line => line.Keyword);
        if (Whole(heading, "format") is not (null or Format))
        {
            throw heading["format"].First().Place.Error($"this version reads scenarios of format {Format} only. The file may need a newer attachctl.");
        }

        var statements = lines.Where(line => !HeadingKeywords.Contains(line.Keyword)).ToList();
        var profiles = profile is null ? ProfilesOf(heading, lines, source, folder) : [profile.Copy()];
        if (statements.Count == 0) throw new Place(source, 1).Error("the scenario has a heading but no statements.");
        var title = Single(heading, "name")?.Rest ?? Path.GetFileNameWithoutExtension(source);
        return [.. profiles.Select(each => new Scenario(source, title, SetupOf(heading, each) with { Source = source }, statements,
            ProceduresOf(heading, each.Name, folder))
        {
            StoredIndices = [.. heading["stored"].Select(line => Stored(new Words(line), each.DefinitionOf()).Index)],
        })];
    }

    private static Line? Single(ILookup<string, Line> heading, string keyword) => heading[keyword].ToList() switch
    {
        [] => null,
        [var line] => line,
        var lines => throw lines[1].Place.Error($"'{keyword}' is already given on line {lines[0].Place.Line}."),
    };

    private static int? Whole(ILookup<string, Line> heading, string keyword) =>
        Single(heading, keyword) is { } line ? Read(line, words => words.Whole(keyword, int.MinValue, int.MaxValue)) : null;

    private static T Read<T>(Line line, Func<Words, T> read)
    {
        var words = new Words(line);
        var value = read(words);
        words.End();
        return value;
    }

    private static List<Profile> ProfilesOf(ILookup<string, Line> heading, List<Line> lines, string source, string? folder)
    {
        var (machine, file) = (Single(heading, "machine"), Single(heading, "profile"));
        if (machine is not null && file is not null) throw file.Place.Error("give either 'machine' or 'profile', not both.");
        if ((machine ?? file) is { Rest: "" } bare) throw bare.Place.Error($"'{bare.Keyword}' needs a name after it.");
        if (file is not null)
        {
            var name = file.Rest.Trim('"');
            var path = Path.Combine(folder ?? "", name.Replace('\\', '/'));
            if (File.Exists(path)) return [ProfileFile.Open(path)];
            return Path.HasExtension(name) ? throw file.Place.Error($"there is no file '{path}'.") : [BuiltIn.Named(name, file.Place).NewProfile()];
        }

        if (machine is null)
        {
            // A misspelt heading would otherwise be reported as a missing one.
            Statements.RefuseUnknown(lines);
            throw new Place(source, 1).Error("the scenario must name its machine, as in 'machine winch', or a 'profile FILE'.");
        }

        return [.. machine.Rest.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries).SelectMany(name => name.ToLowerInvariant() switch
        {
            "all" => BuiltIn.Definitions,
            "hydraulic" => BuiltIn.Definitions.Where(definition => definition.Coils() != 0),
            _ => [BuiltIn.Named(name, machine.Place)],
        }).Distinct().Select(definition => definition.NewProfile())];
    }

    private static RigSetup SetupOf(ILookup<string, Line> heading, Profile profile)
    {
        foreach (var line in heading["with"])
        {
            var pair = line.Rest.Split([' ', '='], 2, StringSplitOptions.TrimEntries);
            if (pair.Length < 2) throw line.Place.Error("'with' needs a key and a value, as in 'with post.length_mm 3000'.");
            profile.Set(pair[0], pair[1].TrimStart('='), line.Place);
        }

        var definition = profile.DefinitionOf();
        var retained = definition.NewRetained();
        foreach (var line in heading["stored"])
        {
            var (index, value) = Read(line, words => Stored(words, definition));
            retained[index] = value;
        }

        var setup = new RigSetup(profile) { Retained = retained, Prepare = machine => Give(heading["given"], machine) };
        return setup with { Seed = Whole(heading, "seed") ?? setup.Seed, ClockMs = Whole(heading, "clock") ?? setup.ClockMs };
    }

    public static (int Index, int Value) Stored(Words words, Definition definition)
    {
        var entry = words.Pick(definition.Retained.OfType<RetainedEntry>(), e => e.Name, "retained value");
        var scale = Math.Pow(10, entry.Decimals);
        words.Take("=");
        return (entry.Index, (int)Math.Round(scale * words.Number(entry.Name, int.MinValue / scale, int.MaxValue / scale)));
    }

    private static void Give(IEnumerable<Line> lines, Machine machine)
    {
        foreach (var line in lines)
        {
            Read(line, words =>
            {
                var knob = words.Pick(machine.Knobs, k => k.Name, "setting");
                return knob.Value = words.ValueOf(knob);
            });
        }
    }

    /// <summary>The file's own procedures hide those beside it, which hide the built-in ones.</summary>
    private static Dictionary<string, Line> ProceduresOf(ILookup<string, Line> heading, string machineName, string? folder)
    {
        var procedures = new Dictionary<string, Line>();
        foreach (var line in Library.Procedures(machineName, folder).Concat(heading["procedure"]))
        {
            if (line.Keyword != "procedure") throw line.Place.Error("a file of procedures may hold nothing else.");
            procedures[Read(line, words => words.Next("the procedure's name"))] = line;
        }

        return procedures;
    }
}
