namespace AttachmentController.Panel.Drawing;

internal enum KeyAction
{
    /// <summary>Acts when the finger lifts from it, so sliding off takes the touch back.</summary>
    Tap,

    /// <summary>Acts as the finger lands.</summary>
    Instant,

    /// <summary>Acts after <see cref="Touch.LongPressMs"/>, which no stray touch lasts.</summary>
    LongPress,

    /// <summary>Moves the machine while it is held.</summary>
    Jog,
}

/// <summary>A key on the glass. Its id is the same in every frame and language.</summary>
internal sealed record Key(string Id, Rect Box, string Label, string? Icon = null, Action? Act = null)
{
    /// <summary>20 mm on a 7-inch display, for keys used at work.</summary>
    public const double WorkingPx = 105;

    public KeyAction Action { get; init; }

    /// <summary>The bit of a jog key's motion.</summary>
    public int Motion { get; init; }

    /// <summary>The value that the key shows and changes.</summary>
    public Reading? Value { get; init; }

    /// <summary>A second line under the label.</summary>
    public string Note { get; init; } = "";

    public bool IsSelected { get; init; }

    public Severity Severity { get; init; }

    /// <summary>Null if the key works. Otherwise it is dimmed, and a touch shows this sentence, unless that is empty.</summary>
    public string? Refusal { get; init; }
}
