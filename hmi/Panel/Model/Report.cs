using AttachmentController.Control;
using AttachmentController.Link;
using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Model;

/// <summary>What the controller last reported, looked up by the names in its tables. A name that they lack is a bug, and throws.</summary>
internal sealed class Report(ControllerView view, Definition definition, Status status, Language words)
{
    public Definition Definition => definition;

    public Status Status => status;

    public StartupCheck? Check => view.Check;

    public string Phase => definition.Phases.ElementAtOrDefault(status.Phase)?.Name ?? "";

    public Reading this[string reading] => Of(Find(definition.Readings, reading));

    public static T Find<T>(T?[] table, string name) where T : Entry =>
        Array.Find(table, entry => entry?.Name == name) ?? throw new ArgumentException($"The tables have no '{name}'.", nameof(name));

    public Reading Of(ValueEntry reading) => words.Scaled(reading, status.Readings[reading.Index]);

    /// <summary>The reading, unless a sensor that it comes from has failed: the controller then holds an old value.</summary>
    public Reading Measured(string reading, params string[] sensors) =>
        sensors.Any(sensor => HasFailed(Find(definition.Sensors, sensor))) ? this[reading] with { Value = double.NaN } : this[reading];

    public bool HasFailed(SensorEntry sensor) =>
        status.Faults.Any(code => code - sensor.Index is CommonFault.SensorLow or CommonFault.SensorHigh or CommonFault.SensorErratic);

    public Reading Retained(string name) => Retained(Find(definition.Retained, name));

    public Reading Retained(RetainedEntry entry) => words.Scaled(entry, view.Meters?.Retained[entry.Index]);

    /// <summary>A value of the profile that the controller holds.</summary>
    public Reading Setting(string key, string unit) => words.Number(view.Settings?.Profile.Find(key)?.Value ?? double.NaN, unit, 2).Trimmed();

    public bool Is(string flag) => this[flag].Value != 0;

    public bool IsClosed(string contact) => (status.Contacts >> Find(definition.Contacts, contact).Index & 1) != 0;

    public bool IsOn(string output) => (status.Outputs >> Find(definition.Outputs, output).Index & 1) != 0;

    /// <summary>The worst of these faults that is active.</summary>
    public Severity SeverityOf(params string[] faults) => faults
        .Select(name => Find(definition.Faults, name))
        .Max(fault => status.Faults.Contains(fault.Index) ? Alarms.SeverityOf(fault) : Severity.Normal);
}
