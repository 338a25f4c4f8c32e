namespace AttachmentController.Control.Chipper;

/// <summary>A button that is pressed only while both its contacts are closed, and pressed anew only after both have opened.</summary>
internal sealed class TwoContactButton(int both)
{
    private bool _wasPressed;
    private bool _isSpent;

    internal bool IsPressed(int closed)
    {
        closed &= both;
        if (closed == 0) return _wasPressed = _isSpent = false;
        if (closed == both) return _wasPressed = !_isSpent;

        // A loose contact must not pass for a release and a new press.
        _isSpent |= _wasPressed;
        return false;
    }

    internal void Keep(Snapshot snapshot)
    {
        _wasPressed = snapshot.Flag(_wasPressed);
        _isSpent = snapshot.Flag(_isSpent);
    }
}
