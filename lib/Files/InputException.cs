namespace AttachmentController.Files;

/// <summary>Something that the user gave is wrong. The message says where and why, and is shown without a stack trace.</summary>
internal sealed class InputException(string message) : Exception(message);

/// <summary>A place in a user's input: a file and its line, or a command-line option.</summary>
internal readonly record struct Place(string Source, int Line = 0)
{
    public InputException Error(string cause) => new($"{this}: {cause}");

    public override string ToString() => Line > 0 ? $"{Source}:{Line}" : Source;
}
