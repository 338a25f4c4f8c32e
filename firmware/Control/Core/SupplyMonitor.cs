namespace AttachmentController.Control;

/// <summary>Watches the tractor's 12 V. Every input misreads in a dip, so they are ignored until it has been back for a while.</summary>
internal sealed class SupplyMonitor(Faults faults)
{
    private const int MaxMv = 16000;
    private const int SettleMs = 200;

    internal int SupplyMv;

    /// <summary>Above 0 while the inputs cannot be trusted.</summary>
    internal int BlindMs;

    private bool _wasHigh;

    internal void Update(int counts, int elapsedMs)
    {
        SupplyMv = (counts * SignalLevels.SupplyFullScaleMv) >> 12;
        if (SupplyMv < SignalLevels.LeastSupplyMv) BlindMs = SettleMs;
        else if (BlindMs > 0) BlindMs = Numbers.Max(0, BlindMs - elapsedMs);
        if (BlindMs > 0) faults.Raise(CommonFault.Undervoltage);

        // A short surge does the inputs no harm, so it takes two samples.
        bool isHigh = SupplyMv > MaxMv;
        if (isHigh && _wasHigh) faults.Raise(CommonFault.Overvoltage);
        _wasHigh = isHigh;
    }

    internal void Keep(Snapshot snapshot)
    {
        SupplyMv = snapshot.Value(SupplyMv);
        BlindMs = snapshot.Timer(BlindMs);
        _wasHigh = snapshot.Flag(_wasHigh);
    }
}
