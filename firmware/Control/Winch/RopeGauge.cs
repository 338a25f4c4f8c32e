using AttachmentController.Sizing.Winch;

namespace AttachmentController.Control.Winch;

/// <summary>Turns the drum's counts into rope length, layer and speed, and knows when they cannot be trusted.</summary>
internal sealed class RopeGauge
{
    private const int SpeedWindowCycles = 4;

    /// <summary>The hook switch is a reference only if it closes within this much rope of where it was open at rest.</summary>
    private const int HomingMm = 300;

    // An assumed length is confirmed by a hook that has been this far out, and returns to its switch this near to where it left it.
    private const int ProvingMm = 2000;
    private const int ReturnMm = 100;

    /// <summary>An encoder may lose up to one count in this many before <see cref="EncoderCheck"/> finds it.</summary>
    private const int CountsPerLost = 6;

    internal readonly int LengthMm;
    internal readonly int HookSwitchMm;

    internal bool IsKnown;
    internal int OutMm;

    /// <summary>
    /// The length rests on one closing of the hook switch, which a loose wire can feign anywhere. The rope is then further out than counted:
    /// that errs on the safe side for the speed and the hook, but not for the layer.
    /// </summary>
    internal bool IsAssumed;

    /// <summary>The layer whose pull limit applies, from 0 at the barrel: that one while the length is unknown or assumed.</summary>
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
    private readonly int[] _countUm;
    private readonly int[] _outAtLayerMm;

    /// <summary>The first part of each layer, in which the limit of the layer below still applies.</summary>
    private readonly int[] _doubtCounts;
    private readonly int _turnCounts;
    private readonly int _layerCounts;
    private readonly int _fullCounts;
    private readonly int _topLayer;
    private readonly int _mostFreeMm;

    // Counted from the rope's clamp.
    private int _counts;

    // The hook switch has been open since the drum was parked; it opened although no rope came in; it has stayed closed far out.
    private bool _isHoming;
    private bool _isHookDoubted;
    private bool _hasRunOut;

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
        _countUm = new int[design.Layers];
        for (int layer = 0; layer <= _topLayer; layer++) _countUm[layer] = _wrapMm[layer] * 1000 / _turnCounts;
        _doubtCounts = new int[design.Layers];
        _outAtLayerMm = new int[design.Layers];
        _outAtLayerMm[0] = LengthMm + profile.DeadWraps.Whole * _wrapMm[0];
        for (int layer = 1; layer <= _topLayer; layer++)
        {
            _outAtLayerMm[layer] = _outAtLayerMm[layer - 1] - design.WrapsPerLayer * _wrapMm[layer - 1];
            _doubtCounts[layer] = Numbers.Max(_turnCounts, _outAtLayerMm[layer] / CountsPerLost * _turnCounts / _wrapMm[layer]);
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
        int outMm = _outAtLayerMm[layer] - (int)((long)inLayer * _wrapMm[layer] / turnCounts);
        OutMm = outMm;
        if (IsKnown)
        {
            // Rope never lies quite as calculated. Within a turn of the next layer, the worse of the two counts.
            SpeedLayer = _layerCounts - inLayer < turnCounts && layer < _topLayer ? layer + 1 : layer;
            Layer = IsAssumed ? 0 : inLayer < _doubtCounts[layer] ? layer - 1 : layer;
            FreeM = (outMm < 0 ? 0 : outMm > _mostFreeMm ? _mostFreeMm : outMm) / 1000;
            if (IsAssumed && outMm >= ProvingMm) _hasRunOut = true;
        }
        else
        {
            SpeedLayer = _topLayer;
            Layer = FreeM = 0;
        }

        int countUm = _countUm[SpeedLayer];
        SpeedMmps = rate.PulsesPerS * countUm / 1000;
        StepUm = rate.NewPulses * countUm;
    }

    internal void OnHookSwitchOpened(bool isWindingIn)
    {
        if (isWindingIn && IsKnown && _hasRunOut && OutMm <= HookSwitchMm + ReturnMm && OutMm >= HookSwitchMm - ReturnMm) IsAssumed = false;
        _isHookDoubted = !isWindingIn;
        _hasRunOut = false;
    }

    /// <summary>
    /// An open switch alone may be a broken wire. One that is open at rest and closes as the first of the rope runs out is taken for the hook.
    /// </summary>
    internal void Home(bool isHookClear, bool isParked)
    {
        if (isHookClear)
        {
            if (_isHoming && SpeedMmps < 0 && OutMm < HookSwitchMm + HomingMm)
            {
                if (!IsKnown) IsAssumed = true;
                Set(HookSwitchMm, true);
            }

            _isHoming = false;
        }
        else if (isParked && !_isHoming && !_isHookDoubted)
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
        IsAssumed = snapshot.Flag(IsAssumed);
        _isHookDoubted = snapshot.Flag(_isHookDoubted);
        _hasRunOut = snapshot.Flag(_hasRunOut);
    }
}
