using System.CommandLine;
using AttachmentController.Bench;
using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Control;
using AttachmentController.Files;
using AttachmentController.Plant.World;

namespace AttachmentController.Cli.Commands;

internal sealed class NamesCommand : Verb
{
    private readonly Terminal _terminal;
    private readonly Argument<string?> _profile = ProfileArgument();

    public NamesCommand(Terminal terminal) : base("names", "List the names that a scenario can use with a machine.", "names chipper")
    {
        _terminal = terminal;
        Declare(_profile);
    }

    protected override int Execute(ParseResult parsed)
    {
        using var rig = new Rig(new RigSetup(ProfileFile.Open(parsed.GetValue(_profile)!)));
        var (machine, definition) = (rig.Machine, rig.Definition);
        List("Control (press, release, tap)", machine.Buttons.Select(button => (button.Name, button.Text)));
        List("Setting (given, set)", machine.Knobs.Select(knob => (knob.Name, $"{knob.Text} ({Choices(knob)}{(knob.IsStartOnly ? "; given only" : "")})")));
        List("Happening (do)", machine.Happenings.Select(happening => (happening.Name, happening.Text)));
        List("Probe (expect, always, measure)", rig.Probes.Select(probe => (probe.Name, probe.Text)));
        List("Output (expect)", Rows(definition.Outputs));
        List("Part (inject, repair)", rig.Parts.Select(part => (part.Name, string.Join(", ", part.Failures.Select(failure => failure.Name)))));
        List("Hazard", machine.Hazards.Select(hazard => (hazard.Name, hazard.Text)));
        List("Procedure (call)", Library.Procedures(definition.Name, null).Select(procedure => (procedure.Rest, string.Join("; ", procedure.Body))));
        List("Retained value (stored)", Rows(definition.Retained));
        List("Reading (reported)", Rows(definition.Readings));
        List("Phase", Rows(definition.Phases));
        List("Reason", Rows(definition.Reasons));
        List("Fault", Rows(definition.Faults));
        return ExitCode.Success;
    }

    private static string Choices(Knob knob) =>
        knob.Words.Count > 0
            ? string.Join(", ", knob.Words) : $"{Decimals.Exact(knob.Min)} to {Decimals.Exact(knob.Max)}, at first {Decimals.Short(knob.Value)}";

    private static IEnumerable<(string, string)> Rows(Entry?[] table) => table.OfType<Entry>().Select(entry => (entry.Name, entry.Text));

    private void List(string heading, IEnumerable<(string Name, string Text)> rows) =>
        _terminal.Table([heading, ""], rows.Select(row => new object[] { row.Name, row.Text }));
}
