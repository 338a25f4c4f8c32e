using AttachmentController.Bench;
using AttachmentController.Bench.Link;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Link;
using AttachmentController.Plant;
using AttachmentController.Plant.World;

namespace AttachmentController.Desktop.Running;

/// <summary>One machine from power-up, worked by a person or by its work cycle. It has no clock: time passes in <see cref="Step"/>.</summary>
internal sealed class Simulation : IDisposable
{
    private const string Source = "the simulator";

    private readonly ScenarioRun _run;
    private IEnumerator<Tick>? _show;

    public Simulation(Opening opening)
    {
        var idle = $"wait {Statements.LongestHours * 60 - 1} min";
        _run = new ScenarioRun(Scenario.Parse(string.Join('\n', [.. opening.Heading, idle]), Source).Single()) { IgnoresExpectations = true };
        _run.AllowedHazards.UnionWith(Machine.Hazards.Select(hazard => hazard.Name));
        _run.StageEntered += stage => Stage = stage;
        foreach (var _ in new Statements(_run).Bind(Line.Split(Transcript.FirstStatement, Source)).Play()) _run.Step();

        Link = SerialLine.Of(Rig).Panel;
        History = new History(Rig);
        Transcript = new Transcript(opening, Rig, Link);
        Transcript.Added += statement =>
        {
            if (IsShowing) return;
            Journal.Add(Rig.TimeMs, EventKind.Action, statement);
            HandActions++;
        };
    }

    public Rig Rig => _run.Rig;

    public Machine Machine => Rig.Machine;

    public ControllerLink Link { get; }

    public History History { get; }

    public Transcript Transcript { get; }

    public Journal Journal => _run.Result.Journal;

    /// <summary>When each hazard first occurred.</summary>
    public OrderedDictionary<Hazard, long> Hazards { get; } = [];

    /// <summary>The failure of each broken part.</summary>
    public OrderedDictionary<Part, FailureKind> Broken { get; } = [];

    /// <summary>How many statements of the transcript a person caused, and not the work cycle.</summary>
    public int HandActions { get; private set; }

    /// <summary>How many of those are in a saved file.</summary>
    public int SavedActions { get; set; }

    public bool IsShowing => _show is not null;

    /// <summary>The title of the work cycle, if it has been started.</summary>
    public string ShowTitle { get; private set; } = "";

    public string Stage { get; private set; } = "start";

    /// <summary>Passes one step of the plant. Returns false once the run is as long as a scenario may be.</summary>
    public bool Step()
    {
        var hasShowEnded = _show?.MoveNext() == false;
        Transcript.NoteChanges();
        if (hasShowEnded) _show = null;
        if (!_run.Step()) return false;
        Transcript.IgnoreChanges();
        History.Step();
        foreach (var hazard in Machine.Hazards)
        {
            if (hazard.IsPresent) Hazards.TryAdd(hazard, Rig.TimeMs);
        }

        return true;
    }

    public void Show(Scenario cycle)
    {
        ShowTitle = cycle.Title;
        _show = new Statements(_run).Bind(cycle.Lines).Play().GetEnumerator();
    }

    /// <summary>The work cycle lets go of the controls, and leaves the machine as it is.</summary>
    public void EndShow()
    {
        if (_show is null) return;
        _show.Dispose();
        _show = null;
        foreach (var button in Machine.Buttons.Where(button => button.Kind != ButtonKind.Stop)) button.IsPressed = false;
    }

    public void Break(Part part, FailureKind failure)
    {
        if (Broken.ContainsKey(part)) Repair(part);
        Transcript.Do($"inject {part.Name} {failure.Name}", () => failure.Begin(failure.UsualSize));
        Broken[part] = failure;
    }

    public void Repair(Part part)
    {
        Transcript.Do($"repair {part.Name}", part.Repair);
        Broken.Remove(part);
    }

    public string ToScenario() => Transcript.ToScenario(Hazards.Keys);

    public void Dispose()
    {
        _show?.Dispose();
        _run.Dispose();
    }
}
