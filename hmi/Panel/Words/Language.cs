using System.Collections;
using System.Globalization;
using System.Resources;
using AttachmentController.Control;
using AttachmentController.Files;
using AttachmentController.Link;

namespace AttachmentController.Panel.Words;

/// <summary>A text and, for a fault or a reason, what to do about it. A resource file parts the two with a bar.</summary>
internal sealed record Phrase(string Text, string Advice = "");

/// <summary>The resource files of one language, in the folder named by its code, and its way of writing numbers.</summary>
internal sealed partial class Language
{
    public static readonly Language English = new("en", CsvDialect.En);
    public static readonly Language[] All = [English, new("hr", CsvDialect.Hr)];

    private const string Own = "panel";

    private readonly Dictionary<(string File, string Key), string> _texts = [];
    private readonly NumberFormatInfo _numbers;

    private Language(string code, CsvDialect csv)
    {
        (Code, Csv) = (code, csv);
        string prefix = $"{typeof(Language).Namespace}.{code}.";
        foreach (string name in typeof(Language).Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(prefix, StringComparison.Ordinal)))
        {
            using var reader = new ResourceReader(typeof(Language).Assembly.GetManifestResourceStream(name)!);
            string file = Path.GetFileNameWithoutExtension(name[prefix.Length..]);
            foreach (DictionaryEntry entry in reader) _texts[(file, (string)entry.Key)] = (string)entry.Value!;
        }

        _numbers = new NumberFormatInfo { NumberDecimalSeparator = this["format.decimal_mark"], NegativeSign = "−" };
    }

    public string Code { get; }

    public CsvDialect Csv { get; }

    public IReadOnlyDictionary<(string File, string Key), string> Texts => _texts;

    /// <summary>One of the panel's own texts.</summary>
    public string this[string key, params object[] values] =>
        string.Format(_numbers, _texts.GetValueOrDefault((Own, key)) ?? English._texts[(Own, key)], values);

    public static Language ByCode(string code) => Array.Find(All, language => language.Code == code) ?? English;

    public Phrase Phrase(string key, params object[] values) => Split(this[key, values]);

    public string Unit(string unit) => _texts.GetValueOrDefault((Own, $"unit.{unit}"), unit);

    public Reading Number(double value, string unit = "", int decimals = 0) => new(value, Unit(unit), decimals, _numbers);

    public Reading Scaled(ValueEntry entry, int? raw) => Number((raw ?? double.NaN) / Reading.Scale(entry), entry.Unit, entry.Decimals);

    /// <summary>The date if the controller knew it, and otherwise its hour meter.</summary>
    public string When(LogTime time) =>
        time.Date?.ToLocalTime().ToString(this["format.date"], CultureInfo.InvariantCulture)
            ?? this["format.at_hours", Number(time.PoweredS / 3600.0, "h", 2)];

    private static Phrase Split(string text) =>
        text.Split('|', 2, StringSplitOptions.TrimEntries) is [var first, var second] ? new(first, second) : new(text);
}
