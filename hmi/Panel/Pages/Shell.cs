using AttachmentController.Control;
using AttachmentController.Panel.Words;
using Avalonia.Media;

namespace AttachmentController.Panel.Pages;

/// <summary>What surrounds every page: the state at the top, the message at the bottom, and the rail with Stop at the right.</summary>
internal static class Shell
{
    private static readonly Rect Header = new(6, 4, 672, 38);
    private static readonly Rect Content = new(6, 46, 672, 346);
    private static readonly Rect Footer = new(6, 398, 672, 76);
    private static readonly Rect Rail = new(686, 6, 108, 354);
    private static readonly Rect StopKey = new(686, 366, 108, 108);

    public static void Paint(Painter p, Session session)
    {
        session.Page.Paint(p, Content);
        if (!session.IsLive && session.Report != null && session.Page.ShowsController) MarkStale(p);
        PaintHeader(p, session);
        PaintMessage(p, Message.Of(session));
        PaintRail(p, session);

        // Neither red nor yellow: nobody may take it for the emergency stop.
        p.Key(new Key("stop", StopKey, session.Words["stop"], Icons.Stop, session.Stop) { Action = KeyAction.Instant, IsSelected = true });
    }

    private static void MarkStale(Painter p)
    {
        Color veil = p.Colours.Base;
        p.Box(Content, Color.FromArgb(150, veil.R, veil.G, veil.B), 0);
        p.Hatch(Content, p.Colours.Steel, 22, 1.5);
        p.Box(Content.Deflate(1.5), null, edge: p.Colours.Alarm, edgePx: 3);
    }

    private static void PaintHeader(Painter p, Session session)
    {
        (string state, string icon, Severity severity) = StateOf(session);
        Rect rest = Header.Inset(left: p.Badge(Header.Inset(top: 2, bottom: 2), session.Words[state], icon, severity).Width + 12);
        if (session.Notice is { } notice)
        {
            PaintNotice(p, notice, rest);
            return;
        }

        Rect corner = p.RightAligned(session.Page.Corner, rest.Inset(right: 4), Font.Body with { IsTabular = true }, p.Colours.Muted);
        p.Text(session.Page.Title, rest.Inset(right: corner.Width + 16), Font.Heading);
    }

    public static void PaintNotice(Painter p, Message notice, Rect box)
    {
        Severity look = notice.Severity == Severity.Normal ? Severity.Prompt : notice.Severity;
        p.Box(box, p.Colours.FillOf(look));
        p.Icon(Icons.Of(notice.Severity), new Point(box.X + 20, box.Center.Y), 20, p.Colours.OnFillOf(look));
        p.Text(notice.Phrase.Text, box.Inset(left: 40, right: 6), Font.Strong, p.Colours.OnFillOf(look));
    }

    private static (string Key, string Icon, Severity Severity) StateOf(Session session)
    {
        if (!session.IsLive) return ("state.no_link", Icons.NoLink, session.View.Status == null ? Severity.Prompt : Severity.Alarm);
        if (session.View.Status!.IsRecovering) return ("state.recovery", Icons.Lifebuoy, Severity.Warning);
        return session.View.Status.State switch
        {
            State.Starting or State.Checking => ("state.checking", Icons.Clock, Severity.Normal),
            State.Safe => ("state.safe", Icons.Locked, Severity.Normal),
            State.Ready => ("state.ready", Icons.Fine, Severity.Normal),
            State.Working => ("state.working", Icons.Work, Severity.Prompt),
            State.Stopped => ("state.stopped", Icons.Alarm, Severity.Alarm),
            _ => ("state.fault", Icons.Alarm, Severity.Alarm),
        };
    }

    public static void PaintMessage(Painter p, Message message)
    {
        Color ink = p.Colours.OnFillOf(message.Severity);
        p.Box(Footer, p.Colours.FillOf(message.Severity));
        p.Icon(Icons.Of(message.Severity), new Point(Footer.X + 30, Footer.Center.Y), 36, ink);
        p.Paragraphs(message.Phrase.Text, message.Phrase.Advice, Footer.Inset(left: 60, right: 8), Font.Heading, ink, ink);
    }

    private static void PaintRail(Painter p, Session session)
    {
        Language words = session.Words;
        Section(0, "work", Icons.Work, () => new WorkPage(session));
        Section(1, "move", Icons.Move, () => new MovePage(session));
        Section(2, "alarms", Icons.Bell, () => new AlarmsPage(session));
        PaintAlarmCount(p, session, Rail.Row(2, 4));
        if (session.Page == session.Section) Section(3, "menu", Icons.Menu, () => new MenuPage(session));
        else p.Key(new Key("back", Rail.Row(3, 4), words["rail.back"], Icons.Back, session.Back));

        // The open section has a bar and no fill, so that Stop stays the one solid key in the rail.
        void Section<T>(int place, string id, string icon, Func<T> create) where T : Page
        {
            Rect box = Rail.Row(place, 4);
            p.Key(new Key(id, box, words[$"rail.{id}"], icon, () => session.Show(create())));
            if (session.Section is not T) return;
            p.Box(box.Deflate(1), null, edge: p.Colours.Strong, edgePx: 2);
            using (p.Clip(box)) p.Box(box.LeftPart(9), p.Colours.Strong, 0);
        }
    }

    /// <summary>Filled while any alarm is new, and an outline once all are acknowledged.</summary>
    private static void PaintAlarmCount(Painter p, Session session, Rect key)
    {
        Alarms alarms = session.Alarms;
        if (alarms.Active.Count == 0) return;
        Severity worst = alarms.Active.Max(session.SeverityOf);
        Point centre = key.TopRight + new Point(-21, 21);
        p.Circle(centre, 14, alarms.NewCount > 0 ? p.Colours.FillOf(worst) : p.Colours.Key, p.Colours.FillOf(worst), 2.5);
        p.Centred($"{alarms.Active.Count}", Boxes.Around(centre, 28, 22), Font.Strong,
            alarms.NewCount > 0 ? p.Colours.OnFillOf(worst) : p.Colours.Ink);
    }
}
