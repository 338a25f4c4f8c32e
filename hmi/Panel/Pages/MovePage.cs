using AttachmentController.Control;
using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Pages;

/// <summary>A key for each motion that the link may jog, with opposites above each other.</summary>
internal sealed class MovePage(Session session) : MachinePage(session)
{
    private const double StripPx = 54;

    public override string Title => Words["move.title"];

    public static Key JogKey(Session session, MotionEntry motion, Rect box) =>
        new($"jog.{motion.Name}", box, session.Words.Of(session.Tables, Table.Motion, motion).Text, IconOf(motion.Name))
        {
            Action = KeyAction.Jog,
            Motion = 1 << motion.Index,
            Refusal = session.WhyNotLive,
        };

    protected override void Paint(Painter p, Rect area, Report report)
    {
        MotionEntry[] motions = [.. report.Definition.Motions.OfType<MotionEntry>().Where(motion => motion.CanJog)];
        if (motions.Length == 0)
        {
            Placard(p, area, Icons.Move, Words["move.none"]);
            return;
        }

        bool isEnabled = report.IsClosed("enable");
        p.Card(area.TopPart(StripPx));
        Rect strip = area.TopPart(StripPx).Inset(10, 10, 12, 10);
        Rect badge = p.Badge(strip, Words[isEnabled ? "move.enabled" : "move.not_enabled"], isEnabled ? Icons.Unlocked : Icons.Locked,
            isEnabled ? Severity.Prompt : Severity.Normal);
        p.Text(Words["move.how"], strip.Inset(badge.Width + 12, -6, 0, -6), Font.Label, p.Colours.Muted);

        Rect keys = area.Inset(top: StripPx + Boxes.Gap);
        int columns = (motions.Length + 1) / 2;
        if (columns == 1)
        {
            Session.WorkScreen!.Picture(p, keys.LeftPart(470), report);
            keys = keys.Inset(left: 470 + Boxes.Gap);
        }

        // Down is never above up, whichever the tables name first.
        foreach ((int index, MotionEntry motion) in motions.Chunk(2)
            .SelectMany(pair => pair.OrderBy(motion => IconOf(motion.Name) == Icons.Down)).Index())
        {
            p.Key(JogKey(Session, motion, keys.Column(index / 2, columns).Row(index % 2, Math.Min(2, motions.Length))));
        }
    }

    private static string IconOf(string motion) => motion.Split('_')[^1] switch
    {
        "up" => Icons.Up,
        "down" => Icons.Down,
        "left" => Icons.Left,
        "right" => Icons.Right,
        "out" or "reverse" => Icons.Outwards,
        "in" or "pull" => Icons.Inwards,
        "open" => Icons.Apart,
        "close" => Icons.Together,
        "plumb" => Icons.Plumb,
        _ => Icons.Move,
    };
}
