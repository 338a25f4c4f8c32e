namespace AttachmentController.Control.PostDriver;

/// <summary>Two buttons, each with a closing and an opening contact, so that no one stuck contact can stand in for a hand.</summary>
internal sealed class TwoHandControl
{
    internal const int Buttons = Contact.LeftHand | Contact.RightHand;

    private const int TogetherMs = 500;
    private const int AtRest = Contact.LeftHandOff | Contact.RightHandOff;
    private const int RestShift = 2;

    /// <summary>Both are down, and came down together.</summary>
    internal bool IsHeld;

    /// <summary>One is down, and the other may still follow.</summary>
    internal bool IsWaiting;

    /// <summary>A button is neither down nor at rest, or both.</summary>
    internal bool Disagrees;

    private readonly OnDelay _mismatch = new(TogetherMs);
    private int _sinceFirstMs;

    internal void Update(int closed, int elapsedMs)
    {
        closed &= Buttons | AtRest;
        Disagrees = _mismatch.Update(((closed ^ (closed >> RestShift)) & Buttons) != Buttons, elapsedMs);
        if (closed == AtRest)
        {
            IsHeld = IsWaiting = false;
            _sinceFirstMs = 0;
            return;
        }

        // Once both have been down the time is used up, so a hand that lets go cannot come back alone.
        bool isInTime = _sinceFirstMs < TogetherMs;
        IsHeld = closed == Buttons && (IsHeld || isInTime);
        _sinceFirstMs = IsHeld || !isInTime ? TogetherMs : _sinceFirstMs + elapsedMs;
        IsWaiting = isInTime && !IsHeld;
    }

    internal void Keep(Snapshot snapshot)
    {
        IsHeld = snapshot.Flag(IsHeld);
        IsWaiting = snapshot.Flag(IsWaiting);
        Disagrees = snapshot.Flag(Disagrees);
        _sinceFirstMs = snapshot.Timer(_sinceFirstMs);
        _mismatch.Keep(snapshot);
    }
}
