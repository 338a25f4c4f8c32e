using AttachmentController.Sizing.Chipper;

namespace AttachmentController.Control.Chipper;

/// <summary>The latched feed: as fast as the disc can bear, back from a slow disc or a jam, and on again by itself.</summary>
internal sealed class FeedSequence
{
    private const int SupplyProofMs = 160;
    private const int ProofMs = SupplyProofMs + 200;

    /// <summary>The feed just above the back-off speed. A disc that cannot bear even this is given a rest.</summary>
    private const int LeastPermille = 150;

    /// <summary>Just under what the knives can take, so that the wood does not butt against the disc.</summary>
    private const int MostPermille = 990;

    // Wood that has beaten the disc once is met slowly the next time, and full feed returns over seven seconds.
    private const int CautionPermille = 700;
    private const int CautionFadeMsPerPermille = 10;

    // Nobody expects a roller to start that has stood for longer, as it would when the PTO is engaged again.
    private const int LongestWaitMs = 5000;

    /// <summary>This far beyond a jam, it counts as cleared.</summary>
    private const int ClearedCounts = ChipperCounter.RollerCountsPerTurn / 2;

    internal ChipperPhase Phase;

    /// <summary>The share of the design's top feed asked for.</summary>
    internal int FeedPermille;
    internal int Tries;

    internal readonly int BackOffRpm;
    internal readonly int ResumeRpm;

    private readonly Roller _roller;
    private readonly ChipperJob _job;
    private readonly Demand _demand;
    private readonly Faults _faults;
    private readonly int[] _retained;
    private readonly int _fullFeedRpm;
    private readonly int _workingRpm;
    private readonly int _fullMmps;
    private readonly int _topMmps;
    private readonly int _hardwoodPermille;
    private readonly int _backOffMs;
    private readonly int _jamReverseMs;
    private readonly int _mostTries;
    private int _phaseMs;
    private int _pastJamCounts;
    private int _recentRpm;
    private int _cautionPermille;

    internal FeedSequence(ChipperProfile profile, ChipperDesign design, Controller controller, Roller roller, ChipperJob job)
    {
        _roller = roller;
        _job = job;
        _demand = controller.Demand;
        _faults = controller.Faults;
        _retained = controller.Records.Retained;
        int leastRpm = profile.DiscMinRpm.Whole;
        int reserveRpm = Numbers.Max(0, design.DiscRpm - leastRpm);
        BackOffRpm = leastRpm + profile.BackOffPercent.Times(reserveRpm) / 100;
        ResumeRpm = leastRpm + profile.ResumePercent.Times(reserveRpm) / 100;
        _fullFeedRpm = leastRpm + profile.FullFeedPercent.Times(reserveRpm) / 100;
        _workingRpm = design.DiscRpm;
        _fullMmps = design.FullFeedMmps;
        _topMmps = design.TopFeedMmps;
        _hardwoodPermille = profile.HardwoodFeedPercent.Times(10);
        _backOffMs = profile.BackOffS.Times(1000);
        _jamReverseMs = profile.JamReverseS.Times(1000);
        _mostTries = profile.JamTries.Whole;
    }

    internal void Run(int discRpm, int elapsedMs)
    {
        _phaseMs += elapsedMs;
        FeedPermille = 0;
        _recentRpm += (discRpm - _recentRpm) >> 2;
        if (Tries != 0) _pastJamCounts += _roller.NewCounts;
        switch (Phase)
        {
            case ChipperPhase.Idle:
            case ChipperPhase.Reversing:
                Enter(ChipperPhase.Proving);
                break;
            case ChipperPhase.Proving:
                Prove();
                break;
            case ChipperPhase.Feeding:
                Feed(discRpm, elapsedMs);
                break;
            case ChipperPhase.BackingOff:
                BackOff();
                break;
            case ChipperPhase.Waiting:
                Wait(discRpm);
                break;
            case ChipperPhase.Unjamming:
                Retreat(_jamReverseMs, ChipperReason.ClearingJam);
                break;
        }
    }

    /// <summary>Drops the latch, so that nothing resumes.</summary>
    internal void End(ChipperPhase phase)
    {
        Phase = phase;
        _phaseMs = 0;
        FeedPermille = 0;
        Tries = 0;
        _pastJamCounts = 0;
        _cautionPermille = 0;
    }

    internal void Keep(Snapshot snapshot)
    {
        Phase = (ChipperPhase)snapshot.Mode((int)Phase);
        FeedPermille = snapshot.Value(FeedPermille);
        Tries = snapshot.Mode(Tries);
        _phaseMs = snapshot.Timer(_phaseMs);
        _pastJamCounts = snapshot.Value(_pastJamCounts);
        _recentRpm = snapshot.Value(_recentRpm);
        _cautionPermille = snapshot.Value(_cautionPermille);
    }

    private void Prove()
    {
        if (_phaseMs <= SupplyProofMs) _roller.ProveSupplyValve(_phaseMs > SupplyProofMs / 2);
        else _roller.ProveFeedValve(_fullMmps / 2);
        if (_phaseMs >= ProofMs) Enter(ChipperPhase.Feeding);
    }

    private void Feed(int discRpm, int elapsedMs)
    {
        _phaseMs = 0;
        if (_pastJamCounts > ClearedCounts) Tries = _pastJamCounts = 0;
        if (discRpm < BackOffRpm)
        {
            _job.BackOffs++;
            _cautionPermille = CautionPermille;
            Enter(ChipperPhase.BackingOff);
        }
        else if (_roller.IsJammed)
        {
            MeetJam();
        }
        else
        {
            if (_cautionPermille > 0) _cautionPermille -= elapsedMs / CautionFadeMsPerPermille;
            FeedPermille = Proportion(discRpm);

            // The knives take wood in proportion to the disc's speed, so the roller follows that as well.
            _roller.Turn(_topMmps * FeedPermille / 1000 * discRpm / _workingRpm);
        }
    }

    private int Proportion(int discRpm)
    {
        // The measurement lags, so the feed is set for the speed to be expected 60 ms on. More lead would make a heavy log surge.
        int expectedRpm = 2 * discRpm - _recentRpm;
        int topPermille = _retained[ChipperRetained.Wood] == WoodPreset.Hardwood ? _hardwoodPermille : MostPermille;
        return Numbers.Min(Numbers.Between(expectedRpm, BackOffRpm, _fullFeedRpm, LeastPermille, topPermille), MostPermille - _cautionPermille);
    }

    private void BackOff()
    {
        Retreat(_backOffMs, ChipperReason.DiscRecovering);

        // Nothing holds the wood back here, so a roller that has not reversed has a stuck spool.
        if (Phase == ChipperPhase.Waiting && _roller.SpeedMmps > -Roller.StillMmps) _faults.Raise(ChipperFault.RollerStill);
    }

    private void MeetJam()
    {
        _job.Jams++;
        if (Tries >= _mostTries)
        {
            _faults.Raise(ChipperFault.Jammed);
            return;
        }

        Tries++;
        _pastJamCounts = 0;
        Enter(ChipperPhase.Unjamming);
    }

    private void Retreat(int durationMs, int reason)
    {
        _demand.Explain(reason);

        // The time counts from the end of the valve's dwell.
        if (!_roller.Turn(-_fullMmps)) _phaseMs = 0;
        if (_retained[ChipperRetained.Wood] == WoodPreset.Brush) durationMs *= 2;
        if (_phaseMs >= durationMs) Enter(ChipperPhase.Waiting);
    }

    private void Wait(int discRpm)
    {
        if (discRpm >= ResumeRpm) Enter(ChipperPhase.Feeding);
        else if (_phaseMs >= LongestWaitMs) _demand.Block(ChipperMotion.Feed, ChipperReason.DiscSlow);
        else _demand.Explain(ChipperReason.DiscRecovering);
    }

    private void Enter(ChipperPhase phase)
    {
        Phase = phase;
        _phaseMs = 0;
    }
}
