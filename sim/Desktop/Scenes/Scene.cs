using AttachmentController.Bench.Targets;
using AttachmentController.Desktop.Views;
using AttachmentController.Plant;
using AttachmentController.Plant.World;

namespace AttachmentController.Desktop.Scenes;

/// <summary>
/// What the window knows of one kind of machine: its drawing, its circuit and its guide. This one serves any machine from its lists.
/// A subclass of <see cref="Scene{T}"/> is found by its type argument, and needs no registration.
/// </summary>
internal class Scene(Simulation simulation)
{
    /// <summary>A scene draws on this. Its sky and ground run on past the edges, and the happenings cover the lowest 40.</summary>
    public static readonly Size Canvas = new(760, 330);

    /// <summary>Null if there is no circuit to show.</summary>
    public virtual Oil? Oil => null;

    /// <summary>Settings that the work needs at hand, beside the machine's own controls.</summary>
    public virtual IEnumerable<Cap> Shortcuts => [];

    protected double TimeS => simulation.Rig.TimeMs / 1000.0;

    protected bool IsControlHeld => simulation.Machine.Buttons.Exists(button => button is { Kind: ButtonKind.Motion, IsPressed: true });

    /// <summary>What the controller says. The guide may use these, and a drawing must not.</summary>
    protected string Phase => simulation.Rig.Definition.Phases.NameAt(simulation.Rig.Target.Report?.Phase ?? 0);

    protected string Reason => simulation.Rig.Definition.Reasons.NameAt(simulation.Rig.Target.Report?.Reason ?? 0);

    public static Scene For(Simulation simulation)
    {
        var wanted = typeof(Scene<>).MakeGenericType(simulation.Machine.GetType());
        var type = Array.Find(typeof(Scene).Assembly.GetTypes(), each => each.BaseType == wanted);
        return type is null ? new Scene(simulation) : (Scene)Activator.CreateInstance(type, simulation)!;
    }

    public virtual void Paint(Painter p)
    {
        const int columns = 3, rows = 13;
        var area = new Rect(Canvas).Inset(16, 14, 16, 46);
        foreach (var (index, probe) in simulation.Rig.Probes.Take(columns * rows).Index())
        {
            var (cell, (label, unit)) = (area.Column(index / rows, columns, 24).Row(index % rows, rows, 0), Names.Quantity(probe.Name));
            p.Text(label, cell, Look.Body, Look.Muted);
            p.RightAligned($"{Names.Brief(probe.Read())} {unit}", cell, Look.Strong);
        }
    }

    /// <summary>What must be put right before the controller will arm.</summary>
    public virtual Advice? BeforeReset() => null;

    /// <summary>The next step, once the controller is armed.</summary>
    public virtual Advice Next() =>
        new(Move.Watch, "Work the controls below", "The panel says why a motion is held back. Show me plays the work cycle.");

    protected double Read(string probe) => simulation.Rig.Probes.First(each => each.Name == probe).Read();

    protected Knob Knob(string name) => simulation.Machine.Knobs.First(knob => knob.Name == name);

    protected bool IsPressed(string name) => simulation.Machine.Buttons.First(button => button.Name == name).IsPressed;

    protected double Dimension(string key) => simulation.Rig.Profile.Find(key)!.Value;

    /// <summary>One of the controller's readings, unscaled.</summary>
    protected int Reported(string name) =>
        simulation.Rig.Target.Report?.Reading(simulation.Rig.Definition.Readings.First(entry => entry?.Name == name)!.Index) ?? 0;

    /// <summary>A retained value, unscaled, as the panel last read it.</summary>
    protected int Entered(string name) =>
        simulation.Link.View.Meters?.Retained[simulation.Rig.Definition.Retained.First(entry => entry?.Name == name)!.Index] ?? 0;
}

internal abstract class Scene<T>(Simulation simulation) : Scene(simulation)
    where T : Machine
{
    protected T Machine { get; } = (T)simulation.Machine;
}
