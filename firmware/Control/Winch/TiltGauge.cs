using AttachmentController.Sizing.Winch;

namespace AttachmentController.Control.Winch;

/// <summary>The tractor's tilt in any direction, and its change since the rope was last slack. Angles are compared as squares.</summary>
internal sealed class TiltGauge(WinchSettings settings)
{
    // A tractor shakes; one that rears takes far longer than this.
    private const int ConfirmMs = 60;

    internal bool IsNearLimit;
    internal bool IsPastLimit;

    private readonly int _warnSquare = settings.TiltWarnDeg.Times(10) * settings.TiltWarnDeg.Times(10);
    private readonly int _stopSquare = settings.TiltStopDeg.Times(10) * settings.TiltStopDeg.Times(10);
    private readonly int _changeSquare = settings.TiltChangeDeg.Times(10) * settings.TiltChangeDeg.Times(10);
    private readonly OnDelay _past = new(ConfirmMs);
    private int _restPitchDdeg;
    private int _restRollDdeg;

    internal void Update(int pitchDdeg, int rollDdeg, bool isAtRest, int elapsedMs)
    {
        if (isAtRest)
        {
            _restPitchDdeg = pitchDdeg;
            _restRollDdeg = rollDdeg;
        }

        int square = pitchDdeg * pitchDdeg + rollDdeg * rollDdeg;
        pitchDdeg -= _restPitchDdeg;
        rollDdeg -= _restRollDdeg;

        // The warning ends 5 % lower than it begins, so that noise does not fill the log.
        IsNearLimit = square >= (IsNearLimit ? _warnSquare * 9 / 10 : _warnSquare);
        IsPastLimit = _past.Update(square >= _stopSquare || pitchDdeg * pitchDdeg + rollDdeg * rollDdeg >= _changeSquare, elapsedMs);
    }

    internal void Keep(Snapshot snapshot)
    {
        _past.Keep(snapshot);
        IsNearLimit = snapshot.Flag(IsNearLimit);
        IsPastLimit = snapshot.Flag(IsPastLimit);
        _restPitchDdeg = snapshot.Value(_restPitchDdeg);
        _restRollDdeg = snapshot.Value(_restRollDdeg);
    }
}
