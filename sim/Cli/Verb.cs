using System.CommandLine;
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

    protected static Option<CsvDialect> CsvOption() =>
        new("--csv") { Description = "For an English (1.5,2) or Croatian (1,5;2) spreadsheet; by default as this computer writes numbers", HelpName = "en|hr" };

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
        return File.Exists(path) ? throw new Place($"--out {path}").Error("this is a file, not a folder.") : Directory.CreateDirectory(path).FullName;
    }
}
