using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Pages.Service;

/// <summary>The layout that the guided procedures share: numbered steps, what to do now, and a row of keys.</summary>
internal static class Guide
{
    public const double KeysPx = 112;

    public static Rect KeyPlace(Rect area, int index, int count) => area.BottomPart(KeysPx).Column(index, count);

    /// <summary>Paints the card above the keys, leaving <paramref name="asidePx"/> free at its right, and returns that space.</summary>
    public static Rect Paint(Painter p, Rect area, int step, int steps, Phrase instruction, double asidePx = 0)
    {
        Palette c = p.Colours;
        Rect upper = area.Inset(bottom: KeysPx + Boxes.Gap);
        Rect card = upper.Inset(right: asidePx > 0 ? asidePx + Boxes.Gap : 0);
        p.Card(card);
        for (int index = 0; index < steps; index++)
        {
            Point centre = card.TopLeft + new Point(34 + 68 * index, 32);
            if (index > 0) p.Line(centre - new Point(46, 0), centre - new Point(22, 0), index <= step ? c.Strong : c.Rule);
            p.Circle(centre, 16, index == step ? c.Strong : null, index <= step ? c.Strong : c.Rule);
            if (index < step) p.Icon(Icons.Tick, centre, 18, c.Ink);
            else p.Centred($"{index + 1}", Boxes.Around(centre, 24, 22), Font.Strong, index == step ? c.OnStrong : c.Muted);
        }

        p.Paragraphs(instruction.Text, instruction.Advice, card.Inset(16, 56, 16, 8), Font.Heading, c.Ink, c.Muted);
        return upper.RightPart(asidePx);
    }
}
