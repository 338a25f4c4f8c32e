namespace AttachmentController.Link;

internal enum LinkError
{
    /// <summary>The link is not live, or was lost on the way. What was asked may or may not have been done.</summary>
    NoAnswer,
    NotAtStandstill,
    OutOfBounds,
    StorageFailed,

    /// <summary>The controller restarted, or another master made a change of its own. The settings in force are not the ones sent.</summary>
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
