using AttachmentController.Bench;
using AttachmentController.Bench.Chips;
using AttachmentController.Bench.Link;
using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Targets;
using AttachmentController.Control;
using AttachmentController.Plant;
using AttachmentController.Plant.World;

namespace AttachmentController.Link.Tests;

/// <summary>A whole simulated machine, with the steps that the tests of the link share.</summary>
internal sealed class Workbench(Rig rig) : IDisposable
{
    public Workbench(string machine) : this(new Rig(new RigSetup(BuiltIn.Named(machine).NewProfile())))
    {
    }

    public static TheoryData<string> Machines => [.. BuiltIn.Definitions.Select(definition => definition.Name)];

    public Rig Rig => rig;

    public VirtualBoard Board => (VirtualBoard)Rig.Target;

    public Fram Memory => Board.Memory;

    public SerialLine Line => Board.Line;

    public ControllerLink Panel => Line.Panel;

    public ControllerView View => Panel.View;

    public Controller Controller => Board.Loop!.Controller!;

    public bool IsAnyCoilDriven => Rig.Machine.Harness.Outputs.Any(port => port.IsCoil && port.Drive > 0);

    /// <summary>Runs in every step, as the panel's own timer would.</summary>
    public Action? EachStep { get; set; }

    public Button Button(string name) => Rig.Machine.Buttons.Single(button => button.Name == name);

    public int Motion(string name) => 1 << Rig.Definition.Motions.Single(motion => motion?.Name == name)!.Index;

    public void Inject(string part, string failure, double? size = null)
    {
        var kind = Rig.Parts.Single(p => p.Name == part).Failures.Single(f => f.Name == failure);
        kind.Begin(size ?? kind.UsualSize);
    }

    public void Repair(string part) => Rig.Parts.Single(p => p.Name == part).Repair();

    public void Run(int ms)
    {
        for (var end = Rig.TimeMs + ms; Rig.TimeMs < end;)
        {
            EachStep?.Invoke();
            Rig.Step();
        }
    }

    /// <summary>Fails unless the condition comes true in time, and returns how long it took.</summary>
    public long Until(Func<bool> condition, int withinMs)
    {
        var startMs = Rig.TimeMs;
        while (!condition() && Rig.TimeMs - startMs < withinMs) Run(Machine.StepMs);
        Assert.True(condition(), $"Not within {withinMs} ms; {Board.Report.Summary(Rig.Definition)}");
        return Rig.TimeMs - startMs;
    }

    public Workbench Connected()
    {
        Until(() => View is { IsLive: true, Settings: not null, Meters: not null, Signals: not null }, 8000);
        return this;
    }

    public Workbench Armed()
    {
        Until(() => Board.Report?.State > State.Checking, 3000);
        PressReset();
        Until(() => Board.HasValvePower && Controller.Supervisor.IsArmed, 500);
        Run(100);
        return this;
    }

    public void PressReset()
    {
        Rig.Machine.Reset.IsPressed = true;
        Run(600);
        Rig.Machine.Reset.IsPressed = false;
    }

    public void CyclePower()
    {
        Rig.Machine.Supply.Value = 0;
        Run(600);
        Rig.Machine.Supply.Value = Machine.BatteryV;
        Run(1500);
    }

    public void Finish(Task task)
    {
        Until(() => task.IsCompleted, 120_000);
        task.GetAwaiter().GetResult();
    }

    public T Finish<T>(Task<T> task)
    {
        Finish((Task)task);
        return task.Result;
    }

    public LinkError ErrorOf(Task task) => Assert.Throws<LinkException>(() => Finish(task)).Error;

    public void Dispose() => Rig.Dispose();
}
