using AttachmentController.Desktop.Scenes;
using AttachmentController.Panel;
using AttachmentController.Plant;

namespace AttachmentController.Desktop.Running;

/// <summary>A simulation with its panel, controls and drawing. A restart makes a new one.</summary>
internal sealed class Workplace : IDisposable
{
    private double _owedMs;

    public Workplace(Opening opening, PanelOptions options)
    {
        Simulation = new Simulation(opening);
        Scene = Scene.For(Simulation);
        Desk = new Desk(Simulation.Machine, Scene.Shortcuts);
        Hands = new Hands(Simulation);
        Panel = new PanelView(Simulation.Link, options);
        Panel.Tick(Simulation.Rig.TimeMs);
    }

    public Simulation Simulation { get; }

    public Scene Scene { get; }

    public Desk Desk { get; }

    public Hands Hands { get; }

    public PanelView Panel { get; }

    public Advice Advice => Guide.Next(Simulation, Scene);

    /// <summary>Passes simulated time. Returns false if the run can go no further.</summary>
    public bool Pass(double timeMs)
    {
        for (_owedMs += timeMs; _owedMs >= Machine.StepMs; _owedMs -= Machine.StepMs)
        {
            if (!Simulation.Step()) return false;
            if (Simulation.Rig.TimeMs % Control.Controller.CycleMs != 0) continue;
            Hands.Follow();
            Panel.Tick(Simulation.Rig.TimeMs);
        }

        return true;
    }

    public void Dispose() => Simulation.Dispose();
}
