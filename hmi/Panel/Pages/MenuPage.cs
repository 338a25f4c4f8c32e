using AttachmentController.Panel.Pages.Service;
using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Pages;

internal sealed class MenuPage(Session session) : Page(session)
{
    public override string Title => Words["rail.menu"];

    public override bool ShowsController => false;

    public override void Paint(Painter p, Rect area)
    {
        Key Tile(int place, string id, string icon, Func<Page> page) =>
            new(id, area.Cell(place, 4, 2), Words[$"{id}.title"], icon, () => Session.Open(page()));

        Preferences now = Session.Preferences;
        Language other = Language.All[(Array.IndexOf(Language.All, Words) + 1) % Language.All.Length];
        p.Key(Tile(0, "check", Icons.Shield, () => new CheckPage(Session))
            with
        { Note = Session.View.Check is { } check ? Words[$"verdict.{check.Verdict}"] : "" });
        p.Key(Tile(1, "trends", Icons.Trend, () => new TrendsPage(Session)));
        p.Key(Tile(2, "jobs", Icons.List, () => new JobsPage(Session)));
        p.Key(Tile(3, "hours", Icons.Clock, () => new HoursPage(Session)));
        p.Key(Tile(4, "values", Icons.Work, () => new ValuesPage(Session)));
        p.Key(new Key("theme", area.Cell(5, 4, 2), Words[now.Night ? "menu.day" : "menu.night"], now.Night ? Icons.Sun : Icons.Moon, () =>
            Session.Prefer(now with { Night = !now.Night })));
        p.Key(new Key("language", area.Cell(6, 4, 2), other["language"], Icons.Globe, () =>
            Session.Prefer(now with { Language = other.Code })));
        p.Key(new Key("service", area.Cell(7, 4, 2), Words["service.title"], Icons.Locked, () => Session.OpenService(new ServicePage(Session)))
        {
            Action = KeyAction.LongPress,
            Note = Words["touch.hold"],
        });
    }
}
