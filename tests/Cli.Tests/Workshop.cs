using System.Text.Json;

namespace AttachmentController.Cli.Tests;

internal sealed record Outcome(int Code, string Out, string Error)
{
    public JsonElement Json => JsonElement.Parse(Out);
}

/// <summary>A scratch folder, and attachctl run in this process.</summary>
internal sealed class Workshop : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("attachctl-").FullName;

    public static Outcome Run(params string[] args)
    {
        using StringWriter output = new(), error = new();
        return new Outcome(CommandLine.Run(args, new Terminal(output, error)), output.ToString(), error.ToString());
    }

    public string PathOf(string name) => Path.Combine(Folder, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
