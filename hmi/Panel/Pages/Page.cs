using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Pages;

/// <summary>What fills the space between the header, the rail and the message. It is painted afresh from the session in every frame.</summary>
internal abstract class Page(Session session)
{
    public abstract string Title { get; }

    /// <summary>Stands at the header's right end.</summary>
    public virtual string Corner => session.IsLive ? Words.Number(session.View.Status!.SupplyMv / 1000.0, "V", 1).ToString() : "";

    /// <summary>It shows something of the controller's, and so is marked when that is old.</summary>
    public virtual bool ShowsController => true;

    protected Session Session => session;

    protected Language Words => session.Words;

    public abstract void Paint(Painter p, Rect area);

    /// <summary>Called while the page is shown and the link is live.</summary>
    public virtual void Tick()
    {
    }

    protected static void Placard(Painter p, Rect area, string icon, string text)
    {
        p.Card(area);
        p.Icon(icon, area.Center - new Point(0, 34), 56, p.Colours.Steel);
        p.Centred(text, Boxes.Around(area.Center + new Point(0, 36), area.Width - 48, 56), Font.Heading, p.Colours.Muted);
    }
}

/// <summary>A page that has nothing to show until a known attachment has reported.</summary>
internal abstract class MachinePage(Session session) : Page(session)
{
    public sealed override void Paint(Painter p, Rect area)
    {
        if (Session.Report is { } report) Paint(p, area, report);
        else Placard(p, area, Icons.NoLink, Words["page.no_machine"]);
    }

    protected abstract void Paint(Painter p, Rect area, Report report);
}
