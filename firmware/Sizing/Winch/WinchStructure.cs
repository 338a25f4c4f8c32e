namespace AttachmentController.Sizing.Winch;

/// <summary>Every part that carries the pull, from the hook to the tractor.</summary>
internal sealed class WinchStructure(Profile profile)
{
    private readonly WinchRope _rope = new(profile);
    private readonly WinchDrum _drum = new(profile);
    private readonly WinchDrive _drive = new(profile);

    public void Check(Design design, WinchProfile winch, Limit pull, Limit speed)
    {
        _rope.Check(design, winch, pull);
        _drum.Check(design, winch, pull);
        _drive.Check(design, winch, pull, speed);
    }
}
