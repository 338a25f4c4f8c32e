using AttachmentController.Bench.Scenarios;
using AttachmentController.Control;
using AttachmentController.Plant.World;

namespace AttachmentController.Bench.Campaign;

/// <summary>One row of the FMEA.</summary>
/// <param name="Case">What was broken, and when.</param>
/// <param name="DetectedBy">The first fault that a sound machine would not have raised; null if there was none.</param>
/// <param name="DetectedAfterMs">From the failure to that fault.</param>
/// <param name="Reaction">What the controller, or failing that the hardware, did about it.</param>
/// <param name="Hazards">All that occurred, on the plant's true state.</param>
internal sealed record Finding(FaultCase Case, string? DetectedBy, long? DetectedAfterMs, string Reaction, IReadOnlyList<string> Hazards);

/// <summary>One failure of one part, at one moment of work.</summary>
internal sealed record FaultCase(Moment Moment, string Part, PartKind Kind, string Failure)
{
    // A machine that has stood this long without valve power will not move again before a reset.
    private const int SettledMs = 2000;

    // A failure can slow the work down. Beyond this the script is only running into its time-outs.
    private const int OvertimeMs = 5000;

    public string Machine => Moment.Run.Scenario.MachineName;

    public long TimeMs => Moment.Run.Rig.TimeMs;

    public Finding Play()
    {
        using var run = Twin.Of(Moment.Run);
        return Play(run);
    }

    /// <summary>Breaks the part in a run that stands at this case's moment, and lets the operator carry on regardless.</summary>
    public Finding Play(ScenarioRun run)
    {
        var (rig, script) = (run.Rig, Moment.Script);
        run.AllowedHazards.UnionWith(rig.Machine.Hazards.Select(hazard => hazard.Name));
        (string Name, long AfterMs, string Reaction)? symptom = null;
        var isInDemands = false;
        run.Result.Journal.FaultRaised += code =>
        {
            if (!script.IsSymptom(code, rig.TimeMs, isInDemands) || rig.Definition.Faults[code] is not { } fault) return;
            symptom ??= (fault.Name, rig.TimeMs - TimeMs, fault.Reaction.ToString().ToLowerInvariant());
        };

        var failure = rig.Parts.Single(part => part.Name == Part).Failures.Single(kind => kind.Name == Failure);
        failure.Begin(failure.UsualSize);
        var (stillMs, hadPower) = (0, rig.Target.HasValvePower);
        while (rig.TimeMs < script.LengthMs + OvertimeMs && stillMs < SettledMs && run.Step())
        {
            if (rig.TimeMs % Controller.CycleMs != 0) continue;
            var isOff = !rig.Target.HasValvePower;
            var isSilent = isOff && rig.Target.Report is null;
            if (isSilent && hadPower) symptom ??= ("hardware", rig.TimeMs - TimeMs, "power cut");
            stillMs = isOff && (symptom is not null || isSilent) && !rig.Machine.IsMoving ? stillMs + Controller.CycleMs : 0;
            hadPower = !isOff;
        }

        isInDemands = true;
        Demands.Play(run);
        return new Finding(this, symptom?.Name, symptom?.AfterMs, symptom?.Reaction ?? "none", [.. run.Result.Hazards]);
    }

    /// <summary>The scenario's stage and time, for playing the case again by hand.</summary>
    public override string ToString() => $"{Moment.Run.Scenario.Source}, stage {Moment.Stage}, at {TimeMs} ms: inject {Part} {Failure}";
}
