using AttachmentController.Control;
using AttachmentController.Link;
using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Model;

/// <summary>The answer to "why won't it move?": one sentence, and what to do next.</summary>
internal sealed record Message(Phrase Phrase, Severity Severity)
{
    public static Message Of(Session session)
    {
        Language words = session.Words;
        if (!session.IsLive) return OfLink(session.View.Connection, words);

        Status status = session.View.Status!;
        Definition tables = session.Tables;
        if (status.Reason == CommonReason.Fault && status.Cause != 0) return OfFault(session, status.Cause);
        if (status.Reason == CommonReason.NeedsReset && status.IsRecoveryRequested)
        {
            return new(words.Phrase("recovery.requested"), Severity.Prompt);
        }

        if (status.Reason != CommonReason.None)
        {
            Entry? reason = tables.Reasons.ElementAtOrDefault(status.Reason);
            return new(reason == null ? words.Phrase("message.unknown_reason", status.Reason) : words.Of(tables, Table.Reason, reason),
                Severity.Prompt);
        }

        if (status.IsRecovering) return new(words.Phrase("recovery.active"), Severity.Warning);

        // A latched fault stays until it is reset. A warning gives way to the work once it has been acknowledged.
        Message? fault = status.Faults
            .Where(code => session.SeverityOf(code) == Severity.Alarm || !session.Alarms.IsAcknowledged(code))
            .Select(code => OfFault(session, code))
            .MaxBy(message => message.Severity);
        return fault ?? OfPhase(session, status);
    }

    public static Message OfFault(Session session, int code) => new(session.Words.Fault(session.Tables, code), session.SeverityOf(code));

    private static Message OfLink(Connection connection, Language words) => connection switch
    {
        Connection.Connecting => new(words.Phrase("link.connecting"), Severity.Prompt),
        Connection.Incompatible => new(words.Phrase("link.incompatible"), Severity.Alarm),
        _ => new(words.Phrase("link.lost"), Severity.Alarm),
    };

    private static Message OfPhase(Session session, Status status)
    {
        if (session.Report is not { } report || report.Definition.Phases.ElementAtOrDefault(status.Phase) is not { } entry)
        {
            return new(session.Words.Phrase("message.unknown_machine"), Severity.Warning);
        }

        Phrase phase = session.Words.Of(report.Definition, Table.Phase, entry);
        string hint = session.WorkScreen?.Hint(report) ?? "";
        if (hint.Length == 0) return new(phase, Severity.Normal);
        return new(phase.Advice.Length == 0 ? phase with { Advice = hint } : phase with { Text = hint }, Severity.Normal);
    }
}
