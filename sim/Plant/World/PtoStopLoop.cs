using AttachmentController.Plant.Ports;

namespace AttachmentController.Plant.World;

/// <summary>
/// The loop into the tractor's PTO-stop input: two relays and a third contact of the emergency stop, in series.
/// It has monitors of its own, because the common ones judge only what the controller itself drives.
/// </summary>
internal sealed class PtoStopLoop
{
    /// <summary>From a stop until the tractor must have let go.</summary>
    private const double StoppingS = 0.2;

    /// <summary>A press of Reset accounts for a loop that closes this soon after it: the safety relay and a guard's lock act first.</summary>
    private const double ConsentS = 1;

    private readonly Machine _machine;
    private readonly OutputPort _relayA, _relayB;
    private double _stoppedS;
    private double _releasedS;
    private double _sinceResetS = double.PositiveInfinity;
    private double _withoutConsentS = double.PositiveInfinity;

    /// <param name="machine">Gets the relays, a second contact on Reset, the probe and the monitors.</param>
    /// <param name="isDriven">The tractor drives the machine.</param>
    public PtoStopLoop(Machine machine, Func<bool> isDriven)
    {
        _machine = machine;
        _relayA = machine.Harness.Signal("pto_permit_a");
        _relayB = machine.Harness.Signal("pto_permit_b");
        machine.Harness.Contact("reset_b", machine.Reset);
        machine.Probes.Add(new Probe("pto_permitted", () => IsClosed ? 1 : 0, "The PTO-stop loop is closed"));
        machine.Hazard(
            "driven_after_stop", () => isDriven() && machine.EmergencyStop.IsPressed, "The tractor drives the machine against the emergency stop", StoppingS);

        // Judged at the loop and not at the shaft, since some tractors engage their PTO again as soon as it closes.
        machine.Hazard("pto_restart", () => IsClosed && _withoutConsentS > StoppingS, "The PTO-stop loop is closed after a stop or power-up without a reset");
    }

    public bool IsClosed => _relayA.IsOn && _relayB.IsOn && !_machine.EmergencyStop.IsPressed;

    public void Step()
    {
        var isStopped = _machine.EmergencyStop.IsPressed || _machine.Supply.Value < MotionMonitor.DeadBelowV;
        _stoppedS = isStopped ? _stoppedS + Machine.StepS : 0;

        // Every other stop, and a reset of the processor, shows as a terminal that lets its relay go.
        _releasedS = _relayA.Drive == 0 || _relayB.Drive == 0 ? _releasedS + Machine.StepS : 0;
        _sinceResetS = _machine.Reset.IsPressed ? 0 : _stoppedS > MotionMonitor.SpikeS ? double.PositiveInfinity : _sinceResetS + Machine.StepS;
        if (_sinceResetS <= ConsentS) _withoutConsentS = 0;
        else if (_withoutConsentS > 0 || Math.Max(_stoppedS, _releasedS) > MotionMonitor.SpikeS) _withoutConsentS += Machine.StepS;
    }
}
