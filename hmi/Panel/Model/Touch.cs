namespace AttachmentController.Panel.Model;

/// <summary>
/// The one finger that counts: the newest. So a release that the touchscreen missed blocks no other key, and any new touch ends a jog.
/// </summary>
internal sealed class Touch(Session session)
{
    public const int LongPressMs = 2000;

    /// <summary>A jog lasts this long after the touchscreen last reported the finger, in case it has missed the release.</summary>
    public const int JogPatienceMs = 3000;

    private Key? _held;
    private int _pointer;
    private long _pressedMs;
    private long _reportedMs;

    public string? HeldId => _held?.Id;

    /// <summary>How much of a long press has passed, or how much of a jog is left.</summary>
    public double? Progress => _held?.Action switch
    {
        KeyAction.LongPress => Math.Min(1, (session.NowMs - _pressedMs) / (double)LongPressMs),
        KeyAction.Jog => Math.Max(0, 1 - (session.NowMs - _reportedMs) / (double)JogPatienceMs),
        _ => null,
    };

    public void Press(int pointer, Key? key)
    {
        Cancel();
        session.NoteTouch();
        if (key?.Refusal is { Length: > 0 } refusal) session.Say(refusal, Severity.Prompt);
        if (key is not { Refusal: null }) return;

        (_held, _pointer, _pressedMs, _reportedMs) = (key, pointer, session.NowMs, session.NowMs);
        if (key.Action == KeyAction.Instant) key.Act!();
        if (key.Action == KeyAction.Jog) session.Link.HoldJog(key.Motion);
    }

    public void Move(int pointer, Point at)
    {
        if (_held == null || pointer != _pointer) return;
        if (_held.Box.Contains(at)) _reportedMs = session.NowMs;
        else Cancel();
    }

    public void Release(int pointer, Point at)
    {
        if (_held is not { } key || pointer != _pointer) return;
        Cancel();
        if (key.Action == KeyAction.Tap && key.Box.Contains(at)) key.Act!();
        if (key.Action == KeyAction.LongPress) session.Say(session.Words["touch.hold_longer"], Severity.Prompt);
    }

    public void Lose(int pointer)
    {
        if (pointer == _pointer) Cancel();
    }

    public void Cancel()
    {
        if (_held?.Action == KeyAction.Jog) session.Link.ReleaseJog();
        _held = null;
    }

    /// <summary>A key that has left the glass, or has been dimmed, is no longer held.</summary>
    public void Follow(Frame frame)
    {
        if (_held == null) return;
        if (frame.Keys.Find(key => key.Id == _held.Id) is { Refusal: null } shown) _held = shown;
        else Cancel();
    }

    public void Tick()
    {
        if (_held is { Action: KeyAction.LongPress } key && Progress >= 1)
        {
            Cancel();
            key.Act!();
        }

        if (_held?.Action != KeyAction.Jog) return;
        if (Progress > 0 && session.IsLive && session.Link.IsJogging)
        {
            session.Link.HoldJog(_held.Motion);
            return;
        }

        Cancel();
        session.Say(session.Words["touch.jog_expired"], Severity.Prompt);
    }
}
