using AttachmentController.Bench;
using AttachmentController.Bench.Profiles;
using AttachmentController.Sizing;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Media.Imaging;
using Avalonia.Threading;
using Avalonia.VisualTree;

namespace AttachmentController.Desktop.Tests;

/// <summary>A person in front of the window, who has only its mouse and keyboard.</summary>
internal sealed class Seat : IDisposable
{
    /// <summary>A newcomer takes this long to read a new step and find its control.</summary>
    private const int ReadingMs = 2000;

    /// <summary>And this long to notice that the step has changed, and let go.</summary>
    private const int ReactionMs = 400;

    // Painting into one pixel lays a frame out, at none of the cost of filling it.
    private readonly RenderTargetBitmap _pinhole = new(new PixelSize(1, 1));

    public Seat(string machine) : this(BuiltIn.Named(machine).NewProfile())
    {
    }

    public Seat(Profile profile)
    {
        Window = new SimulatorWindow(profile);
        Window.Show();
    }

    public static TheoryData<string> Machines => [.. BuiltIn.Definitions.Select(definition => definition.Name)];

    public SimulatorWindow Window { get; }

    public Workplace Place => Window.Place;

    public Rig Rig => Place.Simulation.Rig;

    public IEnumerable<string> Pressed => Rig.Machine.Buttons.Where(button => button.IsPressed).Select(button => button.Name);

    public double Read(string probe) => Rig.Probes.Single(each => each.Name == probe).Read();

    public IEnumerable<T> All<T>()
    {
        Window.UpdateLayout();
        return Window.GetVisualDescendants().OfType<T>();
    }

    public string TextOf<T>()
        where T : PaintedView => string.Join('\n', Paint(All<T>().Single()).Frame.Texts.Select(text => text.Text));

    public T Paint<T>(T view)
        where T : Visual
    {
        using var context = _pinhole.CreateDrawingContext();
        view.Render(context);
        return view;
    }

    /// <summary>Simulated time, without drawing.</summary>
    public void Run(int ms) => Place.Pass(ms);

    public void Until(Func<bool> condition, int withinMs)
    {
        for (var endMs = Rig.TimeMs + withinMs; !condition(); Run(20))
        {
            if (Rig.TimeMs >= endMs) Assert.Fail($"Not within {withinMs} ms. {Place.Advice}\n{Place.Simulation.ToScenario()}");
        }
    }

    public void Down(Key key, RawInputModifiers modifiers = default) => Window.KeyPress(key, modifiers, PhysicalKey.None, null);

    public void Up(Key key) => Window.KeyRelease(key, default, PhysicalKey.None, null);

    public void Tap(Key key)
    {
        Down(key);
        Up(key);
        Run(200);
    }

    public void Arm()
    {
        Until(() => Place.Advice.Cap == "reset", 5000);
        Tap(Key.R);
        Until(() => Rig.Target.HasValvePower && Place.Advice.Cap != "reset", 1000);
    }

    public Point CapAt(string id) =>
        All<CapsView>().SelectMany(view => view.Caps.Where(each => each.Cap.Id == id).Select(each => InWindow(view, each.Box.Center))).Single();

    public Point PanelKeyAt(string id) =>
        InWindow(Place.Panel, Paint(Place.Panel).Frame.Keys.Single(key => key.Id == id).Box.Center * Place.Panel.Placement);

    public Point InWindow(Visual view, Point point) => view.TranslatePoint(point, Window)!.Value;

    public void Click(Point at, MouseButton button = MouseButton.Left)
    {
        Window.MouseDown(at, button);
        Window.MouseUp(at, button);
    }

    /// <summary>Clicks on a standard control by the words on it.</summary>
    public void Click(string text)
    {
        Window.Advance(0);
        var label = All<TextBlock>().First(block => block.Text == text && block.IsEffectivelyVisible);
        label.BringIntoView();
        Window.UpdateLayout();
        Click(InWindow(label, new Point(4, label.Bounds.Height / 2)));
    }

    public void TouchPanel(params string[] keys)
    {
        foreach (var key in keys)
        {
            Click(PanelKeyAt(key));
            Run(100);
        }
    }

    /// <summary>Does what the guide says, and nothing else, until it says that the job is done.</summary>
    public void FollowGuide(bool usesMouse, int withinMs, Func<bool>? isFarEnough = null)
    {
        var steps = new List<string>();
        while (Place.Advice is { Move: not Move.Done } advice && isFarEnough?.Invoke() != true)
        {
            steps.Add($"{Rig.TimeMs} ms: {advice.Text}");
            Assert.True(Rig.TimeMs < withinMs, string.Join('\n', steps));
            Run(advice.Cap is null ? 0 : ReadingMs);
            if (Place.Advice.Text != advice.Text) continue;
            Work(advice.Cap, usesMouse, isDown: true);
            while (advice.Move != Move.Tap && Place.Advice.Text == advice.Text && Rig.TimeMs < withinMs && isFarEnough?.Invoke() != true) Run(40);
            Run(advice.Move == Move.Hold ? ReactionMs : 0);
            Work(advice.Cap, usesMouse, isDown: false);
            Run(200);
        }
    }

    public void Dispose()
    {
        Window.Close();
        Dispatcher.UIThread.RunJobs();
        _pinhole.Dispose();
    }

    private void Work(string? id, bool usesMouse, bool isDown)
    {
        if (id is null) return;
        if (usesMouse)
        {
            if (isDown) Window.MouseDown(CapAt(id), MouseButton.Left);
            else Window.MouseUp(CapAt(id), MouseButton.Left);
            return;
        }

        foreach (var cap in Place.Desk.Keyed(id))
        {
            if (isDown) Down(cap.Key!.Value);
            else Up(cap.Key!.Value);
        }
    }
}
