using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using AttachmentController.Bench.Profiles;
using AttachmentController.Files;
using AttachmentController.Sizing;

namespace AttachmentController.Cli;

/// <summary>One command, and the arguments that several share. Bad input is thrown as an <see cref="InputException"/>.</summary>
internal abstract class Verb : Command
{
    protected Verb(string name, string description, string example) : base(name, description)
    {
        Example = example;
        SetAction(Execute);
    }

    /// <summary>What follows <c>attachctl</c> in the help's example.</summary>
    public string Example { get; }

    /// <summary>Returns an <see cref="ExitCode"/>.</summary>
    protected abstract int Execute(ParseResult parsed);

    protected void Declare(params Symbol[] symbols)
    {
        foreach (var argument in symbols.OfType<Argument>()) Add(argument);
        foreach (var option in symbols.OfType<Option>()) Add(option);
    }

    protected static Argument<string?> ProfileArgument(bool isOptional = false) => new("PROFILE")
    {
        Description = $"A TOML file, or one of: {string.Join(", ", BuiltIn.Definitions.Select(definition => definition.Name))}",
        Arity = isOptional ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne,
    };

    /// <summary>The profile named, or else all the built-in ones.</summary>
    protected static List<Profile> ProfileOrAll(string? nameOrPath) =>
        nameOrPath is null ? [.. BuiltIn.Definitions.Select(definition => definition.NewProfile())] : [ProfileFile.Open(nameOrPath)];

    protected static Option<bool> JsonOption() => new("--json") { Description = "Print one JSON document" };

    protected static Option<string?> OutOption(string description) => new("--out") { Description = description, HelpName = "DIR" };

    protected static Option<CsvDialect> CsvOption() => new("--csv")
    {
        Description = "For an English (1.5,2) or Croatian (1,5;2) spreadsheet; by default as this computer writes numbers",
        HelpName = "en|hr",
        CustomParser = result => result.Tokens[0].Value.ToLowerInvariant() switch
        {
            "auto" => CsvDialect.Auto,
            "en" => CsvDialect.En,
            "hr" => CsvDialect.Hr,
            _ => Refuse<CsvDialect>(result, "give en or hr."),
        },
    };

    protected static Option<int?> WholeOption(string name, string helpName, string description, int least, int most = int.MaxValue) => new(name)
    {
        Description = description,
        HelpName = helpName,
        CustomParser = result => int.TryParse(result.Tokens[0].Value, CultureInfo.InvariantCulture, out var value) && value >= least && value <= most
            ? value
            : Refuse<int?>(result, FormattableString.Invariant($"give a whole number from {least} to {most}.")),
    };

    protected static Option<string[]> SetOption() => new("--set") { Description = "Change one value of the profile; may be repeated", HelpName = "KEY=VALUE" };

    protected static Profile Edited(Profile profile, string[]? edits)
    {
        foreach (var edit in edits ?? [])
        {
            var place = new Place($"--set {edit}");
            if (edit.Split('=', 2) is not [var key, var value]) throw place.Error("write it as KEY=VALUE.");
            profile.Set(key, value, place);
        }

        return profile;
    }

    /// <summary>Makes the folder before any work is done, so that a wrong one is refused at once.</summary>
    protected static string Folder(string path)
    {
        if (string.IsNullOrWhiteSpace(path)) throw new InputException("--out needs the name of a folder.");
        var place = new Place($"--out {path}");
        if (File.Exists(path)) throw place.Error("this is a file, not a folder.");
        try
        {
            return Directory.CreateDirectory(path).FullName;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw place.Error($"the folder cannot be made. {e.Message}");
        }
    }

    /// <summary>Where the report will go. A place that cannot be written is refused before the work, not after it.</summary>
    protected static string ReportIn(string folder)
    {
        var path = Path.Combine(Folder(folder), "index.html");
        new AtomicFile(path).Dispose();
        return path;
    }

    /// <summary>The parser's own message would name a .NET type.</summary>
    private static T? Refuse<T>(ArgumentResult result, string cure)
    {
        result.AddError($"{((OptionResult)result.Parent!).Option.Name} {result.Tokens[0].Value}: {cure}");
        return default;
    }
}
