namespace AttachmentController.Control;

/// <summary>True once a condition has held without a break for a set time.</summary>
internal sealed class OnDelay(int delayMs)
{
    private int _heldMs;

    internal bool Update(bool condition, int elapsedMs)
    {
        if (!condition)
        {
            _heldMs = 0;
            return false;
        }

        if (_heldMs < delayMs) _heldMs += elapsedMs;
        return _heldMs >= delayMs;
    }

    internal void Keep(Snapshot snapshot) => _heldMs = snapshot.Timer(_heldMs);
}
