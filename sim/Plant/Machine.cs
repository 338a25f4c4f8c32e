using AttachmentController.Plant.Ports;
using AttachmentController.Plant.World;

namespace AttachmentController.Plant;

/// <summary>What a machine is built from. It gets figures from the firmware's profile, and nothing else.</summary>
/// <param name="Dimension">A profile value by its key, in the unit that the key names.</param>
/// <param name="Rating">A result of the design by its name. For judging only: it must never shape the physics.</param>
/// <param name="Seed">Decides all noise and chance.</param>
internal sealed record MachineSetup(Func<string, double> Dimension, Func<string, double> Rating, int Seed);

/// <summary>
/// One attachment with its tractor, operator and surroundings. A subclass declares by name, in its constructor, what can be wired,
/// worked, watched and broken, and moves its physics in <see cref="Advance"/>.
/// </summary>
internal abstract class Machine
{
    public const int StepMs = 2;
    public const double StepS = StepMs / 1000.0;

    /// <summary>With the engine running.</summary>
    public const double BatteryV = 13.8;

    private readonly MotionMonitor _motion;
    private readonly Battery _battery;

    protected Machine(MachineSetup setup)
    {
        Setup = setup;
        Supply = Add(new Knob("supply_v", BatteryV, 0, 30, "The tractor's battery at the controller's plug"));
        _battery = new Battery(Supply);
        Part(_battery.Part);
        Harness = new Harness(Supply, setup.Seed);
        EmergencyStop = Add(new Button("estop", ButtonKind.Stop, "Emergency stop"));
        Reset = Add(new Button("reset", ButtonKind.Other, "Reset"));
        Enable = Add(new Button("enable", ButtonKind.Motion, "Enabling switch"));
        Harness.AddToStopLoop(Harness.Contact("estop_a", () => !EmergencyStop.IsPressed));
        Harness.AddToStopLoop(Harness.Contact("estop_b", () => !EmergencyStop.IsPressed));
        Harness.Contact("reset", Reset);
        Harness.Contact("enable", Enable);
        Horn = Harness.Signal("horn");
        Flag("moving", () => IsMoving, "A part that the controller drives is moving");
        Probe("coils_live", () => Harness.LiveCoilCount, "Valve coils that carry current");
        _motion = new MotionMonitor(this);
    }

    public Harness Harness { get; }

    public Knob Supply { get; }

    public Button EmergencyStop { get; }

    public Button Reset { get; }

    public Button Enable { get; }

    public OutputPort Horn { get; }

    public List<Button> Buttons { get; } = [];

    public List<Knob> Knobs { get; } = [];

    public List<Happening> Happenings { get; } = [];

    public List<Probe> Probes { get; } = [];

    public List<Hazard> Hazards { get; } = [];

    public List<Plot> Plots { get; } = [];

    /// <summary>What can fail besides the electrical <see cref="Harness"/>: valves, hoses, brakes, belts.</summary>
    public List<Part> Parts { get; } = [];

    /// <summary>A part that the controller drives moves fast enough to hurt. Creep and ringing do not count.</summary>
    public abstract bool IsMoving { get; }

    /// <summary>The time that motion may last after a stop or after its control is released.</summary>
    public abstract double StoppingTimeS { get; }

    /// <summary>A motion may go on after its control is released.</summary>
    public virtual bool HasLatchingControl => false;

    protected MachineSetup Setup { get; }

    /// <summary>Puts the machine at rest in its starting position, once the knobs have their starting values.</summary>
    public virtual void Start()
    {
    }

    public void Step()
    {
        Harness.Step();
        Advance();
        _motion.Step();
        _battery.Step();
        foreach (var hazard in Hazards) hazard.Step();
    }

    /// <summary>Reads the outputs of the harness, and moves the physics on by <see cref="StepS"/>. Allocates nothing.</summary>
    protected abstract void Advance();

    /// <summary>A control that starts a motion, wired to the contact of the same name.</summary>
    protected Button Control(string name, string text)
    {
        var button = Add(new Button(name, ButtonKind.Motion, text));
        Harness.Contact(name, button);
        return button;
    }

    protected Button Add(Button button) => Listed(Buttons, button);

    protected Knob Add(Knob knob) => Listed(Knobs, knob);

    /// <summary>Something that a person or the world does at one moment: a post is loaded, the log snags.</summary>
    protected void Happening(string name, Action happen, string text) => Happenings.Add(new Happening(name, happen, text));

    /// <summary>A quantity of the true state. Its name ends in its unit.</summary>
    protected void Probe(string name, Func<double> read, string text) => Probes.Add(new Probe(name, read, text));

    protected void Flag(string name, Func<bool> read, string text) => Probe(name, () => read() ? 1 : 0, text);

    /// <summary>A state that must never last longer than <paramref name="forS"/>. Judge it by the physics alone.</summary>
    protected internal void Hazard(string name, Func<bool> isPresent, string text, double forS = 0) =>
        Hazards.Add(new Hazard(name, isPresent, text, forS));

    /// <summary>A plot in reports: probes of one unit, and the probes that are their limits.</summary>
    protected void Plot(string title, string unit, string[] probes, params string[] limits) => Plots.Add(new Plot(title, unit, probes, limits));

    protected void Part(Part part) => Parts.Add(part);

    private static T Listed<T>(List<T> list, T item)
    {
        list.Add(item);
        return item;
    }
}
