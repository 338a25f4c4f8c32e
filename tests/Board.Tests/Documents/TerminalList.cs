using System.Globalization;
using AttachmentController.Bench;
using AttachmentController.Bench.Chips;
using AttachmentController.Bench.Targets;
using AttachmentController.Control;

namespace AttachmentController.Board.Tests.Documents;

/// <summary>One attachment's wiring, from the firmware's signal tables and the stop loop that its scenarios run on.</summary>
internal sealed class TerminalList(Terminals terminals)
{
    private readonly Definition _definition = terminals.Definition;

    public static string Page(Definition definition)
    {
        using var rig = new Rig(new RigSetup(definition.NewProfile()));
        return new TerminalList(rig.Terminals).Page();
    }

    private static string Scaled(int value, int decimals) => (value / Math.Pow(10, decimals)).ToString(CultureInfo.InvariantCulture);

    private static string Listed(IEnumerable<string> items) => string.Join(", ", items);

    private static string Section(string title, string[] headings, IEnumerable<string> rows) =>
        rows.Any() ? $"\n## {title}\n\n{Markdown.Table(headings, rows)}\n" : "";

    public static string Span(SensorEntry sensor) => $"{Scaled(sensor.Low, sensor.Decimals)} to {Scaled(sensor.High, sensor.Decimals)} {sensor.Unit}";

    private static string Sensor(SensorEntry sensor) => Markdown.Row(
        $"A{sensor.Index}",
        $"`{sensor.Name}`",
        Span(sensor),
        sensor.Kind == SensorKind.Current ? "4 to 20 mA, from +12" : "0.5 to 4.5 V, from +5",
        sensor.Kind == SensorKind.Current
            ? $"{InputConditioning.ShuntOhm} Ω to 0V"
            : $"{InputConditioning.SignalUpperOhm / 1000} kΩ in series, {InputConditioning.SignalLowerOhm / 1000} kΩ to 0V",
        sensor.Text);

    private string Page() => $"""
        # {_definition.Title}: terminals

        {Markdown.Generated}
        The [drawings](../README.md#drawings) show each kind of terminal, and [the machine's page](../../docs/machines/{_definition.Name}.md) its controls.

        ## Links in the plug

        {Markdown.Table(["From", "To", "Why"], Links())}

        """
        + Section("Contacts", ["Terminal", "Signal", "Fed from", "Also", "What"], _definition.Contacts.OfType<ContactEntry>().Where(IsWired).Select(Contact))
        + Section("Sensors", ["Terminal", "Signal", "Span", "Kind", "In the plug", "What"], _definition.Sensors.OfType<SensorEntry>().Select(Sensor))
        + Section("Pulses", ["Terminal", "Signal", "What"], _definition.Counters.OfType<CounterEntry>().Select(Counter))
        + Section("Outputs", ["Terminal", "Signal", "Kind", "Returns to", "Cut by", "What"], _definition.Outputs.OfType<OutputEntry>().Select(Output));

    private IEnumerable<string> Links()
    {
        var plug = Enumerable.Range(0, 32).Where(bit => (CodingPlug.ContactsOf(_definition.Id) >> bit & 1) != 0);
        yield return Markdown.Row("+12", Listed(plug.Select(bit => $"I{bit}")), $"Coding plug: attachment {_definition.Id}");
        foreach (var (from, to, kind) in ((string, string, ContactKind)[])[("I0", "LA", ContactKind.ChainA), ("I1", "LB", ContactKind.ChainB)])
        {
            var guards = _definition.Contacts.OfType<ContactEntry>().Where(contact => contact.Kind == kind && IsGuard(contact)).ToList();
            yield return Markdown.Row(from, to,
                guards.Count == 0 ? "Stop loop" : $"Stop loop, through the guard relays of {Listed(guards.Select(g => $"`{g.Name}`"))}");
        }

        foreach (var outputs in _definition.Outputs.OfType<OutputEntry>().GroupBy(output => output.IsBehindRelay))
        {
            var loads = string.Join(" and ", outputs.Select(output => output.IsCoil ? "Coils" : "PTO-stop relays").Distinct());
            var why = outputs.Key ? $"{loads}, behind the safety relay" : "Loads that work while the machine is stopped";
            yield return Markdown.Row(outputs.Key ? "VP" : "VA", Listed(outputs.Select(output => $"S{output.Index}")), why);
        }
    }

    private bool IsWired(ContactEntry contact) => terminals.Contacts[contact.Index] is not null;

    private bool IsGuard(ContactEntry contact) =>
        terminals.StopLoop.Contains(terminals.Contacts[contact.Index]) && 1 << contact.Index > CommonContact.EmergencyStopB;

    private string Contact(ContactEntry contact)
    {
        var feed = contact.Kind switch { ContactKind.ChainA => "FA", ContactKind.ChainB => "FB", _ => "+12" };
        var cuts = _definition.Outputs.OfType<OutputEntry>().Where(output => (output.CutBy >> contact.Index & 1) != 0)
            .Select(output => $"cuts Q{output.Index}");
        return Markdown.Row($"I{contact.Index}", $"`{contact.Name}`", feed, Listed(IsGuard(contact) ? ["guard relay", .. cuts] : cuts), contact.Text);
    }

    private string Counter(CounterEntry counter)
    {
        var input = PulseInputs.FirstOf(_definition, counter.Index);
        return Markdown.Row(counter.IsQuadrature ? $"P{input} (A), P{input + 1} (B)" : $"P{input}", $"`{counter.Name}`", counter.Text);
    }

    private string Output(OutputEntry output)
    {
        var axis = terminals.AxisOfOutput[output.Index];
        var cutBy = _definition.Contacts.OfType<ContactEntry>().Where(contact => (output.CutBy >> contact.Index & 1) != 0);
        return Markdown.Row(
            $"Q{output.Index}",
            $"`{output.Name}`",
            axis >= 0 ? "Proportional coil" : output.IsCoil ? "On/off coil" : "Other load",
            axis >= 0 ? $"R{axis}" : "0V",
            Listed(cutBy.Select(contact => $"`{contact.Name}`")),
            output.Text);
    }
}
