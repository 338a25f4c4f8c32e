namespace AttachmentController.Link;

/// <summary>
/// The finger on a jog key. The hold lapses unless it is renewed, and once it has lapsed or the link has been lost,
/// only a release and a new press start another.
/// </summary>
internal sealed class JogHold
{
    /// <summary>With a request in flight and two cycles of the controller, the coils are then off within 300 ms.</summary>
    public const int LapseMs = 140;

    private int _motion;
    private long _renewedMs;
    private bool _awaitsRelease;
    private bool _owesRelease;
    private int _sent;
    private int _beat;

    public bool IsHeld => _motion != 0;

    /// <summary>A press or a release that the controller has yet to confirm.</summary>
    public bool HasNews => _owesRelease || _motion != _sent;

    /// <param name="motion">Its bit.</param>
    /// <param name="nowMs">The time.</param>
    /// <param name="isLeftOver">The controller still holds a jog from some earlier master, and would refuse a new one until that is let go.</param>
    public void Hold(int motion, long nowMs, bool isLeftOver)
    {
        // A finger that slides onto another key has not pressed it.
        if (IsHeld && motion != _motion) Lapse();
        if (_awaitsRelease) return;
        if (!IsHeld && isLeftOver) _owesRelease = true;
        _motion = motion;
        _renewedMs = nowMs;
    }

    public void Release()
    {
        Lapse();
        _awaitsRelease = false;
    }

    public void Refuse()
    {
        Lapse();
        _awaitsRelease = true;
    }

    public void Age(long nowMs, bool isLinkLive)
    {
        if (IsHeld && (!isLinkLive || nowMs - _renewedMs > LapseMs)) Lapse();
    }

    /// <summary>The jog register and a new heartbeat.</summary>
    public int[] NextValues() => [_owesRelease ? 0 : _motion, _beat = (_beat + 1) & 0xFFFF];

    public void OnConfirmed(int motion)
    {
        _sent = motion;
        if (motion == 0) _owesRelease = false;
    }

    private void Lapse()
    {
        if (!IsHeld) return;
        _motion = 0;
        _owesRelease = true;
        _awaitsRelease = true;
    }
}
