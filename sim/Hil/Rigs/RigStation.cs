using AttachmentController.Bench;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Bench.Targets;
using AttachmentController.Control;
using AttachmentController.Link;
using AttachmentController.Plant.World;

namespace AttachmentController.Hil.Rigs;

/// <summary>
/// A complete controller on the rig. Its profile is never written: a run that was cut short would leave a test's limits in a real controller.
/// </summary>
/// <param name="fixture">The rig.</param>
/// <param name="scenarios">All of the run. A controller that suits some skips the rest, and one that suits none is the wrong one.</param>
internal sealed class RigStation(Fixture fixture, IReadOnlyList<Scenario> scenarios) : Station
{
    private const int WriteMs = 5000;

    // For the values to reach the memory chip, and to be read again.
    private const int SaveMs = 2000;

    private readonly OrderedDictionary<string, double> _timing = [];
    private MachineSettings? _held;

    public override string RanOn => $"Target: a complete controller in real time, worked at its terminals by the rig on {fixture.Host}.";

    public override OrderedDictionary<string, double> Timing => _timing;

    public override void Dispose() => fixture.Dispose();

    protected override string? Lack(Scenario scenario)
    {
        if (_held is not null && Mismatch(_held, scenario) is { } mismatch) return mismatch;
        if (scenario.Setup.ClockMs != new RigSetup(scenario.Setup.Profile).ClockMs) return "a real controller's clock cannot be set";
        var needs = new Needs(scenario);
        if (needs.Breakages.Find(each => each.IsInController) is { } inside)
        {
            return $"{inside.Place}: the rig cannot break a real controller's {inside.Part.Name}";
        }

        if (needs.Breakages.Find(each => each is { Part.Kind: PartKind.Coil, Failure: "short" or "stuck" }) is { } coil)
        {
            return $"{coil.Place}: the rig cannot short a coil";
        }

        return needs.Panel is { } panel ? $"{panel}: the rig takes the panel's place on the line" : null;
    }

    protected override ITarget Plug(TargetSetup setup) => new RigTarget(setup.Terminals, fixture);

    protected override void Conduct(ScenarioRun run)
    {
        var target = (RigTarget)run.Rig.Target;
        try
        {
            Prepare(run.Scenario, target);
            fixture.MakePulsesFor(run.Rig.Definition);
            run.Play();

            // A dead controller moves nothing either, and must not pass for that.
            while (target.OwesAnswer) target.Step();
        }
        finally
        {
            fixture.SwitchOff();
            KeepWorst("worst_cycle_us", target.WorstCycleUs);
            KeepWorst("worst_exchange_gap_ms", Math.Round(target.WorstGapMs, 1));
        }
    }

    private static string? Mismatch(MachineSettings held, Scenario scenario)
    {
        var profile = scenario.Setup.Profile;
        if (profile.AttachmentId != held.Definition.Id)
        {
            return $"wrong attachment: the rig's plug is that of the {held.Definition.Name}, not of the {profile.Name}";
        }

        var wanted = new MachineSettings(held.Definition, profile, new Calibration(held.Definition));
        return SettingsText.Difference(profile, wanted.ToWords(), held.ToWords()) is { } name
            ? $"wrong profile: the controller's {name} is not the scenario's. 'attachctl config write' stores a profile"
            : null;
    }

    private void Prepare(Scenario scenario, RigTarget target)
    {
        fixture.PowerDown();
        target.ShowMachineAtRest();
        var definition = fixture.PowerUp();
        var held = _held = fixture.View.Settings!;
        if (fixture.View.Status!.Faults.Any(code => code is CommonFault.StorageBlank or CommonFault.StorageCorrupt))
        {
            throw new TargetException("wrong profile: the controller has none stored. 'attachctl config write' stores one");
        }

        if (Mismatch(held, scenario) is { } mismatch)
        {
            throw scenarios.Any(each => Mismatch(held, each) is null) ? new BeyondTargetException(mismatch) : new TargetException(mismatch);
        }

        Store(definition, scenario);

        // A rehearsal has every method compiled, which would otherwise take its time in mid-run.
        fixture.SwitchOff();
        ScenarioRun.Play(scenario with { Setup = scenario.Setup with { Target = setup => new VirtualBoard(setup) } });
        fixture.PowerDown();
    }

    /// <summary>Values that only the controller writes stay as they are, which will do unless the scenario has asked for others.</summary>
    private void Store(Definition definition, Scenario scenario)
    {
        // A controller derives some of them from its profile when it starts.
        var wanted = new Controller(definition, scenario.Setup.Profile, new Calibration(definition), scenario.Setup.Retained ?? definition.NewRetained())
            .Records.Retained;
        var entries = definition.Retained.OfType<RetainedEntry>().ToList();
        var isStored = entries.TrueForAll(entry => !scenario.StoredIndices.Contains(entry.Index) || IsHeld(entry));

        // Writing one value can set another, so all are written when any that is asked for is missing.
        foreach (var entry in entries.Where(entry => IsWritable(entry) && !(isStored && IsHeld(entry))))
        {
            var write = fixture.Link.SetRetained(entry.Index, wanted[entry.Index]);
            if (fixture.Await(() => write.IsCompleted, WriteMs) && write.IsCompletedSuccessfully) continue;
            throw new TargetException(
                $"the controller did not take {entry.Name}: {write.Exception?.InnerException?.Message.TrimEnd('.') ?? "it does not answer"}");
        }

        fixture.Wait(SaveMs);
        if (entries.Find(entry => scenario.StoredIndices.Contains(entry.Index) && !IsWritable(entry) && !IsHeld(entry)) is { } missing)
        {
            throw new BeyondTargetException($"this stored {missing.Name} cannot be written to a real controller");
        }

        bool IsWritable(RetainedEntry entry) => wanted[entry.Index] >= entry.Min && wanted[entry.Index] <= entry.Max;

        bool IsHeld(RetainedEntry entry) => fixture.View.Meters?.Retained[entry.Index] == wanted[entry.Index];
    }

    private void KeepWorst(string name, double value)
    {
        if (value > _timing.GetValueOrDefault(name)) _timing[name] = value;
    }
}
