using System.Net;
using AttachmentController.Files;

namespace AttachmentController.Bench.Reports;

/// <summary>A piece of a page. It is made only by <see cref="Of"/>, which escapes every value that is not itself a piece.</summary>
internal readonly struct Html
{
    private readonly string? _markup;

    private Html(string markup) => _markup = markup;

    public static Html Of(FormattableString markup) =>
        new(string.Format(System.Globalization.CultureInfo.InvariantCulture, markup.Format, [.. markup.GetArguments().Select(Escape)]));

    public static Html Badge(string word, string? text = null) => Of($"<span class=\"badge {word}\">{text ?? word}</span>");

    /// <summary>A heading that starts with # is that of a column of numbers. Each cell is text, a number or a piece.</summary>
    public static Html Table(string[] headings, IEnumerable<object[]> rows)
    {
        var head = headings.Select((heading, i) => Of($"<th{Align(i)}>{heading.TrimStart('#')}</th>"));
        var body = rows.Select(row => Of($"<tr>{row.Select((cell, i) => Of($"<td{Align(i)}>{cell}</td>"))}</tr>\n"));
        return Of($"<table><thead><tr>{head}</tr></thead><tbody>\n{body}</tbody></table>\n");

        Html Align(int column) => headings[column].StartsWith('#') ? Of($" class=\"number\"") : default;
    }

    public static Html Details(string summary, Html body, bool isOpen = false) =>
        Of($"<details{(isOpen ? " open" : "")}><summary>{summary}</summary>{body}</details>\n");

    /// <summary>Writes one self-contained page: no script, and nothing to fetch.</summary>
    public static void WritePage(string path, string title, Html body)
    {
        using var style = new StreamReader(typeof(Html).Assembly.GetManifestResourceStream("report.css")!);
        AtomicFile.WriteText(path, Of($"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}</title><style>{new Html(style.ReadToEnd())}</style></head>
            <body><main><h1>{title}</h1>
            {body}</main></body></html>

            """).ToString());
    }

    public override string ToString() => _markup ?? "";

    private static string Escape(object? value) => value switch
    {
        Html piece => piece.ToString(),
        IEnumerable<Html> pieces => string.Concat(pieces),
        double number => Decimals.Short(number),
        _ => WebUtility.HtmlEncode(Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture)) ?? "",
    };
}
