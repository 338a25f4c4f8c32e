namespace AttachmentController.Panel.Pages;

/// <summary>The home page: the connected attachment's work screen.</summary>
internal sealed class WorkPage(Session session) : MachinePage(session)
{
    public override string Title => Session.View.Definition is { } machine ? Words.Title(machine) : "";

    protected override void Paint(Painter p, Rect area, Report report) => Session.WorkScreen!.Paint(p, area, report);
}
