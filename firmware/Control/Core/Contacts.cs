namespace AttachmentController.Control;

/// <summary>Debounces all contacts at once: a change counts when two samples in a row agree, so a spike never does.</summary>
public sealed class Contacts
{
    /// <summary>One bit for each closed contact.</summary>
    public int Closed;

    /// <summary>The contacts that closed in this cycle.</summary>
    internal int JustClosed;

    private int _lastRaw;

    /// <param name="raw">This cycle's sample.</param>
    /// <param name="blind">Contacts that cannot be read now, and keep their state.</param>
    internal void Update(int raw, int blind)
    {
        raw = (raw & ~blind) | (Closed & blind);
        int changed = (raw ^ Closed) & ~(raw ^ _lastRaw);
        _lastRaw = raw;
        Closed ^= changed;
        JustClosed = changed & Closed;
    }

    internal void Keep(Snapshot snapshot)
    {
        Closed = snapshot.Mode(Closed);
        JustClosed = snapshot.Mode(JustClosed);
        _lastRaw = snapshot.Mode(_lastRaw);
    }
}
