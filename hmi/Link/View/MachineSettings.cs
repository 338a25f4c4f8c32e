using AttachmentController.Board.Storage;
using AttachmentController.Control;
using AttachmentController.Sizing;

namespace AttachmentController.Link;

/// <summary>A profile with its calibration. To change a controller's, edit a <see cref="Copy"/> and hand that to the link.</summary>
internal sealed record MachineSettings(Definition Definition, Profile Profile, Calibration Calibration)
{
    public int[] ToWords() => SettingsWords.From(Profile, Calibration);

    public MachineSettings Copy() => FromWords(Definition, ToWords())!;

    /// <summary>Null if the words are another attachment's, or out of the bounds known here.</summary>
    public static MachineSettings? FromWords(Definition definition, int[] words)
    {
        var settings = new MachineSettings(definition, definition.NewProfile(), new Calibration(definition));
        return SettingsWords.Apply(words, settings.Profile, settings.Calibration) == SettingsWords.Accepted ? settings : null;
    }
}
