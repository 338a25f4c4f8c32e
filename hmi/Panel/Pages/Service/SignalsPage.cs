using AttachmentController.Control;
using AttachmentController.Link;
using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Pages.Service;

/// <summary>Every input and output as the controller sees it, with the name that it has in the wiring tables.</summary>
internal sealed class SignalsPage(Session session) : MachinePage(session)
{
    private readonly Pager _pager = new();
    private bool _showsOutputs;

    public override string Title => Words["signals.title"];

    public override string Corner => _pager.Position;

    protected override void Paint(Painter p, Rect area, Report report)
    {
        p.Key(new Key("inputs", Pager.Place(area, 0), Words["signals.inputs"], Icons.Inwards, () => Choose(false))
        { IsSelected = !_showsOutputs });
        p.Key(new Key("outputs", Pager.Place(area, 1), Words["signals.outputs"], Icons.Outwards, () => Choose(true))
        { IsSelected = _showsOutputs });
        Signal[] signals = [.. _showsOutputs ? Outputs(report, Session.View.Signals) : Inputs(report, Session.View)];
        _pager.Rows(p, area, Pager.ListOf(area), signals, 7, (signal, row) =>
        {
            p.Text(Words.Of(report.Definition, signal.Table, signal.Row).Text, row.Inset(right: 124).Band(2, 22), Font.Body);
            p.Text(signal.Row.Name + signal.Detail, row.Inset(right: 124).Band(24, 18), Font.Label, p.Colours.Muted);
            p.RightAligned(signal.Value, row.RightPart(120).Inset(right: signal.IsOn == null ? 0 : 28), Font.Strong with { IsTabular = true });
            if (signal.IsOn is { } isOn)
            {
                p.Circle(new Point(row.Right - 10, row.Center.Y), 8, isOn ? p.Colours.Ink : null, isOn ? p.Colours.Ink : p.Colours.Rule);
            }
        });
    }

    private void Choose(bool showsOutputs)
    {
        _showsOutputs = showsOutputs;
        _pager.Rewind();
    }

    private IEnumerable<Signal> Inputs(Report report, ControllerView view)
    {
        foreach (SensorEntry sensor in report.Definition.Sensors.OfType<SensorEntry>())
        {
            string value = report.HasFailed(sensor) ? Words["signals.failed"] : Words.Scaled(sensor,
                view.Signals?.SensorValues[sensor.Index]).ToString();
            yield return new(Table.Sensor, sensor, value,
                Detail: $" · {SensorPage.Level(Words, sensor, view.Signals?.SensorCounts[sensor.Index])}");
        }

        foreach (CounterEntry counter in report.Definition.Counters.OfType<CounterEntry>())
        {
            yield return new(Table.Counter, counter, Words.Number(view.Meters?.PulseCounts[counter.Index] ?? double.NaN).Digits);
        }

        foreach (ContactEntry contact in report.Definition.Contacts.OfType<ContactEntry>())
        {
            bool isClosed = report.IsClosed(contact.Name);
            yield return new(Table.Contact, contact, Words[isClosed ? "signals.closed" : "signals.open"], isClosed);
        }
    }

    private IEnumerable<Signal> Outputs(Report report, Signals? signals)
    {
        foreach (OutputEntry output in report.Definition.Outputs.OfType<OutputEntry>())
        {
            bool isOn = report.IsOn(output.Name);
            yield return new(Table.Output, output, Words[isOn ? "signals.on" : "signals.off"], isOn);
        }

        foreach (AxisEntry axis in report.Definition.Axes.OfType<AxisEntry>())
        {
            yield return new(Table.Axis, axis, Words.Number(signals?.DutyPermille[axis.Index] / 10.0 ?? double.NaN, "%", 1).ToString());
        }
    }

    private sealed record Signal(Table Table, Entry Row, string Value, bool? IsOn = null, string Detail = "");
}
