using AttachmentController.Sizing.PostDriver;

namespace AttachmentController.Control.PostDriver;

/// <summary>
/// Holds the crowd by the mast's speed. The spring mount integrates that speed, so a proportional loop is enough,
/// and with no integrator there is nothing to unwind when the post stops dead on a stone.
/// </summary>
internal sealed class CrowdLoop(PostDriverProfile profile, PostDriverDesign design)
{
    // The valve, the oil and the cycle delay the mast by about 0.1 s, which this rate takes with little overshoot.
    private const int LoopRatePerS = 4;

    // While the hammer runs, the loop aims this much higher. That is the error which drives the mast at an ordinary post's pace.
    private const int LeadPercent = 8;
    private const int StartPercent = 50;
    private const int LeastPercent = 22;
    private const int TripPercent = 98;

    // What the crowd still gains, in cycles of its present rise, before the supply valve has shut.
    private const int CyclesToStop = 4;

    internal int LimitN;

    /// <summary>The hammer starts from here.</summary>
    internal int StartN;

    /// <summary>Under this a blow would go into the hammer and not the post.</summary>
    internal int LeastN;

    /// <summary>The fastest that the head may meet a post.</summary>
    internal int ApproachPermille;

    private readonly int _ceilingN = profile.Fittings.CrowdSwitchN.Whole * 100 / PostDriverFittings.SetPercent;
    private readonly int _setPercent = profile.Settings.CrowdPercent.Whole;

    // How fast the crowd rises on a post that stands still, with the valve wide open.
    private readonly int _fullRiseNps = profile.Fittings.MastDownMps.Times(1000) * profile.MountStiffnessNmm.Times(10) / 10;
    private int _setN;
    private int _leadN;
    private int _tripN;
    private int _lastN;
    private bool _hasTripped;

    internal void ChoosePost(int lengthMm)
    {
        LimitN = Numbers.Min(design.CrowdLimitForN(lengthMm), _ceilingN);
        StartN = LimitN * StartPercent / 100;
        LeastN = LimitN * LeastPercent / 100;
        _setN = LimitN * _setPercent / 100;
        _leadN = LimitN * LeadPercent / 100;
        _tripN = LimitN * TripPercent / 100;
        ApproachPermille = Numbers.Min(1000, 1000 * LimitN / _fullRiseNps);
    }

    /// <summary>
    /// Takes this cycle's crowd. True from when it is about to pass its limit until the head has been lifted:
    /// the cause may be a stuck spool, which a mere reset would drive further down.
    /// </summary>
    internal bool IsTooHigh(int crowdN, bool isSupplied, bool isSwitchOpen)
    {
        int riseN = crowdN - _lastN;
        _lastN = crowdN;
        int dueN = isSupplied && riseN > 0 ? crowdN + CyclesToStop * riseN : crowdN;
        return _hasTripped = isSwitchOpen || dueN >= _tripN || (_hasTripped && crowdN >= StartN);
    }

    /// <summary>How far to open the mast's valve downwards.</summary>
    internal int DownPermille(bool isStriking)
    {
        int permille = ((isStriking ? _setN + _leadN : _setN) - _lastN) * (1000 * LoopRatePerS) / _fullRiseNps;
        return permille > ApproachPermille ? ApproachPermille : permille;
    }

    internal void Keep(Snapshot snapshot)
    {
        LimitN = snapshot.Value(LimitN);
        StartN = snapshot.Value(StartN);
        LeastN = snapshot.Value(LeastN);
        ApproachPermille = snapshot.Value(ApproachPermille);
        _hasTripped = snapshot.Flag(_hasTripped);
        _setN = snapshot.Value(_setN);
        _leadN = snapshot.Value(_leadN);
        _tripN = snapshot.Value(_tripN);
        _lastN = snapshot.Value(_lastN);
    }
}
