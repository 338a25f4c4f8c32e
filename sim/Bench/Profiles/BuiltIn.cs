using AttachmentController.Control;
using AttachmentController.Files;
using AttachmentController.Sizing;

namespace AttachmentController.Bench.Profiles;

/// <summary>The attachments of the firmware's catalogue, by name.</summary>
internal static class BuiltIn
{
    public static IReadOnlyList<Definition> Definitions { get; } =
        [.. Enumerable.Range(1, Catalogue.MaxId).Select(Catalogue.ById).OfType<Definition>()];

    public static Definition Named(string name, Place place = default) => Spelling.Pick(name, Definitions, d => d.Name, "machine", place);

    public static Definition DefinitionOf(this Profile profile) => Definitions.Single(d => d.Id == profile.AttachmentId);

    public static IEnumerable<Parameter> Parameters(this Profile profile) => Enumerable.Range(1, Profile.IdCount - 1).Select(profile.ById).OfType<Parameter>();

    public static IEnumerable<Quantity> Results(this Design design) => Enumerable.Range(0, design.ResultCount).Select(design.ResultAt);

    public static IEnumerable<Check> Checks(this Design design) => Enumerable.Range(0, design.CheckCount).Select(design.CheckAt);

    public static IEnumerable<Limit> Limits(this Design design) => Enumerable.Range(0, design.LimitCount).Select(design.LimitAt);

    public static Profile Copy(this Profile profile)
    {
        var copy = profile.DefinitionOf().NewProfile();
        foreach (var parameter in profile.Parameters()) copy.ById(parameter.Id)!.TrySet(parameter.Raw);
        return copy;
    }

    public static bool IsEdited(this Parameter parameter) => parameter.Raw != parameter.DefaultRaw;

    /// <summary>The parameters that differ from the built-in profile's.</summary>
    public static IEnumerable<Parameter> Edits(this Profile profile) => profile.Parameters().Where(IsEdited);

    public static string Word(this Verdict verdict) => verdict.ToString().ToLowerInvariant();

    public static string Word(this Source source) => source.ToString().ToLowerInvariant();
}
