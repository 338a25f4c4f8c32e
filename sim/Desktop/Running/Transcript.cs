using AttachmentController.Bench;
using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Control;
using AttachmentController.Files;
using AttachmentController.Link;
using AttachmentController.Plant.World;

namespace AttachmentController.Desktop.Running;

/// <summary>
/// All that is done to a rig, as the statements of a scenario. It watches the controls and settings themselves,
/// so it does not matter whether a key, the mouse or the work cycle moved them.
/// </summary>
internal sealed class Transcript
{
    /// <summary>The panel's traffic is part of the run, so a replay plugs it in at the same moment.</summary>
    public const string FirstStatement = "panel connect";

    private readonly Opening _opening;
    private readonly Rig _rig;
    private readonly List<string> _lines = [];
    private readonly bool[] _pressed;
    private readonly double[] _values;
    private long _writtenMs;
    private int _jog;

    public Transcript(Opening opening, Rig rig, ControllerLink link)
    {
        (_opening, _rig, _writtenMs) = (opening, rig, rig.TimeMs);
        _pressed = new bool[rig.Machine.Buttons.Count];
        _values = new double[rig.Machine.Knobs.Count];
        IgnoreChanges();
        foreach (var (index, happening) in rig.Machine.Happenings.Index().ToList())
        {
            rig.Machine.Happenings[index] = happening with { Happen = () => Do($"do {happening.Name}", happening.Happen) };
        }

        link.JogAsked += NoteJog;
        link.CommandAsked += NoteCommand;
        link.SettingsAsked += settings => NoteSettings(link.View.Settings, settings);
    }

    public event Action<string>? Added;

    public static string ValueOf(Knob knob, double value) => knob.Words.Count > 0 ? knob.Words[(int)value] : Decimals.Exact(value);

    public void Do(string statement, Action act)
    {
        Note(statement);
        act();
        IgnoreChanges();
    }

    /// <summary>Writes down the controls and settings that have moved.</summary>
    public void NoteChanges()
    {
        var (buttons, knobs) = (_rig.Machine.Buttons, _rig.Machine.Knobs);
        for (var i = 0; i < _pressed.Length; i++)
        {
            if (buttons[i].IsPressed != _pressed[i]) Add($"{(_pressed[i] ? "release" : "press")} {buttons[i].Name}");
            _pressed[i] = buttons[i].IsPressed;
        }

        for (var i = 0; i < _values.Length; i++)
        {
            if (knobs[i].Value != _values[i]) Add($"set {knobs[i].Name} {ValueOf(knobs[i], knobs[i].Value)}");
            _values[i] = knobs[i].Value;
        }
    }

    /// <summary>What the plant does by itself, such as dropping the PTO, it will do again in a replay.</summary>
    public void IgnoreChanges()
    {
        for (var i = 0; i < _values.Length; i++) _values[i] = _rig.Machine.Knobs[i].Value;
    }

    /// <summary>It ends by expecting the present state, so that it fails when a later change makes the machine behave otherwise.</summary>
    public string ToScenario(IEnumerable<Hazard> hazards)
    {
        NoteChanges();
        var plotted = _rig.Machine.Plots.SelectMany(plot => plot.Probes).ToHashSet();
        string[] lines =
        [
            $"format {Scenario.Format}",
            .. _opening.Heading,
            "",
            .. hazards.Select(hazard => $"allow {hazard.Name}  # It occurred. Without this line the scenario fails there."),
            FirstStatement,
            .. _lines,
            .. Wait(),
            "",
            .. _rig.Probes.Where(probe => plotted.Contains(probe.Name)).Select(Expectation),
            "",
        ];
        return string.Join('\n', lines);
    }

    private static string Expectation(Probe probe) =>
        $"expect {probe.Name} = {Decimals.Short(probe.Read())} +- {Decimals.Short(Math.Round(Math.Abs(probe.Read()) / 100 + 0.01, 2))}";

    private void NoteJog(int motion)
    {
        if (motion != _jog) Note(motion == 0 ? "panel release" : $"panel hold {_rig.Definition.Motions[int.Log2(motion)]!.Name}");
        _jog = motion;
    }

    private void NoteCommand(Command command, int index, int value) => Note(command switch
    {
        Command.Stop => "panel stop",
        Command.RequestRecovery => "panel recover nowait",
        Command.EndRecovery => "panel end_recovery nowait",
        Command.SetRetained when _rig.Definition.Retained[index] is { } entry =>
            $"panel store {entry.Name} {Decimals.Exact(value / Math.Pow(10, entry.Decimals))} nowait",
        _ => $"# The panel sent {command}, for which there is no statement.",
    });

    private void NoteSettings(MachineSettings? before, MachineSettings after) =>
        Note(after.Profile.Parameters().Where(parameter => parameter.Raw != before?.Profile.ById(parameter.Id)?.Raw).ToList() is [var changed]
            ? $"panel set {changed.Key} {Decimals.Exact(changed.Value)} nowait"
            : "# The panel wrote a calibration, for which there is no statement.");

    private void Note(string statement)
    {
        NoteChanges();
        Add(statement);
    }

    private void Add(string statement)
    {
        _lines.AddRange([.. Wait(), statement]);
        _writtenMs = _rig.TimeMs;
        Added?.Invoke(statement);
    }

    private string[] Wait() => _rig.TimeMs > _writtenMs ? [$"wait {Decimals.Exact((_rig.TimeMs - _writtenMs) / 1000.0)} s"] : [];
}
