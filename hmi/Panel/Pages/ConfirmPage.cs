using AttachmentController.Control;
using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Pages;

/// <summary>Asks before something that cannot be taken back. Its key must be held, so that a double tap cannot answer it.</summary>
internal sealed class ConfirmPage(Session session, Phrase question, Action act) : Page(session)
{
    public override string Title => Words["confirm.title"];

    public override bool ShowsController => false;

    public static ConfirmPage ForZeroing(Session session, RetainedEntry entry) => new(
        session,
        session.Words.Phrase("confirm.zero", session.Words.Of(session.Tables, Table.Retained, entry).Text),
        () => session.Ask(session.Link.SetRetained(entry.Index, 0), "request.stored"));

    public override void Paint(Painter p, Rect area)
    {
        Rect card = area.Inset(bottom: 120 + Boxes.Gap);
        p.Card(card);
        p.Icon(Icons.Info, new Point(card.X + 56, card.Center.Y), 56, p.Colours.Steel);
        p.Paragraphs(question.Text, question.Advice, card.Inset(108, 12, 24, 12), Font.Heading, p.Colours.Ink, p.Colours.Muted);
        p.Key(new Key("cancel", area.BottomPart(120).Column(0, 2), Words["cancel"], Icons.Cross, Session.Back));
        p.Key(new Key("confirm", area.BottomPart(120).Column(1, 2), Words["confirm.yes"], Icons.Tick, Confirm)
        {
            Action = KeyAction.LongPress,
            Note = Words["touch.hold"],
            Refusal = Session.WhyNoStore,
        });
    }

    private void Confirm()
    {
        Session.Back();
        act();
    }
}
