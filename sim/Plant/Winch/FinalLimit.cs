using AttachmentController.Plant.World;

namespace AttachmentController.Plant.Winch;

/// <summary>A switch of its own in a coil's wire, beyond the one that the controller reads.</summary>
internal sealed class FinalLimit(string name, Func<bool> isClosed)
{
    private bool? _failedAs;

    public bool Conducts => _failedAs ?? isClosed();

    public Part Part => new(
        name, PartKind.Switch, () => _failedAs = null, new FailureKind("off", _ => _failedAs = false), new FailureKind("short", _ => _failedAs = true));
}
