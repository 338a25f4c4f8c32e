namespace AttachmentController.Panel;

internal sealed record PanelOptions
{
    public Preferences Preferences { get; init; } = new();

    /// <summary>Where a change of language or theme is kept. Null keeps nothing.</summary>
    public string? PreferencesFile { get; init; }

    public string ExportFolder { get; init; } = Environment.CurrentDirectory;
}
