using AttachmentController.Files;

namespace AttachmentController.Bench.Scenarios;

/// <summary>One line of a scenario, without its comment. A <c>repeat</c> or <c>procedure</c> holds the lines up to its <c>end</c>.</summary>
internal sealed record Line(Place Place, string Keyword, string Rest)
{
    public const int MaxNesting = 16;

    public List<Line> Body { get; } = [];

    public static List<Line> Split(string text, string source)
    {
        var top = new Line(new Place(source), "", "");
        var open = new Stack<Line>([top]);
        var number = 0;
        foreach (var raw in text.Split('\n'))
        {
            number++;
            var words = raw.Split('#')[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words.Length == 0) continue;
            var line = new Line(new Place(source, number), words[0].ToLowerInvariant(), string.Join(' ', words[1..]));
            if (line is { Keyword: "end", Rest: "" })
            {
                if (open.Count == 1) throw line.Place.Error("this 'end' closes no 'repeat' or 'procedure'.");
                open.Pop();
                continue;
            }

            open.Peek().Body.Add(line);
            if (line.Keyword is "repeat" or "procedure") open.Push(line);
            if (open.Count > MaxNesting + 1) throw line.Place.Error($"blocks are nested more than {MaxNesting} deep.");
        }

        return open.Count == 1 ? top.Body : throw open.Peek().Place.Error($"this '{open.Peek().Keyword}' has no 'end'.");
    }

    public override string ToString() => $"{Keyword} {Rest}".TrimEnd();
}
