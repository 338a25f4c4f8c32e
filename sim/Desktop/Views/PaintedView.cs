namespace AttachmentController.Desktop.Views;

/// <summary>A part of the window that follows the simulation.</summary>
internal interface ILive
{
    void Refresh();
}

/// <summary>A view that is drawn afresh in every frame, with the panel's painter.</summary>
internal abstract class PaintedView : Avalonia.Controls.Control, ILive
{
    private readonly Typesetter _typesetter = new();

    protected PaintedView() => TextOptions.SetTextRenderingMode(this, TextRenderingMode.Antialias);

    /// <summary>The texts as last painted.</summary>
    public Frame Frame { get; private set; } = new();

    public void Refresh() => InvalidateVisual();

    public sealed override void Render(DrawingContext context)
    {
        var painter = new Painter(context, _typesetter, Look.Palette, touch: null);
        Paint(painter, new Rect(Bounds.Size));
        Frame = painter.Frame;
    }

    protected abstract void Paint(Painter p, Rect area);
}
