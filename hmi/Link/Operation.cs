namespace AttachmentController.Link;

/// <summary>
/// A job of several requests. Its steps are an iterator that yields each request and goes on once that is answered.
/// Unlike async code, this runs only inside <see cref="ControllerLink.Poll"/>, so it is exact in simulated time.
/// </summary>
internal sealed class Operation(IEnumerable<Request> steps, Action<LinkException?> onEnd)
{
    private readonly IEnumerator<Request> _steps = steps.GetEnumerator();
    private Request? _unanswered;

    public bool HasEnded { get; private set; }

    /// <summary>The request to send, which is the same one until it is answered. Null at the end.</summary>
    public Request? Next()
    {
        try
        {
            if (_unanswered == null && !HasEnded && _steps.MoveNext()) _unanswered = _steps.Current;
            if (_unanswered == null) End(null);
        }
        catch (LinkException error)
        {
            End(error);
        }

        return _unanswered;
    }

    public void OnAnswered()
    {
        _unanswered = null;
        Next();
    }

    public void End(LinkException? error)
    {
        if (HasEnded) return;
        HasEnded = true;
        _unanswered = null;
        _steps.Dispose();
        onEnd(error);
    }
}
