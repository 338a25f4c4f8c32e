using AttachmentController.Desktop.Scenes;

namespace AttachmentController.Desktop.Views;

/// <summary>The machine as it truly is, with what can happen to it along the bottom, and any hazard across the top.</summary>
internal sealed class SceneView(Workplace place) : CapsView(place)
{
    private const int BannersShown = 3;
    private const double BannerPx = 34;

    public override IEnumerable<(Cap Cap, Rect Box)> Caps
    {
        get
        {
            var caps = Place.Desk.Happenings;
            var row = new Rect(8, Bounds.Height - 36, Math.Min(Bounds.Width - 16, 118 * caps.Count), 28);
            return caps.Select((cap, index) => (cap, row.Column(index, caps.Count)));
        }
    }

    protected override void Paint(Painter p, Rect area)
    {
        using (p.Clip(area))
        {
            p.Box(area, Look.Sky, 0);
            var bannersPx = BannerPx * Math.Min(Place.Simulation.Hazards.Count, BannersShown);
            var scale = Math.Min(area.Width / Scene.Canvas.Width, (area.Height - bannersPx) / Scene.Canvas.Height);
            using (p.At(new Point((area.Width - scale * Scene.Canvas.Width) / 2, area.Height - scale * Scene.Canvas.Height), 0, scale))
            {
                Place.Scene.Paint(p);
            }

            PaintHappenings(p);
            PaintHazards(p, area);
            PaintNotes(p, bannersPx);
        }
    }

    private void PaintHappenings(Painter p)
    {
        var wanted = Place.Advice.Cap;
        foreach (var (cap, box) in Caps)
        {
            var isDown = Place.Hands.IsHolding(cap);
            p.Box(box, isDown ? Look.Accent : Look.Card, 6, cap.Id == wanted ? Look.Accent : Look.Ink.Faded(0.3), cap.Id == wanted ? 3 : 1);
            PaintKey(p, cap.KeyName, new Point(box.X + 14, box.Center.Y), isDown ? Look.White : Look.Muted);
            p.Centred(cap.Label, box.Inset(left: 23, right: 1), box.Width < 108 ? Look.Small : Look.Strong, isDown ? Look.White : Look.Ink);
        }
    }

    /// <summary>A hazard stays on the screen until the restart, however brief it was.</summary>
    private void PaintHazards(Painter p, Rect area)
    {
        var hazards = Place.Simulation.Hazards;
        if (hazards.Count == 0) return;
        p.Box(area.Deflate(2), hazards.Keys.Any(hazard => hazard.IsPresent) ? Look.Red.Faded(0.12) : null, 6, Look.Red, 6);
        foreach (var (row, (hazard, atMs)) in hazards.Take(BannersShown).Index())
        {
            var banner = area.Band(BannerPx * row, BannerPx);
            var more = row == BannersShown - 1 && hazards.Count > BannersShown ? $" (+{hazards.Count - BannersShown} in the log)" : "";
            p.Box(banner, Look.Red, 0);
            p.Icon(Icons.Warning, new Point(22, banner.Center.Y), 22, Look.White);
            p.Text($"HAZARD at {Names.Fixed(atMs / 1000.0, 1)} s: {hazard.Text}{more}", banner.Inset(left: 42, right: 6), Look.Heading, Look.White);
        }
    }

    private void PaintNotes(Painter p, double top)
    {
        var simulation = Place.Simulation;
        List<string> notes = [.. simulation.Broken.Take(BannersShown).Select(each => $"{Names.Label(each.Key.Name)}: {each.Value.Name.Replace('_', ' ')}")];
        if (simulation.Machine.Horn.IsOn) notes.Add("Horn");
        foreach (var (row, note) in notes.Index())
        {
            var box = new Rect(10, top + 8 + 26 * row, p.Measure(note, Look.Strong).Width + 36, 22);
            p.Box(box, Look.Amber, 11);
            p.Icon(row < Math.Min(BannersShown, simulation.Broken.Count) ? Icons.Warning : Icons.Bell, new Point(box.X + 15, box.Center.Y), 14, Look.Ink);
            p.Text(note, box.Inset(left: 27), Look.Strong);
        }
    }
}
