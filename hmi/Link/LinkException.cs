namespace AttachmentController.Link;

internal enum LinkError
{
    /// <summary>The link is not live, or was lost on the way. What was asked may or may not have been done.</summary>
    NoAnswer,
    NotAtStandstill,
    OutOfBounds,
    StorageFailed,

    /// <summary>The controller restarted, or another master began a change of its own. Nothing of this one was taken.</summary>
    Interrupted,
    WrongAttachment,
    NotFound,

    /// <summary>Any other Modbus exception.</summary>
    Refused,
}

/// <summary>Why the controller did not do what was asked. The message is a plain English sentence.</summary>
internal sealed class LinkException(LinkError error, string message) : Exception(message)
{
    public LinkError Error { get; } = error;
}
