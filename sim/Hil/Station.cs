using AttachmentController.Bench.Scenarios;
using AttachmentController.Bench.Targets;
using AttachmentController.Files;

namespace AttachmentController.Hil;

/// <summary>Where scenarios are played: one target, for the length of a run.</summary>
internal abstract class Station : IDisposable
{
    public const string Interrupted = "interrupted";

    /// <summary>A sentence for reports.</summary>
    public abstract string RanOn { get; }

    /// <summary>Times measured on the device, by names that end in their unit.</summary>
    public virtual OrderedDictionary<string, double> Timing => [];

    /// <summary>Why the run ended early, if it did. Nothing is played after that.</summary>
    public string? Ending { get; private set; }

    /// <summary>The reason to skip a scenario, or null.</summary>
    public string? WhyNot(Scenario scenario) => Ending is null ? Lack(scenario) : $"the run had ended: {Ending}";

    /// <summary>Touches no device yet.</summary>
    public ScenarioRun Open(Scenario scenario) => new(scenario with { Setup = scenario.Setup with { Target = Plug } });

    /// <summary>Leaves the verdict in the run's result, and the outputs off however it ends.</summary>
    public void Play(ScenarioRun run)
    {
        try
        {
            Conduct(run);
        }
        catch (BeyondTargetException beyond)
        {
            if (run.Result.Failure is null) run.Result.SkipReason = beyond.Message;
        }
        catch (Exception cause) when (cause is TargetException or OperationCanceledException)
        {
            Ending = cause is TargetException ? cause.Message : Interrupted;
            run.Result.Failure = run.Result.Failure is { } earlier
                ? $"{Ending}. Also {earlier}"
                : $"{Ending} (at {Decimals.Exact(run.Rig.TimeMs / 1000.0)} s)";
            foreach (var output in run.Rig.Machine.Harness.Outputs) output.Drive = 0;
        }
    }

    public abstract void Dispose();

    protected abstract string? Lack(Scenario scenario);

    protected abstract ITarget Plug(TargetSetup setup);

    protected abstract void Conduct(ScenarioRun run);
}

/// <summary>The virtual board. It can do everything, and play several scenarios at once.</summary>
internal sealed class VirtualStation : Station
{
    public const string Sentence = "The firmware ran on a virtual board on this computer.";

    public override string RanOn => Sentence;

    public override void Dispose()
    {
    }

    protected override string? Lack(Scenario scenario) => null;

    protected override ITarget Plug(TargetSetup setup) => new VirtualBoard(setup);

    protected override void Conduct(ScenarioRun run) => run.Play();
}
