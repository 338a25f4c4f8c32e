using AttachmentController.Bench;
using AttachmentController.Bench.Link;
using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Bench.Targets;
using AttachmentController.Control;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Media;
using Avalonia.Media.Imaging;
using Avalonia.Threading;

namespace AttachmentController.Panel.Tests;

/// <summary>
/// The real panel in a window, on the serial line of a simulated machine whose hazard monitors run.
/// The screen is worked by touch events at the places where its keys are painted, and the machine by scenario statements.
/// </summary>
internal sealed class Cab : IDisposable
{
    public const int TickMs = 20;

    private readonly ScenarioRun _run;

    // Painting into one pixel lays a frame out, at none of the cost of filling it.
    private readonly RenderTargetBitmap _pinhole = new(new PixelSize(1, 1));
    private IHeadlessTouchPointer? _touch;
    private Point _finger;

    public Cab(string machine, string heading = "", PanelOptions? options = null, bool connects = true)
    {
        _run = new ScenarioRun(Scenario.Parse($"machine {machine}\n{heading}\nwait 60 min", "cab").Single());
        Panel = new PanelView(SerialLine.Of(Rig).Panel, options);
        Window = new Window { Content = Panel, Width = PanelView.Glass.Width, Height = PanelView.Glass.Height };
        Window.Show();
        if (connects) Until(() =>
            Session.View is { Check: not null, Meters: not null, Signals: not null, Status.State: > State.Checking }, 8000);
    }

    public static TheoryData<string> Machines => [.. BuiltIn.Definitions.Select(definition => definition.Name)];

    public static TheoryData<string> MachinesWithJog =>
        [.. BuiltIn.Definitions.Where(definition => definition.Motions.Any(motion => motion?.CanJog == true))
            .Select(definition => definition.Name)];

    public Window Window { get; }

    public PanelView Panel { get; }

    public Session Session => Panel.Session;

    public Rig Rig => _run.Rig;

    public Controller Controller => ((VirtualBoard)Rig.Target).Loop!.Controller!;

    public bool IsAnyCoilDriven => Rig.Machine.Harness.Outputs.Any(port => port.IsCoil && port.Drive > 0);

    /// <summary>A coil of a directional valve. The supply, the brake and the pressure valves may follow later.</summary>
    public bool IsAnyMotionCoilDriven => Rig.Definition.Axes.OfType<AxisEntry>().Where(axis => axis.Negative != 0)
        .Any(axis => Rig.Terminals.Outputs[int.Log2(axis.Positive)]!.Drive > 0 || Rig.Terminals.Outputs[int.Log2(axis.Negative)]!.Drive > 0);

    /// <summary>The panel's program hangs: the link goes on, but nothing ticks.</summary>
    public bool IsFrozen { get; set; }

    /// <summary>Everything written on the screen now.</summary>
    public string Screen => string.Join('\n', Look().Texts.Select(text => text.Text)).Replace('\u00A0', ' ');

    public double Probe(string name) => Rig.Probes.Single(probe => probe.Name == name).Read();

    public Frame Look()
    {
        using (DrawingContext context = _pinhole.CreateDrawingContext()) Panel.Render(context);
        return Panel.Frame;
    }

    public Key Key(string id) =>
        Look().Keys.SingleOrDefault(key => key.Id == id) ?? throw new InvalidOperationException($"No key '{id}' on:\n{Screen}");

    public Point CentreOf(string id) => Key(id).Box.Center * Panel.Placement;

    public void Press(string id) => _touch = Window.TouchBegin(_finger = CentreOf(id));

    public void Slide(Vector by) => Window.TouchMove(_touch!, _finger += by);

    public void Lift() => Window.TouchEnd(_touch!, _finger);

    public void Tap(params string[] ids)
    {
        foreach (string id in ids) Hold(id, 60);
    }

    public void Hold(string id, int ms = Touch.LongPressMs + 100)
    {
        Press(id);
        Run(ms);
        Lift();
        Run(40);
    }

    /// <summary>Types a number on the keypad and enters it.</summary>
    public void Enter(string number)
    {
        Tap([.. number.Select(sign => sign switch { '.' => "point", '-' => "sign", _ => $"{sign}" }), "enter"]);
        Run(400);
    }

    /// <summary>Turns a list's pages until the key is there, and taps it.</summary>
    public void Choose(string id)
    {
        while (Look().Keys.All(key => key.Id != id) && Key("next").Refusal == null) Tap("next");
        Tap(id);
    }

    public void OpenService(string page)
    {
        Tap("work", "menu");
        Hold("service");
        Tap(page);
    }

    /// <summary>Plays scenario statements. Their expectations judge the plant's true state.</summary>
    public void Do(params string[] statements)
    {
        foreach (Tick _ in new Statements(_run).Bind(Line.Split(string.Join('\n', statements), "test")).Play()) Step();
        Assert.True(_run.Result.Passed, _run.Result.Failure);
    }

    public void Run(int ms)
    {
        for (long end = Rig.TimeMs + ms; Rig.TimeMs < end;) Step();
    }

    /// <summary>Returns how long it took.</summary>
    public long Until(Func<bool> condition, int withinMs)
    {
        long startMs = Rig.TimeMs;
        while (!condition() && Rig.TimeMs - startMs < withinMs) Step();
        if (!condition()) Assert.Fail($"Not within {withinMs} ms. The screen says:\n{Screen}");
        return Rig.TimeMs - startMs;
    }

    public void Shows(string text, int withinMs = 1000)
    {
        for (int waitedMs = 0; waitedMs < withinMs && !Screen.Contains(text, StringComparison.Ordinal); waitedMs += 100) Run(100);
        if (!Screen.Contains(text, StringComparison.Ordinal)) Assert.Fail($"No '{text}' on:\n{Screen}");
    }

    public void Dispose()
    {
        Window.Close();
        Dispatcher.UIThread.RunJobs();
        _pinhole.Dispose();
        _run.Dispose();
    }

    private void Step()
    {
        if (!_run.Step()) Assert.Fail(_run.Result.Failure);
        if (Rig.TimeMs % TickMs == 0 && !IsFrozen) Panel.Tick(Rig.TimeMs);
    }
}
