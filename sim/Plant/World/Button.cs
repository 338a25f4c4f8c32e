namespace AttachmentController.Plant.World;

internal enum ButtonKind
{
    /// <summary>Asks for a motion. Pressing one is the consent without which nothing may move.</summary>
    Motion,

    /// <summary>Stops the machine, and stays in until it is released.</summary>
    Stop,

    Other,
}

/// <summary>Something that the operator really holds, whatever its contacts say.</summary>
internal sealed class Button(string name, ButtonKind kind, string text)
{
    public string Name => name;

    public ButtonKind Kind => kind;

    public string Text => text;

    public bool IsPressed { get; set; }
}
