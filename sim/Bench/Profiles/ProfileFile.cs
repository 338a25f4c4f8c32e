using System.Text;
using System.Text.RegularExpressions;
using AttachmentController.Files;
using AttachmentController.Sizing;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace AttachmentController.Bench.Profiles;

/// <summary>A profile as TOML. A key that a file leaves out has its built-in value.</summary>
internal static partial class ProfileFile
{
    public const int Format = 1;

    // The parser recurses on brackets, and a profile needs two at most.
    private const int MaxNesting = 16;

    /// <summary>A built-in profile by its name, or a file.</summary>
    public static Profile Open(string nameOrPath)
    {
        var definition = BuiltIn.Definitions.FirstOrDefault(d => d.Name.Equals(nameOrPath.Trim(), StringComparison.OrdinalIgnoreCase));
        if (definition is not null) return definition.NewProfile();
        if (nameOrPath.EndsWith(".scenario", StringComparison.OrdinalIgnoreCase))
        {
            throw new Place(nameOrPath).Error("this is a scenario, not a profile. Play it with: attachctl run FILE");
        }

        if (Path.Exists(nameOrPath) || nameOrPath.IndexOfAny(['.', '/', '\\']) >= 0) return Parse(TextFile.Read(nameOrPath), nameOrPath);
        throw new InputException(Spelling.Unknown("profile", nameOrPath, BuiltIn.Definitions.Select(d => d.Name)) + " Or give a TOML file.");
    }

    public static Profile Parse(string text, string source)
    {
        var entries = new Dictionary<string, Entry>(StringComparer.OrdinalIgnoreCase);
        foreach (var entry in Entries(Syntax(text, source), source))
        {
            if (!entries.TryAdd(entry.Key, entry)) throw entry.Place.Error($"{entry.Key} is already set on line {entries[entry.Key].Place.Line}.");
        }

        if (entries.Remove("format", out var format) && format.Value is not IntegerValueSyntax { Value: Format })
        {
            var cure = format.Value is IntegerValueSyntax ? "The file may need a newer attachctl." : $"Write format = {Format}, without quotes.";
            throw format.Place.Error($"this version reads profiles of format {Format} only. {cure}");
        }

        if (!entries.Remove("machine", out var machine) || machine.Value is not StringValueSyntax { Value: { } name })
        {
            throw (machine?.Place ?? new Place(source, 1)).Error("the profile must name its machine before any [section], as in machine = \"winch\".");
        }

        var profile = BuiltIn.Named(name.Trim(), machine.Place).NewProfile();
        foreach (var entry in entries.Values.OrderBy(entry => entry.Place.Line))
        {
            var parameter = profile.Pick(entry.Key, entry.Place);
            parameter.Set(NumberOf(entry, parameter), entry.Place);
        }

        return profile;
    }

    public static string Write(Profile profile)
    {
        var text = new StringBuilder()
            .Append("# ").Append(profile.DefinitionOf().Title).Append(". Edit the values, then run: attachctl check FILE\n")
            .Append("# Each key ends in its unit. A \"chosen\" value is an assumption: measure it on your machine.\n")
            .Append("format = ").Append(Format).Append("\nmachine = \"").Append(profile.Name).Append("\"\n");

        // Keys without a section must come first in TOML.
        foreach (var section in profile.Parameters().GroupBy(p => p.Key[..(p.Key.LastIndexOf('.') + 1)]).OrderBy(group => group.Key != ""))
        {
            if (section.Key != "") text.Append("\n[").Append(section.Key.TrimEnd('.')).Append("]\n");
            foreach (var parameter in section)
            {
                var source = parameter.IsEdited() ? $"changed from {Decimals.Exact(parameter.DefaultRaw / (double)Parameter.Scale)}" : parameter.Source.Word();
                text.Append("# ").Append(parameter.Description.TrimEnd('.')).Append(" (").Append(parameter.Range()).Append("; ").Append(source).Append(")\n")
                    .Append(parameter.Key[section.Key.Length..]).Append(" = ").Append(Decimals.Exact(parameter.Value)).Append('\n');
            }
        }

        return text.ToString();
    }

    private static DocumentSyntax Syntax(string text, string source)
    {
        var lines = text.Split('\n');
        var depth = 0;
        for (var i = 0; i < lines.Length; i++)
        {
            var place = new Place(source, i + 1);
            var code = lines[i].Split('#')[0];
            if (DecimalComma().Match(code) is { Success: true } comma)
            {
                var number = comma.Groups[1].Value;
                throw place.Error($"'{number}' has a comma. TOML takes a decimal point and no thousands marks, as in {number.Replace(',', '.')}.");
            }

            foreach (var letter in code)
            {
                depth = Math.Max(0, depth + (letter is '[' or '{' ? 1 : letter is ']' or '}' ? -1 : 0));
                if (depth > MaxNesting) throw place.Error($"brackets are nested more than {MaxNesting} deep.");
            }

            if (code.Count('.') > MaxNesting) throw place.Error($"a key is nested more than {MaxNesting} deep.");
        }

        var document = Parsed(text, source);
        if (document.Diagnostics.FirstOrDefault(d => d.Kind == DiagnosticMessageKind.Error) is not { } error) return document;
        throw new Place(source, error.Span.Start.Line + 1).Error($"{error.Message.TrimEnd('.')}. A line reads key = 12.5, and text needs quotes.");
    }

    private static DocumentSyntax Parsed(string text, string source)
    {
        try
        {
            // Word processors turn the quotes round the machine's name into typographic ones. The parser refuses a damaged letter even in a comment.
            return SyntaxParser.Parse(TypographicQuote().Replace(text, "\"").Replace('\uFFFD', '?'), source, validate: false);
        }
        catch (TomlException)
        {
            // A # or a bracket inside quotes hides the depth from the count above. The parser has a limit of its own.
            throw new Place(source).Error($"brackets are nested more than {MaxNesting} deep.");
        }
    }

    private static IEnumerable<Entry> Entries(DocumentSyntax document, string source) =>
        Entries(document.KeyValues, "", source).Concat(document.Tables.SelectMany(table => Entries(table.Items, KeyOf(table.Name!) + ".", source)));

    private static IEnumerable<Entry> Entries(IEnumerable<KeyValueSyntax> pairs, string prefix, string source) => pairs.SelectMany(pair =>
        pair.Value is InlineTableSyntax table
            ? Entries(table.Items.Select(item => item.KeyValue!), prefix + KeyOf(pair.Key!) + ".", source)
            : [new Entry(prefix + KeyOf(pair.Key!), pair.Value, new Place(source, pair.Key!.Span.Start.Line + 1))]);

    private static string KeyOf(KeySyntax key) => string.Join('.', key.DotKeys.Select(item => item.Key).Prepend(key.Key)
        .Select(part => (part is StringValueSyntax quoted ? quoted.Value : (part as BareKeySyntax)?.Key?.Text)?.Trim()));

    private static double NumberOf(Entry entry, Parameter parameter) => entry.Value switch
    {
        IntegerValueSyntax whole => whole.Value,
        FloatValueSyntax real => real.Value,
        BooleanValueSyntax flag when parameter is { IsWhole: true, MinRaw: 0, MaxRaw: Parameter.Scale } => flag.Value ? 1 : 0,
        _ => throw entry.Place.Error($"{parameter.Key} must be a number from {parameter.Range()}, without quotes or a unit."),
    };

    [GeneratedRegex(@"^[^{]*=\s*([+-]?\d[\d.]*,\d+)", RegexOptions.NonBacktracking)]
    private static partial Regex DecimalComma();

    [GeneratedRegex("[“”„]")]
    private static partial Regex TypographicQuote();

    private sealed record Entry(string Key, ValueSyntax? Value, Place Place);
}
