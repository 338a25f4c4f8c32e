namespace AttachmentController.Panel.Pages.Service;

/// <summary>Opened by a long press. Leaving it, or five minutes without a touch, locks it again.</summary>
internal sealed class ServicePage(Session session) : MachinePage(session)
{
    public override string Title => Words["service.title"];

    public override bool ShowsController => false;

    protected override void Paint(Painter p, Rect area, Report report)
    {
        Key Tile(int place, string id, string icon, Func<Page> page) =>
            new(id, area.Cell(place, 3, 2), Words[$"{id}.title"], icon, () => Session.Open(page()));

        string? unread = Session.View.Settings == null ? Words["page.reading"] : null;
        string? noValves = report.Definition.Axes.All(axis => axis == null) ? Words["valves.none"] : null;
        p.Key(Tile(0, "signals", Icons.Signal, () => new SignalsPage(Session)));
        p.Key(Tile(1, "sensors", Icons.Target, () => new SensorsPage(Session)) with { Refusal = unread });
        p.Key(Tile(2, "valves", Icons.Valve, () => new ValvesPage(Session)) with { Refusal = noValves ?? unread });
        p.Key(Tile(3, "settings", Icons.Sliders, () => new SettingsPage(Session)) with { Refusal = unread });
        p.Key(Tile(4, "stored", Icons.List, () => new StoredPage(Session)));
        p.Key(Tile(5, "recovery", Icons.Lifebuoy, () => new RecoveryPage(Session)) with { Refusal = noValves });
    }
}
