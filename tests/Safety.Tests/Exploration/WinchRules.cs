using AttachmentController.Control;

namespace AttachmentController.Safety.Tests.Exploration;

/// <summary>
/// The drum's ramp to a stop, its end switches and its brake. <see cref="Observed.IsLatched"/>: the lever is released, and the drum may
/// still be stopping.
/// </summary>
internal sealed class WinchRules : Rules
{
    /// <summary>From full speed: the ramp, the wait for standstill and the brake's closing. A jog gets no such time.</summary>
    private const int StoppingMs = 2000;

    private readonly int _pullContact, _payOutContact, _lever, _pullSwitches, _ropeLeft;
    private readonly int _pull, _payOut, _pullCoil, _payOutCoil, _brake, _encoder;

    public WinchRules(Definition definition, bool isDesignSound) : base(definition, isDesignSound)
    {
        var (contacts, outputs) = (definition.Contacts, definition.Outputs);
        (_pullContact, _payOutContact, _lever) = (Mask(contacts, "pull"), Mask(contacts, "pay_out"), Mask(contacts, "lever"));
        (_pullSwitches, _ropeLeft) = (Mask(contacts, "hook_switch", "tilt_switch"), Mask(contacts, "dead_wrap_switch"));
        (_pull, _payOut) = (Mask(definition.Motions, "pull"), Mask(definition.Motions, "pay_out"));
        (_pullCoil, _payOutCoil, _brake) = (Mask(outputs, "pull_coil"), Mask(outputs, "pay_out_coil"), Mask(outputs, "brake_coil"));
        _encoder = Named(definition.Counters, "drum_encoder").Index;
    }

    protected override (int Held, int Stopped) ReadControls(ref Observed seen)
    {
        // In recovery mode the enabling switch may stand in for the lever's second contact.
        var hasLever = seen.AreClosed(_lever);
        if (!hasLever) seen.Spent = 0;
        var closed = hasLever || (seen.MayRecover && seen.AreClosed(CommonContact.Enable)) ? seen.Closed : 0;
        var held = ((closed & _pullContact) != 0 ? _pull : 0) | ((closed & _payOutContact) != 0 ? _payOut : 0);

        // It may also pay out past the dead-wrap switch, up to the final limit in the coil's wire.
        return (held, (seen.AreClosed(_pullSwitches) ? 0 : _pull) | (seen.AreClosed(_ropeLeft) || seen.MayRecover ? 0 : _payOut));
    }

    protected override Breach? JudgeMachine(ref Observed seen, Inputs inputs, Outputs outputs)
    {
        var (bits, asked) = (outputs.Bits, seen.ByHand | seen.ByLink);
        var started = bits & ~seen.Outputs;
        var (mayPull, mayPayOut) = (IsRunning(ref seen, 0, _pull), IsRunning(ref seen, 1, _payOut));
        seen.IsLatched = seen.ByHand == 0 && seen.TimersMs[0] + seen.TimersMs[1] > 0;
        seen.Facts = Math.Sign(Pulses(ref seen, inputs, _encoder)) + 1;
        return Forbid(bits & ((mayPull ? 0 : _pullCoil) | (mayPayOut ? 0 : _payOutCoil)), true,
            "The drum stops when its control is released or its end switch opens")
            ?? Forbid(bits & _brake, !mayPull && !mayPayOut, "The brake closes when no motion is asked for")
            ?? Forbid(started & (_brake | CommonOutput.SupplyValve), asked == 0, "Only a new press starts the drum")
            ?? Forbid(started & _brake, (asked & _payOut) == 0 && (seen.Outputs & _pullCoil) == 0,
            "For a pull, the motor takes the load before the brake lets go")
            ?? Forbid(bits & _brake, (bits & CommonOutput.SupplyValve) == 0, "The brake is released only with oil for the motor");
    }

    private static bool IsRunning(ref Observed seen, int timer, int motion)
    {
        ref var leftMs = ref seen.TimersMs[timer];
        leftMs = (seen.ByHand & motion) != 0 ? StoppingMs : (seen.Outputs & CommonOutput.SupplyValve) == 0 ? 0 : Math.Max(0, leftMs - seen.ElapsedMs);
        return leftMs > 0 || (seen.ByLink & motion) != 0;
    }
}
