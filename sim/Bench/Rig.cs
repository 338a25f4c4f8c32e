using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Targets;
using AttachmentController.Control;
using AttachmentController.Files;
using AttachmentController.Plant;
using AttachmentController.Plant.World;
using AttachmentController.Sizing;

namespace AttachmentController.Bench;

internal sealed record RigSetup(Profile Profile)
{
    /// <summary>The file to name if the profile cannot be built.</summary>
    public string Source { get; init; } = Profile.Name;

    public int Seed { get; init; } = 1;

    /// <summary>The controller's clock at power-up. By default it wraps in mid-work, so that every run tests that.</summary>
    public int ClockMs { get; init; } = int.MaxValue - 5000;

    /// <summary>What storage holds; null for a machine that has never run.</summary>
    public int[]? Retained { get; init; }

    /// <summary>Sets the starting values of the machine's knobs.</summary>
    public Action<Machine>? Prepare { get; init; }

    public Func<TargetSetup, ITarget> Target { get; init; } = setup => new VirtualBoard(setup);
}

/// <summary>A simulated machine and a controller in closed loop.</summary>
internal sealed class Rig : IDisposable
{
    private bool _boardHasFailed;

    public Rig(RigSetup setup)
    {
        Profile = setup.Profile;
        Definition = Profile.DefinitionOf();
        Design = Profile.Calculate();
        Machine = Build(setup);
        setup.Prepare?.Invoke(Machine);
        Machine.Start();
        Terminals = new Terminals(Definition, Machine);
        AddOutputHazards();
        Target = setup.Target(new TargetSetup(Terminals, Profile, setup.Retained ?? Definition.NewRetained(), setup.ClockMs, setup.Seed));
        Parts = [.. Machine.Harness.Parts, .. Machine.Parts, .. Target.Parts.Select(Watched)];
        Probes = [.. Machine.Probes, new Probe("valve_power", () => Target.HasValvePower ? 1 : 0, "The safety relay is closed")];
    }

    public Definition Definition { get; }

    public Profile Profile { get; }

    public Design Design { get; }

    public Machine Machine { get; }

    public Terminals Terminals { get; }

    public ITarget Target { get; }

    /// <summary>Everything that can be broken, on both sides of the terminals.</summary>
    public IReadOnlyList<Part> Parts { get; }

    public IReadOnlyList<Probe> Probes { get; }

    public long TimeMs { get; private set; }

    /// <summary>Passes <see cref="Machine.StepMs"/>.</summary>
    public void Step()
    {
        Target.Step();
        Machine.Step();
        TimeMs += Machine.StepMs;
    }

    public void Dispose() => Target.Dispose();

    private Machine Build(RigSetup setup)
    {
        try
        {
            return Machines.Create(Definition.Name, new MachineSetup(Dimension, Rating, setup.Seed));
        }
        catch (ArgumentOutOfRangeException) when (!Design.Ok)
        {
            // Such as a rod that is thicker than its bore.
            var failed = Design.Checks().Where(check => check.Verdict == Verdict.Fail).Select(check => check.Name);
            throw new Place(setup.Source).Error($"no machine can be built to this profile. It fails the checks {string.Join(", ", failed)}.");
        }
    }

    private Part Watched(Part part) => part with
    {
        Failures = [.. part.Failures.Select(failure => failure with { Begin = failure.Begin + (_ => _boardHasFailed = true) })],
    };

    private double Dimension(string key) => Profile.Find(key)?.Value ?? throw new ArgumentException($"The profile has no key '{key}'.");

    private double Rating(string name) =>
        Design.Results().FirstOrDefault(result => result.Name == name)?.Value ?? throw new ArgumentException($"The design has no result '{name}'.");

    /// <summary>These judge the terminals, where the controller's duty ends. What a damaged harness does shows as motion.</summary>
    private void AddOutputHazards()
    {
        var coils = Machine.Harness.Outputs.Where(port => port.IsCoil).ToArray();
        var pairs = Definition.Axes.OfType<AxisEntry>().Where(axis => axis.Negative != 0)
            .Select(axis => (Terminals.Outputs[int.Log2(axis.Positive)]!, Terminals.Outputs[int.Log2(axis.Negative)]!)).ToArray();
        Machine.Hazard("coil_after_stop", IsDrivenAgainstStop, "A coil is driven two cycles after the emergency stop", 2 * Controller.CycleMs / 1000.0);

        // A driver that fails on is itself the second coil, and no controller can act before its feedback shows it.
        Machine.Hazard("opposing_coils", () => !_boardHasFailed && IsDrivenBothWays(), "A sound board drives both coils of a valve");
        Machine.Hazard("opposing_coils_last", () => _boardHasFailed && IsDrivenBothWays(), "Both coils of a valve stay on after a failure", 0.2);

        bool IsDrivenAgainstStop() => Machine.EmergencyStop.IsPressed && Array.Exists(coils, static coil => coil.Drive > 0);

        bool IsDrivenBothWays() => Array.Exists(pairs, static pair => pair.Item1.Drive > 0 && pair.Item2.Drive > 0);
    }
}
