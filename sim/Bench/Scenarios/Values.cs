using AttachmentController.Bench.Profiles;
using AttachmentController.Control;
using AttachmentController.Files;

namespace AttachmentController.Bench.Scenarios;

/// <summary>Reads the arithmetic of one line into functions, and remembers what they read so that a failure can show it.</summary>
internal sealed class Values(Words words, ScenarioRun run)
{
    private readonly List<(string Name, Func<double> Read)> _named = [];

    public bool ReadsTrueState { get; private set; }

    public bool ReadsReport { get; set; }

    /// <summary>What a name stands for, and whether that is the plant's state rather than a figure given to it.</summary>
    public static (string Name, Func<double> Read, bool IsState) Find(string name, ScenarioRun run, Place place)
    {
        var rig = run.Rig;
        (string Name, Func<double> Read, bool IsState)[] known =
        [
            .. rig.Probes.Select(probe => (probe.Name, probe.Read, true)),
            .. rig.Machine.Harness.Outputs.Select(port => (port.Name, new Func<double>(() => port.Current), true)),
            .. rig.Machine.Knobs.Select(knob => (knob.Name, new Func<double>(() => knob.Value), false)),
            .. rig.Design.Results().Select(result => (result.Name, new Func<double>(() => result.Value), false)),
            .. rig.Profile.Parameters().Select(parameter => (parameter.Key, new Func<double>(() => parameter.Value), false)),
            ("elapsed_s", () => run.Marks.ElapsedS, false),
        ];
        return Spelling.Pick(name, known, item => item.Name, "value", place);
    }

    public string Evidence() =>
        _named.Count == 0 ? "" : ": " + string.Join(", ", _named.DistinctBy(v => v.Name).Select(v => $"{v.Name} is {Decimals.Short(v.Read())}"));

    public Func<double> Sum()
    {
        var value = Product();
        while (words.Peek is "+" or "-")
        {
            var (left, sign, right) = (value, words.Next("") == "+" ? 1 : -1, Product());
            value = () => left() + sign * right();
        }

        return value;
    }

    private Func<double> Product()
    {
        var value = Factor();
        while (words.Peek is "*" or "/")
        {
            var (left, isProduct, right) = (value, words.Next("") == "*", Factor());
            value = isProduct ? () => left() * right() : () => left() / right();
        }

        return value;
    }

    private Func<double> Factor()
    {
        if (words.Take("-"))
        {
            var positive = Factor();
            return () => -positive();
        }

        if (words.Take("(")) return Closed(Sum());
        var word = words.Next("a value");
        if (Decimals.LooksLikeNumber(word))
        {
            var number = Decimals.Parse(word, words.Place);
            return () => number;
        }

        return words.Take("(") ? Closed(Function(word)) : Named(word);
    }

    private Func<double> Closed(Func<double> value)
    {
        words.Expect(")");
        return value;
    }

    private Func<double> Function(string typed)
    {
        var name = Spelling.Pick(typed, ["abs", "max", "min", "change", "reported", "shown"], known => known, "function", words.Place);
        if (name == "shown" && Link.PanelActions.Shown(words, run) is var shown) return Shown($"shown({shown.Name})", shown.Read);
        if (name == "reported")
        {
            var entry = words.Pick(run.Rig.Definition.Readings.OfType<ValueEntry>(), e => e.Name, "reading");
            var scale = Math.Pow(10, entry.Decimals);
            ReadsReport = true;
            return Shown($"reported({entry.Name})", () => run.Rig.Target.Report?.Reading(entry.Index) / scale ?? double.NaN);
        }

        var first = _named.Count;
        var inner = Sum();
        if (name == "abs") return () => Math.Abs(inner());
        var span = run.Marks.Track(inner);
        var label = $"{name}({(_named.Count == first + 1 ? _named[first].Name : "…")})";
        return Shown(label, name switch { "max" => () => span.Max, "min" => () => span.Min, _ => () => inner() - span.First });
    }

    private Func<double> Named(string name)
    {
        var value = Find(name, run, words.Place);
        ReadsTrueState |= value.IsState;
        return Shown(value.Name, value.Read);
    }

    private Func<double> Shown(string name, Func<double> read)
    {
        _named.Add((name, read));
        return read;
    }
}
