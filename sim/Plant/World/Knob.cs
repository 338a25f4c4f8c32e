namespace AttachmentController.Plant.World;

/// <summary>A setting of the world: a number whose unit ends its name, or one of a few words.</summary>
internal sealed class Knob(string name, double value, double min, double max, string text)
{
    /// <summary>A choice that starts at its first word. Its value is the word's place in the list.</summary>
    public Knob(string name, string[] words, string text) : this(name, 0, 0, words.Length - 1, text) => Words = words;

    public string Name => name;

    public double Min => min;

    public double Max => max;

    public string Text => text;

    public IReadOnlyList<string> Words { get; } = [];

    /// <summary>Read once, by <see cref="Machine.Start"/>: a starting position, for example.</summary>
    public bool IsStartOnly { get; init; }

    public double Value { get; set; } = value;

    public int Choice => (int)Value;
}
