using AttachmentController.Control;
using AttachmentController.Link;
using AttachmentController.Sizing;

namespace AttachmentController.Panel.Words;

/// <summary>In lower case, the first part of a row's key in a resource file.</summary>
internal enum Table
{
    Contact,
    Sensor,
    Counter,
    Output,
    Axis,
    Motion,
    Fault,
    Reason,
    Phase,
    Reading,
    Retained,
    Job,
}

// The texts of the firmware's tables. They are looked for in the attachment's file, then in the common one. English is the tables' own.
internal sealed partial class Language
{
    /// <summary>A row was asked for that this language lacks, and is shown in English. The argument is its file and key.</summary>
    public event Action<string>? Missed;

    public string Title(Definition machine) => Translate(machine, "title") ?? machine.Title;

    public Phrase Of(Definition machine, Table table, Entry row)
    {
        // A lever and its coil are called after their motion.
        Entry? motion = table is Table.Contact or Table.Output ? Array.Find(machine.Motions, motion => motion?.Text == row.Text) : null;
        if (motion != null) return Of(machine, Table.Motion, motion);
        string key = $"{table.ToString().ToLowerInvariant()}.{row.Name}";
        if (Translate(machine, key) is not { } text) return new Phrase(row.Text, row.Advice);

        Phrase phrase = Split(text);
        if (phrase.Advice.Length == 0 && row.Advice.Length > 0) Missed?.Invoke($"{machine.Name}: {key} (advice)");
        return phrase;
    }

    /// <summary>The faults that every sensor and output has are made from templates, around that part's description.</summary>
    public Phrase Fault(Definition machine, int code)
    {
        if (machine.Faults.ElementAtOrDefault(code) is not { } fault) return Phrase("fault.unknown", code);
        if (code < CommonFault.SensorLow) return Of(machine, Table.Fault, fault);

        int index = code % 16;
        string Sensor() => Of(machine, Table.Sensor, machine.Sensors[index]!).Text;
        string Output() => Of(machine, Table.Output, machine.Outputs[index]!).Text;
        return (code - index) switch
        {
            CommonFault.SensorLow => Phrase("fault.sensor_low", Sensor()),
            CommonFault.SensorHigh => Phrase("fault.sensor_high", Sensor()),
            CommonFault.SensorErratic => Phrase("fault.sensor_erratic", Sensor()),
            CommonFault.OutputOpen => Phrase("fault.output_open", Output()),
            CommonFault.OutputShort => Phrase("fault.output_short", Output()),
            _ => Of(machine, Table.Fault, fault),
        };
    }

    public string Of(Definition machine, Parameter setting) => Translate(machine, $"setting.{setting.Key}") ?? setting.Description;

    /// <summary>A limit has only a name, which in English is read as words.</summary>
    public string Of(Definition machine, LimitReport limit) =>
        Translate(machine, $"limit.{limit.Name}")
            ?? (char.ToUpperInvariant(limit.Name[0]) + limit.Name[1..].Replace('_', ' ')).Replace("Pto", "PTO");

    /// <summary>A check named <c>part.mode</c> needs no line of its own if its part and its way of failing each have one.</summary>
    public string Of(Definition machine, CheckReport check)
    {
        if (check.Title.Length == 0) return check.Name;
        if (Find(machine, $"check.{check.Name}") is { } whole) return whole;
        if (check.Name.Split('.', 2) is [var part, var mode] && Find(machine, $"check.{part}") is { } what
            && Find(machine, $"mode.{mode}") is { } how)
        {
            return $"{what}, {how}";
        }

        return Translate(machine, $"check.{check.Name}") ?? check.Title;
    }

    private string? Find(Definition machine, string key) =>
        _texts.GetValueOrDefault((machine.Name, key)) ?? _texts.GetValueOrDefault(("common", key));

    private string? Translate(Definition machine, string key)
    {
        string? text = Find(machine, key);
        if (text == null && this != English) Missed?.Invoke($"{machine.Name}: {key}");
        return text;
    }
}
