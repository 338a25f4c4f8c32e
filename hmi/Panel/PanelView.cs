using AttachmentController.Link;
using AttachmentController.Panel.Pages;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Media;

namespace AttachmentController.Panel;

/// <summary>
/// The whole touchscreen as one control, drawn at 800 by 480 and scaled to its bounds. It needs no theme or style from its host,
/// only <see cref="Tick"/>, and something that polls the link.
/// </summary>
internal sealed class PanelView : Avalonia.Controls.Control
{
    public static readonly Size Glass = new(800, 480);

    private const int RepaintMs = 50;
    private const int IdleRepaintMs = 100;

    private readonly Typesetter _typesetter = new();
    private readonly Touch _touch;
    private Pages.Page? _painted;
    private WindowBase? _window;
    private long _repaintMs;

    public PanelView(ControllerLink link, PanelOptions? options = null)
    {
        Session = new Session(link, options ?? new PanelOptions());
        _touch = new Touch(Session);
        ClipToBounds = true;
        TextOptions.SetTextRenderingMode(this, TextRenderingMode.Antialias);
    }

    public Session Session { get; }

    /// <summary>The keys and texts as last painted.</summary>
    public Frame Frame { get; private set; } = new();

    /// <summary>From the glass to this control's own coordinates.</summary>
    public Matrix Placement
    {
        get
        {
            double scale = Math.Max(0.01, Math.Min(Bounds.Width / Glass.Width, Bounds.Height / Glass.Height));
            return Matrix.CreateScale(scale, scale) * Matrix.CreateTranslation((Bounds.Width - scale * Glass.Width) / 2,
                (Bounds.Height - scale * Glass.Height) / 2);
        }
    }

    /// <summary>Call it on the UI thread at least every 50 ms of the link's time, real or simulated. Without it a jog expires.</summary>
    public void Tick(long nowMs)
    {
        bool wasLive = Session.IsLive;
        Session.Tick(nowMs);
        _touch.Tick();
        if (nowMs < _repaintMs && wasLive == Session.IsLive) return;
        _repaintMs = nowMs + (_touch.HeldId != null || Session.View.Status?.State == Control.State.Working ? RepaintMs : IdleRepaintMs);
        InvalidateVisual();
    }

    public override void Render(DrawingContext context)
    {
        var painter = new Painter(context, _typesetter, Session.Preferences.Night ? Palette.Night : Palette.Day, _touch);
        painter.Box(new Rect(Bounds.Size), painter.Colours.Base, 0);
        using (context.PushTransform(Placement)) Shell.Paint(painter, Session);
        (Frame, _painted) = (painter.Frame, Session.Page);
        _touch.Follow(Frame);
    }

    protected override Size MeasureOverride(Size availableSize)
    {
        double scale = Math.Min(availableSize.Width / Glass.Width, availableSize.Height / Glass.Height);
        return double.IsFinite(scale) ? Glass * scale : Glass;
    }

    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        Point at = OnGlass(e);

        // Until a new page has been painted, the old one's keys are dead. Stop never is.
        _touch.Press(e.Pointer.Id,
            Frame.Keys.Find(key => key.Box.Contains(at) && (_painted == Session.Page || key.Action == KeyAction.Instant)));
        InvalidateVisual();
    }

    protected override void OnPointerMoved(PointerEventArgs e)
    {
        if (e.Properties.IsLeftButtonPressed) _touch.Move(e.Pointer.Id, OnGlass(e));
        else _touch.Lose(e.Pointer.Id);
    }

    protected override void OnPointerReleased(PointerReleasedEventArgs e)
    {
        _touch.Release(e.Pointer.Id, OnGlass(e));
        InvalidateVisual();
    }

    protected override void OnPointerCaptureLost(PointerCaptureLostEventArgs e) => _touch.Lose(e.Pointer.Id);

    protected override void OnAttachedToVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnAttachedToVisualTree(e);
        _window = TopLevel.GetTopLevel(this) as WindowBase;
        _window?.Deactivated += LetGo;
    }

    protected override void OnDetachedFromVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnDetachedFromVisualTree(e);
        _window?.Deactivated -= LetGo;
        _touch.Cancel();
    }

    private void LetGo(object? sender, EventArgs e) => _touch.Cancel();

    private Point OnGlass(PointerEventArgs e) => e.GetPosition(this) * Placement.Invert();
}
