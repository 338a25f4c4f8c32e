using AttachmentController.Bench.Scenarios;
using AttachmentController.Control;
using AttachmentController.Sizing;

namespace AttachmentController.Bench.Campaign;

/// <summary>A moment in one stage of a script, kept as a run that is copied and never stepped.</summary>
internal sealed record Moment(Script Script, string Stage, ScenarioRun Run);

/// <summary>A built-in scenario with stages, played once without a failure to learn its timing and the faults that belong to it.</summary>
internal sealed class Script
{
    // Far enough into a stage for its motion to have begun, with most of it still to come.
    private const double IntoStage = 0.4;

    private readonly long?[] _faultAtMs = new long?[Faults.CodeCount];

    private Script(Scenario scenario)
    {
        using var run = new ScenarioRun(scenario);
        var stages = new List<(string Name, long StartMs)>();
        run.StageEntered += name => stages.Add((name, run.Rig.TimeMs));
        run.Result.Journal.FaultRaised += code => _faultAtMs[code] ??= run.Rig.TimeMs;
        Failure = run.Play().Failure;
        LengthMs = run.Rig.TimeMs;
        run.IgnoresExpectations = true;
        Demands.Play(run);
        Failure ??= run.Result.Failure;

        using var again = new ScenarioRun(scenario) { IgnoresExpectations = true };
        foreach (var (index, (name, startMs)) in stages.Index().DistinctBy(stage => stage.Item.Name))
        {
            var atMs = double.Lerp(startMs, index + 1 < stages.Count ? stages[index + 1].StartMs : LengthMs, IntoStage);
            while (again.Rig.TimeMs < atMs && again.Step())
            {
            }

            Moments.Add(new Moment(this, name, Twin.Of(again)));
        }
    }

    /// <summary>Why it does not pass even with nothing broken; null if it does.</summary>
    public string? Failure { get; }

    public long LengthMs { get; }

    public List<Moment> Moments { get; } = [];

    public static IEnumerable<Script> For(Profile profile) => Library.All()
        .Where(scenario => scenario.MachineName == profile.Name && scenario.Lines.Any(line => line.Keyword == "stage"))
        .Select(scenario => new Script(Library.BuiltIn(scenario.Source, profile).Single()));

    /// <summary>Whether a sound machine has not raised this fault by about this time, so that it is a sign of the failure.</summary>
    public bool IsSymptom(int code, long timeMs, bool isInDemands) => _faultAtMs[code] is not { } usualMs || (!isInDemands && timeMs < usualMs - 500);
}
