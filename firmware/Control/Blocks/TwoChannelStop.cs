namespace AttachmentController.Control;

/// <summary>A stop device with two contacts that open together. Either one stops; one without the other is a fault.</summary>
internal sealed class TwoChannelStop(int channelA, int channelB)
{
    private const int MismatchMs = 300;

    /// <summary>Stays true until both channels have been seen open together, which proves that neither is stuck.</summary>
    internal bool Disagrees;

    private readonly int _both = channelA | channelB;
    private int _aloneMs;
    private bool _sawBothOpen;

    internal bool IsPressed(int closed, int elapsedMs)
    {
        closed &= _both;
        if (closed == _both)
        {
            // Even a short press must have opened both, or a welded contact could hide for ever.
            if (_aloneMs > 0 && !_sawBothOpen) Disagrees = true;
            _aloneMs = 0;
            _sawBothOpen = false;
            return false;
        }

        if (closed == 0)
        {
            _sawBothOpen = true;
            _aloneMs = 0;
            Disagrees = false;
        }
        else if (_aloneMs < MismatchMs)
        {
            _aloneMs += elapsedMs;
        }
        else
        {
            Disagrees = true;
        }

        return true;
    }

    internal void Keep(Snapshot snapshot)
    {
        Disagrees = snapshot.Flag(Disagrees);
        _aloneMs = snapshot.Timer(_aloneMs);
        _sawBothOpen = snapshot.Flag(_sawBothOpen);
    }
}
