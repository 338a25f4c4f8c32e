using AttachmentController.Plant.World;

namespace AttachmentController.Desktop.Running;

internal enum CapLook
{
    Plain,
    Mushroom,
    Stop,
    Hand,
    Switch,
    Happening,
}

/// <summary>Something on the screen that a finger works: it holds its buttons down, or acts once.</summary>
internal sealed record Cap(string Id, string Label, CapLook Look, string Tip)
{
    public KeyCode? Key { get; init; }

    public IReadOnlyList<Button> Holds { get; init; } = [];

    public Action? Act { get; init; }

    /// <summary>For a cap that latches.</summary>
    public Func<bool>? IsLatched { get; init; }

    public bool IsDown => IsLatched?.Invoke() ?? (Holds.Count > 0 && Holds.All(button => button.IsPressed));

    public string KeyName => Key is >= KeyCode.D0 and <= KeyCode.D9 ? $"{Key - KeyCode.D0}" : $"{Key}";
}
