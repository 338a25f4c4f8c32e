namespace AttachmentController.Hil;

/// <summary>The device is lost, late or wrong. It ends the whole run, and the message is the cause.</summary>
internal sealed class TargetException(string cause) : Exception(cause);

/// <summary>The scenario needs something that this target cannot do. It is skipped, and the message is the reason.</summary>
internal sealed class BeyondTargetException(string reason) : Exception(reason);
