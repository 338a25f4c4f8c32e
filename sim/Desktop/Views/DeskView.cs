namespace AttachmentController.Desktop.Views;

/// <summary>The operator's physical controls. The one that the guide asks for has a ring.</summary>
internal sealed class DeskView(Workplace place) : CapsView(place)
{
    private const double GapPx = 6;
    private const double WidestPx = 122;

    public override IEnumerable<(Cap Cap, Rect Box)> Caps
    {
        get
        {
            var (area, columns) = (new Rect(Bounds.Size).Deflate(8), Place.Desk.Columns);
            var unitPx = Math.Min(WidestPx, (area.Width - GapPx * (columns.Count - 1)) / columns.Sum(Weight));
            var x = area.X;
            foreach (var column in columns)
            {
                var box = new Rect(x, area.Y, Math.Max(1, unitPx * Weight(column)), area.Height);
                foreach (var (row, cap) in column.Index()) yield return (cap, box.Row(row, column.Length));
                x = box.Right + GapPx;
            }
        }
    }

    protected override void Paint(Painter p, Rect area)
    {
        p.Box(area, Look.Desk);
        var wanted = Place.Advice.Cap;
        foreach (var (cap, box) in Caps)
        {
            if (cap.Id == wanted || (wanted == Desk.BothHands && cap.Look == CapLook.Hand)) p.Box(box.Inflate(2.5), null, 8, Look.Rgb(0x59B0FF), 3);
            if (cap.Look is CapLook.Mushroom or CapLook.Hand) PaintRound(p, cap, box);
            else PaintFlat(p, cap, box);
        }
    }

    private static double Weight(Cap[] column) => column[0] switch
    {
        { Id: Desk.BothHands } => 0.5,
        { Id: "reset" } => 1.1,
        { Look: CapLook.Mushroom } => 1.25,
        { Look: CapLook.Hand } => 0.9,
        _ => column.Length == 1 ? 0.8 : 1,
    };

    private static void PaintRound(Painter p, Cap cap, Rect box)
    {
        var isStop = cap.Look == CapLook.Mushroom;
        var (centre, radius) = (new Point(box.Center.X, box.Y + 33), cap.IsDown ? 23 : 27);
        var head = isStop ? Look.Red : cap.IsDown ? Look.Accent : Look.Rgb(0x11161B);
        p.Box(box, isStop ? Look.Amber : Look.Rgb(0x4A5561), 6);
        p.Circle(centre + new Point(0, cap.IsDown ? 0 : 2.5), 28, Colors.Black.Faded(0.35));
        p.Circle(centre, radius, isStop && cap.IsDown ? head.Towards(Colors.Black, 0.3) : head, head.Towards(Look.White, 0.3), 1.5);
        PaintKey(p, cap.KeyName, centre, Look.White);
        p.Centred(isStop && cap.IsDown ? "Latched in" : cap.Label, box.BottomPart(20), Look.Small, isStop ? Look.Ink : Look.White);
    }

    private static void PaintFlat(Painter p, Cap cap, Rect box)
    {
        var (face, ink) = (cap.Look, cap.IsDown) switch
        {
            (CapLook.Stop, false) => (Look.Red, Look.White),
            (CapLook.Stop, true) => (Look.Amber, Look.Ink),
            (CapLook.Plain, true) => (Look.Accent, Look.White),
            _ => (Look.Rgb(0xE9EDF1), Look.Ink),
        };
        p.Box(box, face.Towards(Colors.Black, 0.3), 6);
        box = cap.IsDown && cap.Look != CapLook.Switch ? box.Inset(top: 2) : box.Inset(bottom: 2);
        p.Box(box, face, 6);
        if (box.Height < 50)
        {
            p.Centred(cap.Label, box.Band(2, 15), Look.Small, ink);
            PaintKey(p, cap.KeyName, new Point(box.Center.X, box.Bottom - 11), ink);
            return;
        }

        var label = cap is { Look: CapLook.Stop, IsDown: true } ? $"{cap.Label}: latched in" : cap.Label;
        p.Centred(label, box.Inset(2, 4, 2, cap.Look == CapLook.Switch ? 54 : cap.Key is null ? 4 : 26), Look.Strong, ink);
        PaintKey(p, cap.KeyName, new Point(box.Center.X, box.Bottom - 15), ink);
        if (cap.Look != CapLook.Switch) return;
        var slot = Boxes.Around(box.Center - new Point(0, 1), 52, 20);
        p.Box(slot, cap.IsDown ? Look.Good : Look.Muted, 10);
        p.Circle(new Point(cap.IsDown ? slot.Right - 10 : slot.X + 10, slot.Center.Y), 7.5, Look.White);
        p.Centred(cap.IsDown ? "on" : "off", cap.IsDown ? slot.LeftPart(34) : slot.RightPart(34), Look.Small, Look.White);
    }
}
