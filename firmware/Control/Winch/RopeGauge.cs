using AttachmentController.Sizing.Winch;

namespace AttachmentController.Control.Winch;

/// <summary>Turns the drum's counts into rope length, layer and speed, and knows when they cannot be trusted.</summary>
internal sealed class RopeGauge
{
    private const int SpeedWindowCycles = 4;

    /// <summary>The hook switch is a reference only if it closes within this much rope of where it was open at rest.</summary>
    private const int HomingMm = 300;

    internal readonly int LengthMm;
    internal readonly int HookSwitchMm;

    internal bool IsKnown;
    internal int OutMm;

    /// <summary>The hook switch has been open since the drum was parked.</summary>
    internal bool IsHoming;

    /// <summary>The layer whose pull limit applies, from 0 at the barrel: that one while the length is unknown.</summary>
    internal int Layer;

    /// <summary>The layer whose radius gives speeds: the top one while the length is unknown, for there the rope runs fastest.</summary>
    internal int SpeedLayer;

    /// <summary>Whole metres of free rope, as an index of the design's snag tables: 0 while the length is unknown.</summary>
    internal int FreeM;

    /// <summary>Positive inwards.</summary>
    internal int SpeedMmps;

    /// <summary>The travel of this cycle, in micrometres.</summary>
    internal int StepUm;

    private readonly PulseRate _rate = new(SpeedWindowCycles);
    private readonly int[] _wrapMm;
    private readonly int[] _outAtLayerMm;
    private readonly int _turnCounts;
    private readonly int _layerCounts;
    private readonly int _fullCounts;
    private readonly int _topLayer;
    private readonly int _mostFreeMm;

    // Counted from the rope's clamp.
    private int _counts;

    internal RopeGauge(WinchProfile profile, WinchDesign design)
    {
        LengthMm = profile.RopeLengthM.Times(1000);
        HookSwitchMm = profile.HookSwitchM.Times(1000);
        _wrapMm = design.WrapLengthMm;
        _topLayer = design.Layers - 1;
        _mostFreeMm = 1000 * (design.SnagSpeedMmps.Length - 1);
        _turnCounts = profile.EncoderCounts.Whole;
        _layerCounts = design.WrapsPerLayer * _turnCounts;
        _fullCounts = design.Layers * _layerCounts - 1;
        _outAtLayerMm = new int[design.Layers];
        _outAtLayerMm[0] = LengthMm + profile.DeadWraps.Whole * _wrapMm[0];
        for (int layer = 1; layer <= _topLayer; layer++)
        {
            _outAtLayerMm[layer] = _outAtLayerMm[layer - 1] - design.WrapsPerLayer * _wrapMm[layer - 1];
        }
    }

    internal void Set(int outMm, bool isKnown)
    {
        IsKnown = isKnown && outMm >= 0 && outMm <= LengthMm;
        IsHoming = false;
        OutMm = Numbers.Clamp(outMm, 0, LengthMm);
        int layer = _topLayer;
        while (layer > 0 && OutMm > _outAtLayerMm[layer]) layer--;
        int woundMm = _outAtLayerMm[layer] - OutMm;
        int wrapMm = _wrapMm[layer];
        _counts = layer * _layerCounts + woundMm / wrapMm * _turnCounts + (woundMm % wrapMm * _turnCounts + wrapMm - 1) / wrapMm;
    }

    internal void Update(int count, int elapsedMs)
    {
        PulseRate rate = _rate;
        rate.Update(count, elapsedMs);
        int counts = _counts + rate.NewPulses;
        if (counts < 0 || counts > _fullCounts)
        {
            counts = Numbers.Clamp(counts, 0, _fullCounts);
            IsKnown = false;
        }

        _counts = counts;
        int turnCounts = _turnCounts;
        int layer = counts / _layerCounts;
        int inLayer = counts % _layerCounts;
        OutMm = _outAtLayerMm[layer] - (int)((long)inLayer * _wrapMm[layer] / turnCounts);
        if (IsKnown)
        {
            // Rope never lies quite as calculated. Within a turn of the next layer, the worse of the two counts.
            SpeedLayer = _layerCounts - inLayer < turnCounts && layer < _topLayer ? layer + 1 : layer;
            Layer = inLayer < turnCounts && layer > 0 ? layer - 1 : layer;
            FreeM = OutMm < 0 ? 0 : OutMm > _mostFreeMm ? _mostFreeMm / 1000 : OutMm / 1000;
        }
        else
        {
            SpeedLayer = _topLayer;
            Layer = FreeM = 0;
        }

        int countUm = _wrapMm[SpeedLayer] * 1000 / turnCounts;
        SpeedMmps = rate.PulsesPerS * countUm / 1000;
        StepUm = rate.NewPulses * countUm;
    }

    /// <summary>
    /// An open switch alone may be a broken wire. One that is open at rest and closes as the first of the rope runs out is the hook.
    /// </summary>
    internal void Home(bool isHookClear, bool isParked)
    {
        if (isHookClear)
        {
            if (IsHoming && SpeedMmps < 0 && OutMm < HookSwitchMm + HomingMm) Set(HookSwitchMm, true);
            IsHoming = false;
        }
        else if (isParked && !IsHoming)
        {
            if (!IsKnown) Set(HookSwitchMm, false);
            IsHoming = true;
        }
    }

    internal void Keep(Snapshot snapshot)
    {
        _rate.Keep(snapshot);
        IsKnown = snapshot.Flag(IsKnown);
        OutMm = snapshot.Value(OutMm);
        Layer = snapshot.Value(Layer);
        SpeedLayer = snapshot.Value(SpeedLayer);
        FreeM = snapshot.Value(FreeM);
        SpeedMmps = snapshot.Value(SpeedMmps);
        StepUm = snapshot.Value(StepUm);
        _counts = snapshot.Value(_counts);
        IsHoming = snapshot.Flag(IsHoming);
    }
}
