using System.Text.RegularExpressions;
using AttachmentController.Files;
using AttachmentController.Plant.World;

namespace AttachmentController.Bench.Scenarios;

/// <summary>Reads what follows a line's keyword, word by word, and says what was expected where that fails.</summary>
internal sealed partial class Words(Line line)
{
    private const int MaxWords = 200;

    private readonly string[] _words = Tokens(line);
    private int _next;

    public Line Line => line;

    public Place Place => line.Place;

    public bool AtEnd => _next == _words.Length;

    /// <summary>The next word, in lower case; empty at the end of the line.</summary>
    public string Peek => AtEnd ? "" : _words[_next];

    public bool Take(string word)
    {
        if (Peek != word) return false;
        _next++;
        return true;
    }

    public string Next(string what) => AtEnd ? throw Place.Error($"{what} is missing at the end of '{line}'.") : _words[_next++];

    public void Expect(string word)
    {
        if (!Take(word)) throw Place.Error(AtEnd ? $"'{word}' is missing at the end of '{line}'." : $"expected '{word}', not '{Peek}'.");
    }

    public T Pick<T>(IEnumerable<T> items, Func<T, string> nameOf, string what) => Spelling.Pick(Next($"the {what}"), items, nameOf, what, Place);

    public double Number(string what)
    {
        var sign = Take("-") ? -1 : 1;
        if (sign > 0) Take("+");
        return sign * Decimals.Parse(Next(what), Place);
    }

    public double Number(string what, double min, double max)
    {
        var value = Number(what);
        return value >= min && value <= max
            ? value
            : throw Place.Error($"{what} = {Decimals.Exact(value)} is out of range. It must be from {Decimals.Exact(min)} to {Decimals.Exact(max)}.");
    }

    public int Whole(string what, int min, int max)
    {
        var value = Number(what, min, max);
        return double.IsInteger(value) ? (int)value : throw Place.Error($"{what} must be a whole number.");
    }

    public double TimeMs()
    {
        var time = Number("the time", 0, 1e9);
        if (AtEnd) throw Place.Error("the time needs a unit: ms, s or min.");
        return time * Pick([("ms", 1), ("s", 1000), ("min", 60_000)], unit => unit.Item1, "unit of time").Item2;
    }

    public double ValueOf(Knob knob)
    {
        Take("=");
        return knob.Words.Count == 0 ? Number(knob.Name, knob.Min, knob.Max) : Pick(knob.Words.Index(), word => word.Item, $"value of {knob.Name}").Index;
    }

    public void End()
    {
        if (!AtEnd) throw Place.Error($"'{Peek}' is not understood in '{line}'.");
    }

    private static string[] Tokens(Line line)
    {
        var words = Token().Matches(line.Rest.ToLowerInvariant()).Take(MaxWords + 1).Select(match => match.Value).ToArray();
        return words.Length <= MaxWords ? words : throw line.Place.Error($"a line may have {MaxWords} words at most.");
    }

    [GeneratedRegex(@"[.,]?\d[\d.,]*(e[+-]?\d+)?(?![\w]*_)|\w[\w.]*|[<>!=]=|\+-|\S")]
    private static partial Regex Token();
}
