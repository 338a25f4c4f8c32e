using Avalonia.Media;

namespace AttachmentController.Panel.Drawing;

// How keys look.
internal sealed partial class Painter
{
    private const double TileHeightPx = 126;

    public void Key(Key key)
    {
        Color ink = KeyFace(key);
        Rect face = key.Box.Deflate(new Thickness(3, 6));
        if (key.Value is { } value)
        {
            Color quiet = ink == colours.Ink ? colours.Muted : ink;
            Centred(key.Label, face.TopPart(38), Font.Label, quiet);
            Centred(value.IsAngle ? value.ToString() : value.Digits, face.Band(37, 36), Font.Number, ink);
            Centred(key.Note.Length > 0 || value.IsAngle ? key.Note : value.Unit, face.Band(73, 18), Font.Label, quiet);
        }
        else if (key.Icon == null)
        {
            Centred(key.Label, face, key.Label.Length == 1 ? Font.Number : Font.Strong, ink);
        }
        else
        {
            IconAndLabel(key, face, ink);
        }
    }

    /// <summary>Paints an empty key, and returns the colour in which to write on it.</summary>
    public Color KeyFace(Key key)
    {
        Frame.Keys.Add(key);
        Rect box = key.Box.Deflate(0.75);
        if (key.Refusal != null && !key.IsSelected)
        {
            Box(box, colours.Card, edge: colours.Track);
            return colours.Steel;
        }

        bool isDown = touch?.HeldId == key.Id;
        Severity look = isDown != key.IsSelected ? Severity.Prompt : key.Severity;
        Color ink = colours.OnFillOf(look);
        Box(box, look == Severity.Normal ? colours.Key : colours.FillOf(look),
            edge: look == Severity.Normal ? colours.Rule : colours.FillOf(look));
        if (isDown && touch?.Progress is { } share)
        {
            Rect bar = box.Inset(10, 0, 10, 6).BottomPart(5);
            Box(bar.WithWidth(bar.Width * share), ink, 2);
        }

        return ink;
    }

    private void IconAndLabel(Key key, Rect face, Color ink)
    {
        bool isTile = face.Height >= TileHeightPx;
        Font font = face.Height >= 90 ? Font.Strong : Font.Label;
        double iconPx = isTile ? 48 : face.Height >= 90 ? 36 : 28;
        double gap = key.Label.Length == 0 ? 0 : isTile ? 12 : 5;
        double notePx = Measure(key.Note, Font.Label, face.Width).Height;
        double labelPx = Math.Min(Measure(key.Label, font, face.Width).Height, face.Height - iconPx - gap - notePx);

        // Tiles stand in rows, so their icons line up whatever the length of their labels.
        double top = isTile ? (face.Height - 98) / 2 : (face.Height - iconPx - gap - labelPx - notePx) / 2;
        Icon(key.Icon!, new Point(face.Center.X, face.Y + top + iconPx / 2), iconPx, ink);
        Centred(key.Label, face.Band(top + iconPx + gap, labelPx), font, ink);
        Centred(key.Note, face.Band(top + iconPx + gap + labelPx, notePx), Font.Label, ink == colours.Ink ? colours.Muted : ink);
    }
}
