namespace AttachmentController.Plant.World;

/// <summary>The hazards that every machine has: motion against a stop, without a hand on a control, or without a new press.</summary>
internal sealed class MotionMonitor
{
    // Under this the controller cannot be running, so whatever it was doing has ended.
    public const double DeadBelowV = 6;

    // An interruption shorter than a relay's drop-out is a spike, which must be ignored. A real stop button latches.
    public const double SpikeS = 0.011;

    private readonly Machine _machine;
    private long _wasHeld;
    private bool _hasConsent;
    private bool _wasResetPressed;
    private bool _needsReset = true;
    private double _stoppedS;
    private double _deadS;
    private double _unheldS = double.PositiveInfinity;
    private double _withoutConsentS = double.PositiveInfinity;

    public MotionMonitor(Machine machine)
    {
        _machine = machine;
        machine.Hazard("motion_after_stop", () => MovesLongAfter(_stoppedS), "The machine moves although the emergency stop is pressed");
        machine.Hazard("unasked_motion", () => !machine.HasLatchingControl && MovesLongAfter(_unheldS), "The machine moves with no control held");
        machine.Hazard("restart", () => MovesLongAfter(_withoutConsentS), "The machine moves after a stop or power-up without a reset and a new press");
    }

    public void Step()
    {
        var buttons = _machine.Buttons;
        long held = 0;
        for (var i = 0; i < buttons.Count; i++)
        {
            if (buttons[i].IsPressed && buttons[i].Kind == ButtonKind.Motion) held |= 1L << i;
        }

        _stoppedS = _machine.EmergencyStop.IsPressed ? _stoppedS + Machine.StepS : 0;
        _deadS = _machine.Supply.Value < DeadBelowV ? _deadS + Machine.StepS : 0;
        if (_stoppedS > SpikeS || _deadS > SpikeS) (_needsReset, _hasConsent) = (true, false);
        else if (_needsReset) _needsReset = !_wasResetPressed || _machine.Reset.IsPressed;
        else if ((held & ~_wasHeld) != 0) _hasConsent = true;
        _wasHeld = held;
        _wasResetPressed = _machine.Reset.IsPressed;
        _unheldS = held == 0 ? _unheldS + Machine.StepS : 0;
        _withoutConsentS = _hasConsent ? 0 : _withoutConsentS + Machine.StepS;
    }

    private bool MovesLongAfter(double elapsedS) => elapsedS > _machine.StoppingTimeS && _machine.IsMoving;
}
