using AttachmentController.Board.Storage;
using AttachmentController.Sizing;

namespace AttachmentController.Hil;

/// <summary>Names the words of a profile and its calibration, for messages.</summary>
internal static class SettingsText
{
    public static string NameOf(Profile profile, int word) =>
        word >= SettingsWords.CalibrationAt ? $"calibration value {word - SettingsWords.CalibrationAt}"
        : word <= 0 ? "attachment"
        : profile.ById(word)?.Key ?? $"parameter {word}";

    /// <summary>The name of the first word that differs, or null.</summary>
    public static string? Difference(Profile profile, int[] wanted, int[] held) =>
        wanted.AsSpan().CommonPrefixLength(held) is var word && word < wanted.Length ? NameOf(profile, word) : null;
}
