using AttachmentController.Sizing.Winch;

namespace AttachmentController.Control.Winch;

/// <summary>
/// Checks the encoder against the oil that the valve meters. An idling tractor makes the drum lag too, so a drum that lags is first asked
/// for no more than it seems to give. Short of oil, it then keeps up. With an encoder that loses counts, it lags again.
/// </summary>
internal sealed class EncoderCheck
{
    private const int NoCap = int.MaxValue;

    /// <summary>100 mm of rope, as the sum of each cycle's shortfall in mm/s.</summary>
    private const int MostLag = 100 * 1000 / Controller.CycleMs;

    /// <summary>The speed to command at most, while a lag is being tested.</summary>
    internal int CapMmps = NoCap;

    private readonly int[] _tractorMmps;
    private readonly int _leakageMmps;
    private int _lag;

    internal EncoderCheck(WinchProfile profile, WinchDesign design)
    {
        // A failed design may have no opening to divide by, so one is added.
        int tractorPermille = 1000 * profile.TractorFlowLpm.Times(10) / profile.ValveFlowLpm.Times(10);
        _tractorMmps = new int[design.Layers];
        for (int layer = 0; layer < design.Layers; layer++) _tractorMmps[layer] = 1000 * tractorPermille / (design.ValvePermillePerMps[layer] + 1);

        // Paying out leaks at the 100 bar that open the counterbalance valve. A pull is made up for its leakage, but only roughly.
        _leakageMmps = 100 * design.LeakagePermillePerKbar / (design.ValvePermillePerMps[0] + 1);
    }

    /// <summary>For a cycle in which all the metered oil should reach the motor. The drum may fall short by an eighth.</summary>
    internal bool IsContradicted(int commandedMmps, int measuredMmps, int layer, bool isPull)
    {
        int mostMmps = _tractorMmps[layer];
        int lag = _lag + (commandedMmps < mostMmps ? commandedMmps : mostMmps) * 7 / 8 - (isPull ? _leakageMmps / 2 : _leakageMmps) - measuredMmps;
        if (lag <= 0)
        {
            Clear();
            return false;
        }

        _lag = lag;
        if (lag < MostLag) return false;
        if (CapMmps != NoCap) return true;
        CapMmps = measuredMmps;
        _lag = MostLag / 2;
        return false;
    }

    internal void Clear()
    {
        _lag = 0;
        CapMmps = NoCap;
    }

    internal void Keep(Snapshot snapshot)
    {
        CapMmps = snapshot.Value(CapMmps);
        _lag = snapshot.Value(_lag);
    }
}
