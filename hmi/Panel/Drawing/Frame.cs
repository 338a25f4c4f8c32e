namespace AttachmentController.Panel.Drawing;

internal sealed record PaintedText(string Text, Rect Ink, double SizePx, bool Fits);

/// <summary>What the operator sees. A touch is matched against this, so it can only work a key that is on the glass.</summary>
internal sealed class Frame
{
    public List<Key> Keys { get; } = [];

    public List<PaintedText> Texts { get; } = [];
}
