using AttachmentController.Bench.Profiles;
using AttachmentController.Files;
using AttachmentController.Sizing;

namespace AttachmentController.Bench.Scenarios;

/// <summary>Finds scenarios and procedures: the built-in ones, which are compiled in, and files.</summary>
internal static class Library
{
    private const string Prefix = "scenarios/";
    private const string Extension = ".scenario";
    private const string ProceduresFile = "procedures.txt";

    // A build on Windows puts backslashes into the resource names.
    private static readonly Dictionary<string, string> Resources = typeof(Library).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)).ToDictionary(name => name[Prefix.Length..].Replace('\\', '/'));

    /// <summary>Such as <c>chipper/work-cycle</c>.</summary>
    public static IEnumerable<string> Names =>
        Resources.Keys.Where(name => name.EndsWith(Extension, StringComparison.Ordinal)).Select(name => name[..^Extension.Length])
            .Order(StringComparer.Ordinal);

    public static List<Scenario> All() => [.. Names.SelectMany(name => BuiltIn(name))];

    public static List<Scenario> BuiltIn(string name, Profile? profile = null) => Scenario.Parse(Text(name + Extension), name, profile: profile);

    /// <summary>A machine's whole normal job. The built-in design's has fixed figures, so an edited profile gets one that follows its values.</summary>
    public static Scenario WorkCycle(Profile profile)
    {
        var fitted = $"{profile.Name}/any-profile";
        return BuiltIn(profile.Edits().Any() && Resources.ContainsKey(fitted + Extension) ? fitted : $"{profile.Name}/work-cycle", profile).Single();
    }

    /// <summary>A file, a folder of them, a built-in scenario, or a group of those such as <c>winch</c>.</summary>
    public static List<Scenario> Open(string pathOrName)
    {
        if (Directory.Exists(pathOrName))
        {
            var options =
                new EnumerationOptions { RecurseSubdirectories = true, MatchCasing = MatchCasing.CaseInsensitive, MaxRecursionDepth = Line.MaxNesting };
            var files = Directory.GetFiles(pathOrName, "*" + Extension, options).Order(StringComparer.Ordinal).ToList();
            return files.Count > 0 ? [.. files.SelectMany(Read)] : throw new Place(pathOrName).Error($"the folder holds no *{Extension} file.");
        }

        if (pathOrName.EndsWith(".toml", StringComparison.OrdinalIgnoreCase))
        {
            throw new Place(pathOrName).Error("this is a profile, not a scenario. Name it in a scenario's 'profile' line, or try: attachctl demo FILE");
        }

        if (File.Exists(pathOrName) || Path.HasExtension(pathOrName)) return Read(pathOrName);
        var names = Names.Where(name => (name + "/").StartsWith(pathOrName.TrimEnd('/') + "/", StringComparison.OrdinalIgnoreCase)).ToList();
        return names.Count > 0
            ? [.. names.SelectMany(name => BuiltIn(name))]
            : throw new InputException(Spelling.Unknown("file or built-in scenario", pathOrName, Names.Concat(Names.Select(name => name.Split('/')[0]))));
    }

    public static IEnumerable<Line> Procedures(string machineName, string? folder)
    {
        var beside = folder is null ? null : Path.Combine(folder, ProceduresFile);
        return [.. Lines($"{machineName}/{ProceduresFile}"), .. File.Exists(beside) ? Line.Split(TextFile.Read(beside), beside) : []];
    }

    /// <summary>The lines of a built-in file, or none if there is no such file.</summary>
    public static List<Line> Lines(string name) => Resources.ContainsKey(name) ? Line.Split(Text(name), name) : [];

    private static List<Scenario> Read(string path) => Scenario.Parse(TextFile.Read(path), path, Path.GetDirectoryName(path));

    private static string Text(string name)
    {
        using var reader = new StreamReader(typeof(Library).Assembly.GetManifestResourceStream(Resources[name])!);
        return reader.ReadToEnd();
    }
}
