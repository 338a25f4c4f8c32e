using AttachmentController.Control;
using AttachmentController.Link;

namespace AttachmentController.Panel.Pages.Service;

/// <summary>Leads into the slow mode that remains after a failure, and out of it. Only the physical Reset arms it.</summary>
internal sealed class RecoveryPage(Session session) : MachinePage(session)
{
    public override string Title => Words["recovery.title"];

    protected override void Paint(Painter p, Rect area, Report report)
    {
        Status status = report.Status;
        int step = status.IsRecovering ? 2 : status.IsRecoveryRequested ? 1 : 0;
        Guide.Paint(p, area, step, 3, Words.Phrase($"recovery.step{step + 1}"));

        bool isOffered = step == 0
            && status.Faults.Any(code => report.Definition.Faults.ElementAtOrDefault(code)?.Reaction == Reaction.Recoverable);
        p.Key(new Key("end", Guide.KeyPlace(area, 0, 2), Words["recovery.end"], Icons.Cross, () => Session.Ask(Session.Link.EndRecovery()))
        {
            Refusal = step == 0 ? "" : Session.WhyNotLive,
        });
        p.Key(new Key("request", Guide.KeyPlace(area, 1, 2), Words["recovery.request"], Icons.Lifebuoy, () =>
            Session.Ask(Session.Link.RequestRecovery()))
        {
            Action = KeyAction.LongPress,
            Note = Words["touch.hold"],
            Refusal = Session.WhyNotLive ?? (isOffered ? null : step == 0 ? Words["recovery.not_offered"] : ""),
        });
    }
}
