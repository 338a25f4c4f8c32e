using AttachmentController.Plant.Chipper;
using AttachmentController.Plant.World;

namespace AttachmentController.Bench.Tests.Chipper;

/// <summary>A chipper in closed loop, with an operator who works it by the clock and so suits any controller.</summary>
internal sealed class Yard(RigSetup setup) : IDisposable
{
    public Rig Rig { get; } = new(setup);

    public ChipperMachine Chipper => (ChipperMachine)Rig.Machine;

    public Button Button(string name) => Chipper.Buttons.Single(button => button.Name == name);

    public void Set(string name, double value) => Chipper.Knobs.Single(knob => knob.Name == name).Value = value;

    public void Pass(int timeMs)
    {
        for (var endMs = Rig.TimeMs + timeMs; Rig.TimeMs < endMs;) Rig.Step();
    }

    public void Tap(string name)
    {
        Button(name).IsPressed = true;
        Pass(500);
        Button(name).IsPressed = false;
        Pass(500);
    }

    public void StartFeeding()
    {
        Pass(1500);
        Tap("reset");
        Set("pto", 1);
        Pass(5000);
        Tap("feed");
    }

    public void Dispose() => Rig.Dispose();
}
