using AttachmentController.Plant.Mechanics;

namespace AttachmentController.Plant.World;

/// <summary>The PTO's controls in the cab, and the tractor's external stop input, which drops the PTO until the driver engages it anew.</summary>
internal sealed class PtoLever
{
    /// <summary>The tractor lets go of its PTO once the stop input has been open this long.</summary>
    private const double StopS = 0.06;

    private readonly Knob _switch = new("pto", ["off", "on"], "The driver's PTO switch. It drops out when the PTO-stop loop opens");
    private readonly Knob _gear = new("pto_gear", ["normal", "fast"], "540 or 1000 rpm; it shifts only with the PTO off");
    private readonly Knob _stopInput = new("pto_stop_input", ["fitted", "missing"], "Whether the tractor obeys the PTO-stop loop") { IsStartOnly = true };
    private double _forbiddenS;

    public IEnumerable<Knob> Knobs => [_switch, _gear, _stopInput];

    public void Step(TractorEngine engine, bool isPermitted)
    {
        _forbiddenS = isPermitted || _stopInput.Choice == 1 ? 0 : _forbiddenS + Machine.StepS;
        if (_forbiddenS >= StopS || !engine.Running) _switch.Value = 0;
        if (!engine.PtoEngaged) engine.PtoGear = _gear.Choice == 1 ? 1000.0 / 540 : 1;
        engine.PtoEngaged = _switch.Choice == 1;

        // The driver restarts a stalled engine at once, with the PTO off.
        engine.Running = true;
    }
}
