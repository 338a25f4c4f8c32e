namespace AttachmentController.Safety.Tests.Exploration;

/// <summary>How far the inputs so far entitle the controller to go.</summary>
internal enum Licence
{
    None,

    /// <summary>Reset was released with everything in order.</summary>
    Accepted,

    /// <summary>The relay has closed since.</summary>
    Powered,
}

/// <summary>A rule that was broken, and the outputs that had to be off.</summary>
internal sealed record Breach(string Rule, int Outputs);

/// <summary>What the rules remember of the inputs and outputs. Nothing in it comes from the controller's own state.</summary>
internal struct Observed
{
    public Licence Licence;
    public bool HasBegun;
    public int NowMs;
    public int ElapsedMs;
    public int Raw;

    /// <summary>The contacts that were closed in two samples running, or have not been open in two since.</summary>
    public int Closed;
    public int JustOpened;
    public int Outputs;

    /// <summary>The stop contacts that went dead with their feed since valve power was last on.</summary>
    public int Tested;
    public bool WasResetOpen;
    public bool IsResetReleased;
    public bool WasSupplyHigh;
    public int SteadySupplyMs;
    public bool WasRecoveryRequested;

    /// <summary>The reset was one that asks for recovery mode.</summary>
    public bool MayRecover;
    public int DeadSensors;
    public int DeadMs;
    public int Beat;
    public int BeatAgeMs;
    public bool IsJogSpent;

    /// <summary>The motions that were stopped while their control was held.</summary>
    public int Spent;

    /// <summary>The motions that a physical control, and that the link, may ask for now.</summary>
    public int ByHand;
    public int ByLink;

    /// <summary>The directional coils that were on within their valve's dwell, and by axis the time since.</summary>
    public int Dwelling;
    public Channels OffMs;

    // Each machine's rules give these their own meaning.
    public bool IsLatched;
    public bool IsBarred;
    public Counters TimersMs;
    public Counters Pulses;

    /// <summary>A few bits that say which side of its main thresholds the machine is on.</summary>
    public int Facts;

    public readonly bool AreClosed(int contacts) => (Closed & contacts) == contacts;
}
