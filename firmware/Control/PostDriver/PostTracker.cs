using AttachmentController.Sizing.PostDriver;

namespace AttachmentController.Control.PostDriver;

/// <summary>
/// Where the post is, how deep it stands, and its entry in the job log. Heights are mast extensions in 0.1 mm. Depth counts from
/// the first touch, so uneven ground does not enter it; the geometry only says where that touch is to be expected.
/// </summary>
internal sealed class PostTracker
{
    /// <summary>The head is clear 100 mm above the post. The rest is for the sensors' error.</summary>
    internal const int ClearDmm = 1080;

    private const int TouchN = 40;
    private const int ReleaseN = 20;
    private const int SamePostDmm = 150;
    private const int LongestVisitMs = 3000000;

    /// <summary>How far a new post's top may be from <see cref="NewTopDmm"/>.</summary>
    internal readonly int ToleranceDmm;

    internal bool IsTouching;

    /// <summary>Since arming, the head has met a new post where the mast's sensor said it would.</summary>
    internal bool IsHeightProven;

    /// <summary>The top of a new post of the length entered, in the present pose.</summary>
    internal int NewTopDmm;

    /// <summary>Of the post touched last.</summary>
    internal int DepthDmm;

    internal Outcome Outcome;

    private readonly Records _records;
    private readonly int[] _kept;
    private readonly int[] _values;
    private readonly int _lowestHeadDmm;
    private readonly int _shortestBoomMm;
    private readonly int _pivotMm;
    private readonly int _springDnPerMm;
    private readonly int _highestDmm;
    private int _visitMs;
    private int _leanCdeg;
    private int _crossLeanCdeg;

    internal PostTracker(PostDriverProfile profile, PostDriverDesign design, Controller controller, int highestDmm)
    {
        _records = controller.Records;
        _kept = _records.Retained;
        _values = controller.Sensors.Values;
        _lowestHeadDmm = 10 * design.LowestHeadMm;
        _shortestBoomMm = design.ShortestBoomMm;
        _pivotMm = profile.Fittings.PivotHeightMm.Whole;
        _springDnPerMm = profile.MountStiffnessNmm.Times(10);
        _highestDmm = highestDmm;
        ToleranceDmm = profile.Settings.HeightToleranceMm.Times(10);

        // A post that the head still rests on after a power cut is the same post, however old its stored height.
        IsTouching = _kept[Kept.IsOverPost] != 0;
    }

    internal int SpringDmm(int crowdN) => 100 * crowdN / _springDnPerMm;

    internal void Update(bool isSwitchClosed, int elapsedMs)
    {
        int[] kept = _kept;
        int[] values = _values;

        // Along the mast, tilt brings the ground nearer by boom × α, and takes it away by pivot × α² / 2. α is in 0.1 mrad.
        int alpha = values[Sensor.Tilt] * 1745 / 1000;
        int liftDmm = alpha * (_pivotMm * alpha / 20000 - _shortestBoomMm - values[Sensor.Reach] / 10) / 1000;
        NewTopDmm = 10 * kept[Kept.PostLengthMm] - _lowestHeadDmm - liftDmm;

        int mastDmm = values[Sensor.Mast];
        int crowdN = values[Sensor.Crowd];
        bool wasTouching = IsTouching;
        IsTouching = isSwitchClosed || crowdN >= (wasTouching ? ReleaseN : TouchN);
        if (IsTouching)
        {
            int topDmm = mastDmm + SpringDmm(crowdN);
            if (!wasTouching) Identify(topDmm);
            kept[Kept.TopDmm] = topDmm;
            kept[Kept.IsOverPost] = 1;
        }

        DepthDmm = kept[Kept.HasPost] == 0 ? 0 : kept[Kept.DatumDmm] - kept[Kept.TopDmm];
        if (kept[Kept.IsOverPost] == 0) return;
        if (_visitMs < LongestVisitMs) _visitMs += elapsedMs;
        if (!IsTouching && IsClearOf(kept[Kept.TopDmm])) Leave();
    }

    /// <summary>Over the longest posts the mast has less than the full clearance to give, and its top has to do.</summary>
    internal bool IsClearOf(int topDmm) => _values[Sensor.Mast] >= topDmm + ClearDmm || _values[Sensor.Mast] >= _highestDmm;

    /// <summary>For each cycle of striking: the post takes the lean that the mast has then.</summary>
    internal void NoteBlows()
    {
        Outcome = Outcome.Unfinished;
        _leanCdeg = _values[Sensor.Lean];
        _crossLeanCdeg = _values[Sensor.CrossLean];
    }

    internal void Keep(Snapshot snapshot)
    {
        IsTouching = snapshot.Flag(IsTouching);
        IsHeightProven = snapshot.Flag(IsHeightProven);
        NewTopDmm = snapshot.Value(NewTopDmm);
        DepthDmm = snapshot.Value(DepthDmm);
        Outcome = (Outcome)snapshot.Mode((int)Outcome);
        _visitMs = snapshot.Value(_visitMs);
        _leanCdeg = snapshot.Value(_leanCdeg);
        _crossLeanCdeg = snapshot.Value(_crossLeanCdeg);
    }

    /// <summary>What the head has met is the post that it left, or a new one, or something that must not be struck.</summary>
    private void Identify(int topDmm)
    {
        if (_kept[Kept.HasPost] != 0 && Numbers.Abs(topDmm - _kept[Kept.TopDmm]) <= SamePostDmm) return;
        IsHeightProven = Numbers.Abs(topDmm - NewTopDmm) <= ToleranceDmm;
        _kept[Kept.HasPost] = IsHeightProven ? 1 : 0;
        _kept[Kept.DatumDmm] = topDmm;
    }

    private void Leave()
    {
        if (Outcome != Outcome.None)
        {
            int[] job = _records.Job;
            job[JobField.DepthMm] = (DepthDmm + 5) / 10;
            job[JobField.TargetMm] = _kept[Kept.DepthMm];
            job[JobField.LeanCdeg] = _leanCdeg;
            job[JobField.CrossLeanCdeg] = _crossLeanCdeg;
            job[JobField.TimeDs] = _visitMs / 100;
            job[JobField.Outcome] = (int)Outcome;
            _records.JobCount++;
        }

        if (Outcome == Outcome.Depth || Outcome == Outcome.Travel) _kept[Kept.PostsDriven]++;
        _kept[Kept.IsOverPost] = 0;
        Outcome = Outcome.None;
        _visitMs = 0;
    }
}
