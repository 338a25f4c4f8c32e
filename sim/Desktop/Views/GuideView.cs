namespace AttachmentController.Desktop.Views;

/// <summary>The next step, with the keys for it.</summary>
internal sealed class GuideView(Workplace place) : PaintedView
{
    protected override void Paint(Painter p, Rect area)
    {
        var advice = place.Advice;
        var (colour, icon) = advice.Move switch
        {
            Move.Done => (Look.Good, Icons.Tick),
            Move.Wait => (Look.Muted, Icons.Clock),
            Move.Watch => (Look.Muted, Icons.Info),
            _ => (Look.Accent, Icons.Right),
        };
        p.Box(area, Look.Card.Towards(colour, 0.07), edge: colour, edgePx: 1);
        p.Circle(new Point(27, area.Center.Y), 16, colour);
        p.Icon(icon, new Point(27, area.Center.Y), 19, Look.White);
        var text = area.Inset(left: 54, right: 10);
        var heading = p.Text(advice.Text, text.Band(5, 22), Look.Heading);
        p.Text(advice.Detail, text.Band(27, 18), Look.Body, Look.Muted);

        var x = heading.Right + 10;
        foreach (var cap in place.Desk.Keyed(advice.Cap))
        {
            var halfPx = cap.KeyName.Length > 1 ? 23 : 11;
            CapsView.PaintKey(p, cap.KeyName, new Point(x + halfPx, heading.Center.Y), colour);
            x += 2 * halfPx;
        }
    }
}
