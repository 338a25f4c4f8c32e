using System.Text.Json;
using AttachmentController.Files;

namespace AttachmentController.Panel.Model;

/// <summary>What the panel itself remembers. Everything about the machine is kept by the controller.</summary>
internal sealed record Preferences(string Language = "en", bool Night = false, int Format = 1)
{
    /// <summary>A file that is missing, damaged or of a later format gives the defaults: the panel must come up whatever happens.</summary>
    public static Preferences Load(string path)
    {
        try
        {
            return JsonSerializer.Deserialize<Preferences>(TextFile.Read(path),
                JsonSerializerOptions.Web) is { Format: 1 } stored ? stored : new();
        }
        catch (Exception e) when (e is InputException or JsonException or IOException or UnauthorizedAccessException)
        {
            return new();
        }
    }

    public bool TrySave(string path)
    {
        try
        {
            AtomicFile.WriteText(path, JsonSerializer.Serialize(this, JsonSerializerOptions.Web));
            return true;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
