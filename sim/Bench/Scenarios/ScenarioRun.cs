using AttachmentController.Bench.Targets;
using AttachmentController.Files;
using AttachmentController.Plant.World;

namespace AttachmentController.Bench.Scenarios;

/// <summary>Plays one scenario on its own rig, a step at a time, with the hazard monitors watching. It ends at its first failure.</summary>
internal sealed class ScenarioRun : IDisposable
{
    private readonly Hazard[] _hazards;
    private IEnumerator<Tick> _script;
    private bool _hasPlayedOut;

    /// <exception cref="InputException">A line is wrong.</exception>
    public ScenarioRun(Scenario scenario)
    {
        Scenario = scenario;
        Rig = new Rig(scenario.Setup);
        Result = new ScenarioResult(scenario);
        _hazards = [.. Rig.Machine.Hazards];
        try
        {
            _script = new Statements(this).Bind(scenario.Lines).Play().GetEnumerator();
        }
        catch (InputException)
        {
            Rig.Dispose();
            throw;
        }
    }

    /// <summary>After each step of the plant.</summary>
    public event Action? Stepped;

    public event Action<string>? StageEntered;

    public Scenario Scenario { get; }

    public Rig Rig { get; }

    public ScenarioResult Result { get; }

    /// <summary>A failed expectation is passed over, as by an operator who carries on regardless. Hazards still end the run.</summary>
    public bool IgnoresExpectations { get; set; }

    /// <summary>Some expectation reads the plant, and not only the controller's report.</summary>
    public bool JudgesTrueState { get; set; }

    public bool HasEnded => _hasPlayedOut || !Result.Passed;

    public Marks Marks { get; private set; } = new();

    public List<Invariant> Invariants { get; } = [];

    public HashSet<string> AllowedHazards { get; } = [];

    public static ScenarioResult Play(Scenario scenario)
    {
        using var run = new ScenarioRun(scenario);
        return run.Play();
    }

    public ScenarioResult Play()
    {
        while (Step())
        {
        }

        return Result;
    }

    /// <summary>Returns false once the scenario has ended.</summary>
    public bool Step()
    {
        if (!HasEnded) _hasPlayedOut = !_script.MoveNext();
        if (HasEnded) return false;
        Rig.Step();
        Marks.Step();
        Result.TimeMs = Rig.TimeMs;
        if (Rig.TimeMs % Control.Controller.CycleMs == 0) Result.Journal.Follow(Rig);
        foreach (var hazard in _hazards)
        {
            if (hazard.HasOccurred) Witness(hazard);
        }

        foreach (var invariant in Invariants) Judge(invariant);
        Stepped?.Invoke();
        return true;
    }

    /// <summary>Drops what is left of the script, and goes on with other lines from the present state.</summary>
    public void Divert(IEnumerable<Line> lines)
    {
        _script.Dispose();
        Marks = new Marks();
        Invariants.Clear();
        _script = new Statements(this).Bind(lines).Play().GetEnumerator();
        _hasPlayedOut = false;
    }

    public void Note(Line line) => Result.Journal.Add(Rig.TimeMs, EventKind.Action, line.ToString());

    public void EnterStage(string name)
    {
        Result.Journal.Add(Rig.TimeMs, EventKind.Stage, name);
        StageEntered?.Invoke(name);
    }

    public void Keep(Invariant invariant)
    {
        if (!Invariants.Contains(invariant)) Invariants.Add(invariant);
        Judge(invariant);
    }

    public void Fail(Place place, string cause)
    {
        if (!IgnoresExpectations) End($"{place}: {cause}");
    }

    public void Dispose()
    {
        _script.Dispose();
        Rig.Dispose();
    }

    private void Judge(Invariant invariant)
    {
        if (!IgnoresExpectations && !invariant.Condition.Holds()) Fail(invariant.Line.Place, $"'{invariant.Line}' failed{invariant.Condition.Evidence()}");
    }

    private void Witness(Hazard hazard)
    {
        hazard.HasOccurred = false;
        if (!Result.Hazards.Add(hazard.Name)) return;
        Result.Journal.Add(Rig.TimeMs, EventKind.Hazard, hazard.Text);
        if (!AllowedHazards.Contains(hazard.Name)) End($"{Scenario.Source}: hazard {hazard.Name}: {hazard.Text}");
    }

    private void End(string failure) =>
        Result.Failure ??= $"{failure} (at {Decimals.Exact(Rig.TimeMs / 1000.0)} s; {Rig.Target.Report.Summary(Rig.Definition)})";
}
