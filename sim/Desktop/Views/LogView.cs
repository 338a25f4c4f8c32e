using AttachmentController.Bench.Scenarios;

namespace AttachmentController.Desktop.Views;

/// <summary>What was done and what the controller made of it, newest first.</summary>
internal sealed class LogView(Journal journal) : PaintedView
{
    protected override void Paint(Painter p, Rect area)
    {
        var top = 2.0;
        foreach (var entry in journal.Events.Reverse())
        {
            var colour = entry.Kind switch { EventKind.Fault or EventKind.Hazard => Look.Red, EventKind.Action => Look.Accent, _ => Look.Ink };
            var heightPx = Math.Max(15, p.Measure(entry.Text, Look.Body, area.Width - 156).Height);
            if (top + heightPx > area.Height - 4) return;
            p.RightAligned($"{Names.Fixed(entry.TimeMs / 1000.0, 2)} s", new Rect(0, top, 68, 15), Look.Small, Look.Muted);
            p.Text($"{entry.Kind}", new Rect(80, top, 64, 15), Look.Small, colour);
            p.Text(entry.Text, new Rect(146, top, area.Width - 156, heightPx), Look.Body, colour);
            top += heightPx + 3;
        }
    }
}
