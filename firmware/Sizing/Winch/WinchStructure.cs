namespace AttachmentController.Sizing.Winch;

/// <summary>Every part that carries the pull, from the hook to the tractor.</summary>
internal sealed class WinchStructure
{
    private readonly Parameter _weldMpa;
    private readonly WinchRope _rope;
    private readonly WinchDrum _drum;
    private readonly WinchDrive _drive;
    private readonly WinchHitch _hitch;
    private readonly WinchCarrier _carrier;

    public WinchStructure(Profile profile)
    {
        _weldMpa = profile.Number(204, "weld.allowed_mpa", 160, 50, 400);
        profile.About(Source.Stated, "Allowed stress of the steel next to the welds (S235)");
        _rope = new WinchRope(profile);
        _drum = new WinchDrum(profile);
        _drive = new WinchDrive(profile);
        _hitch = new WinchHitch(profile);
        _carrier = new WinchCarrier(profile);
    }

    public void Check(Design design, WinchProfile winch, Limit pull, Limit speed)
    {
        _rope.Check(design, winch, pull);
        _drum.Check(design, winch, pull);
        _drive.Check(design, winch, pull, speed);
        _hitch.Check(design, pull, _weldMpa.Value);
        _carrier.Check(design, pull, _drum.SpanMm.Value, _weldMpa.Value);
    }
}
