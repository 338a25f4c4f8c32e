using Avalonia.Controls;
using Avalonia.Input;

namespace AttachmentController.Desktop.Views;

/// <summary>Caps under the mouse or under several fingers.</summary>
internal abstract class CapsView(Workplace place) : PaintedView
{
    /// <summary>Where each cap lies in the view.</summary>
    public abstract IEnumerable<(Cap Cap, Rect Box)> Caps { get; }

    protected Workplace Place => place;

    /// <summary>The name of a key, as on a keyboard.</summary>
    public static void PaintKey(Painter p, string name, Point centre, Color ink)
    {
        if (name.Length == 0) return;
        var box = Boxes.Around(centre, name.Length > 1 ? 42 : 17, 17);
        p.Box(box, null, 4, ink.Faded(0.55), 1);
        p.Centred(name, box, Look.Small, ink);
    }

    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        if (CapAt(e) is not { } cap) return;
        if (e.Properties.IsRightButtonPressed)
        {
            place.Hands.ToggleLatch(cap);
        }
        else
        {
            place.Hands.Grab(e.Pointer.Id, cap);
            place.Hands.Drop(cap);
        }
    }

    protected override void OnPointerMoved(PointerEventArgs e) => ToolTip.SetTip(this, place.Hands.IsIdle ? CapAt(e)?.Tip : null);

    protected override void OnPointerReleased(PointerReleasedEventArgs e) => place.Hands.Drop(e.Pointer.Id);

    protected override void OnPointerCaptureLost(PointerCaptureLostEventArgs e) => place.Hands.Drop(e.Pointer.Id);

    private Cap? CapAt(PointerEventArgs e) => Caps.FirstOrDefault(each => each.Box.Contains(e.GetPosition(this))).Cap;
}
