namespace AttachmentController.Control;

/// <summary>
/// Before each arming, switches off the feed of each stop channel in turn and expects all its contacts to go dead.
/// That finds a short to the supply or between the channels, which pressing the stop once a day would not.
/// </summary>
internal sealed class StopChainTest(Definition definition, Faults faults)
{
    private const int StepMs = 80;
    private const int DoneMs = 3 * StepMs;

    /// <summary>The contacts that the test makes unreadable at the moment.</summary>
    internal int Blind;

    /// <summary>The feed outputs that are on.</summary>
    internal int Feeds = CommonOutput.FeedA | CommonOutput.FeedB;

    internal bool HasPassed;

    private readonly int _channelA = definition.ContactsOf(ContactKind.ChainA);
    private readonly int _channelB = definition.ContactsOf(ContactKind.ChainB);
    private int _runningMs;
    private int _seenDead;
    private bool _hasFailed;

    /// <summary>Runs only while valve power is off, as it would drop the relay.</summary>
    internal void Update(int rawContacts, int justClosed, int elapsedMs)
    {
        // An open contact hides a short before it, so the test is repeated whenever one closes. Reset repeats a failed test.
        int triggers = _channelA | _channelB | (_hasFailed ? CommonContact.Reset : 0);
        if (_runningMs >= DoneMs && (justClosed & triggers) != 0) Restart();
        if (_runningMs < DoneMs) Advance(rawContacts, elapsedMs);
        if (_hasFailed) faults.Raise(CommonFault.StopChainShorted);
    }

    internal void Restart()
    {
        _runningMs = 0;
        _seenDead = 0;
        HasPassed = false;
    }

    internal void Keep(Snapshot snapshot)
    {
        Blind = snapshot.Mode(Blind);
        Feeds = snapshot.Mode(Feeds);
        HasPassed = snapshot.Flag(HasPassed);
        _runningMs = snapshot.Timer(_runningMs);
        _seenDead = snapshot.Mode(_seenDead);
        _hasFailed = snapshot.Flag(_hasFailed);
    }

    private void Advance(int rawContacts, int elapsedMs)
    {
        if (Feeds == CommonOutput.FeedB) _seenDead |= ~rawContacts & _channelA;
        if (Feeds == CommonOutput.FeedA) _seenDead |= ~rawContacts & _channelB;

        // A late cycle must not skip a step.
        _runningMs += elapsedMs < StepMs / 2 ? elapsedMs : StepMs / 2;
        Feeds = _runningMs < StepMs ? CommonOutput.FeedB
            : _runningMs < 2 * StepMs ? CommonOutput.FeedA
            : CommonOutput.FeedA | CommonOutput.FeedB;
        Blind = _channelA | _channelB;
        if (_runningMs < DoneMs) return;
        _runningMs = DoneMs;
        HasPassed = _seenDead == Blind;
        _hasFailed = !HasPassed;
        Blind = 0;
    }
}
