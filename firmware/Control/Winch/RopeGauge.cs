using AttachmentController.Sizing.Winch;

namespace AttachmentController.Control.Winch;

/// <summary>Turns the drum's counts into rope length, layer and speed, and knows when they cannot be trusted.</summary>
internal sealed class RopeGauge
{
    private const int SpeedWindowCycles = 4;

    /// <summary>Rope never lies quite as calculated. This close to the next layer, the worse of the two counts.</summary>
    private const int LayerDoubtTurns = 1;

    /// <summary>The hook switch is a reference only if it closes within this much rope of where it was open at rest.</summary>
    private const int HomingMm = 300;

    internal readonly int LengthMm;
    internal readonly int HookSwitchMm;

    internal bool IsKnown;
    internal int OutMm;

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
    private readonly int _mostFreeM;

    // Counted from the rope's clamp.
    private int _counts;
    private bool _isHoming;

    internal RopeGauge(WinchProfile profile, WinchDesign design)
    {
        LengthMm = profile.RopeLengthM.Times(1000);
        HookSwitchMm = profile.HookSwitchM.Times(1000);
        _wrapMm = design.WrapLengthMm;
        _topLayer = design.Layers - 1;
        _mostFreeM = design.SnagSpeedMmps.Length - 1;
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
        _isHoming = false;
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
        int turns = inLayer / turnCounts;
        OutMm = _outAtLayerMm[layer] - turns * _wrapMm[layer] - inLayer % turnCounts * _wrapMm[layer] / turnCounts;
        if (IsKnown)
        {
            SpeedLayer = layer < _topLayer && _layerCounts - inLayer < LayerDoubtTurns * turnCounts ? layer + 1 : layer;
            Layer = layer > 0 && turns < LayerDoubtTurns ? layer - 1 : layer;
            FreeM = Numbers.Clamp(OutMm / 1000, 0, _mostFreeM);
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
            if (_isHoming && SpeedMmps < 0 && OutMm < HookSwitchMm + HomingMm) Set(HookSwitchMm, true);
            _isHoming = false;
        }
        else if (isParked && !_isHoming)
        {
            if (!IsKnown) Set(HookSwitchMm, false);
            _isHoming = true;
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
        _isHoming = snapshot.Flag(_isHoming);
    }
}
