using AttachmentController.Files;
using AttachmentController.Sizing;

namespace AttachmentController.Bench.Profiles;

/// <summary>Changes a profile as a user asks, and says what is wrong with the key or the value.</summary>
internal static class ProfileEdits
{
    public static Parameter Pick(this Profile profile, string key, Place place) =>
        Spelling.Pick(key, profile.Parameters(), parameter => parameter.Key, "key", place);

    public static void Set(this Profile profile, string key, string value, Place place)
    {
        var parameter = profile.Pick(key.Trim(), place);
        parameter.Set(value.Trim().ToLowerInvariant() switch { "true" => 1, "false" => 0, var text => Decimals.Parse(text, place) }, place);
    }

    public static void Set(this Parameter parameter, double value, Place place)
    {
        if (!(value >= parameter.Min() && value <= parameter.Max()))
        {
            throw place.Error($"{parameter.Key} = {Decimals.Exact(value)} is out of range. It must be from {parameter.Range()}.");
        }

        if (!parameter.TrySet(Parameter.ToRaw(value))) throw place.Error($"{parameter.Key} must be a whole number, not {Decimals.Exact(value)}.");
    }

    public static double Min(this Parameter parameter) => parameter.MinRaw / (double)Parameter.Scale;

    public static double Max(this Parameter parameter) => parameter.MaxRaw / (double)Parameter.Scale;

    public static string Range(this Parameter parameter) => $"{Decimals.Exact(parameter.Min())} to {Decimals.Exact(parameter.Max())}";
}
