using System.Text.Json;
using System.Text.Json.Serialization;
using AttachmentController.Files;
using Spectre.Console;

namespace AttachmentController.Cli;

/// <summary>Where commands write. Text is never read as markup, so a user's names stay as typed.</summary>
internal sealed class Terminal
{
    // A pipe has no width, and a script should not have to join wrapped lines.
    private const int PipeWidth = 200;

    private static readonly JsonSerializerOptions JsonOptions = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        WriteIndented = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    public Terminal(TextWriter output, TextWriter error, bool isInteractive = false)
    {
        (Out, Error, IsInteractive) = (output, error, isInteractive);
        Console = isInteractive ? AnsiConsole.Console : AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(output),
            Ansi = AnsiSupport.No,
            Interactive = InteractionSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        if (!isInteractive) Console.Profile.Width = PipeWidth;
    }

    public TextWriter Out { get; }

    public TextWriter Error { get; }

    public bool IsInteractive { get; }

    public IAnsiConsole Console { get; }

    /// <summary>Without the control characters by which a file could steer the terminal.</summary>
    private static string Plain(string text) => string.Concat(text.Select(letter => char.IsControl(letter) && letter != '\n' ? ' ' : letter));

    public void Line(string text = "") => Out.WriteLine(Plain(text));

    public void Complain(string cause)
    {
        try
        {
            Error.WriteLine($"error: {Plain(cause)}");
        }
        catch (IOException)
        {
            // The messages go to the disk that is full. The exit code still tells.
        }
    }

    /// <summary>A line that starts with a verdict, in its colour.</summary>
    public void Verdict(string word, string text)
    {
        Console.Write(new Text(word.PadRight(9), StyleOf(word)));
        Line(text);
    }

    public void Json(object document) => Out.WriteLine(JsonSerializer.Serialize(document, JsonOptions));

    /// <summary>A heading that starts with # is that of a column of numbers.</summary>
    public void Table(string[] headings, IEnumerable<object[]> rows)
    {
        var table = new Table().Border(TableBorder.Simple);
        foreach (var heading in headings)
        {
            table.AddColumn(new TableColumn(new Text(heading.TrimStart('#'))) { Alignment = heading.StartsWith('#') ? Justify.Right : Justify.Left });
        }

        foreach (var row in rows)
        {
            table.AddRow(row.Select(cell => cell is double number ? Decimals.Short(number) : Plain($"{cell}")).Select(text => new Text(text, StyleOf(text))));
        }

        Console.Write(table);
    }

    private static Style StyleOf(string word) => word switch
    {
        "pass" or "passed" => new Style(Color.Green),
        "advisory" or "derated" or "skipped" => new Style(Color.Yellow),
        "fail" or "failed" => new Style(Color.Red, decoration: Decoration.Bold),
        _ => Style.Plain,
    };
}
