using AttachmentController.Control;

namespace AttachmentController.Safety.Tests.Exploration;

/// <summary>The stop bar, the feed's latch, and the hood. <see cref="Observed.IsLatched"/> is the feed; <see cref="Observed.IsBarred"/> the bar.</summary>
internal sealed class ChipperRules : Rules
{
    private const int SilentMs = 2000;

    // 600 rpm at 120 pulses a turn.
    private const int FastPulses = 24;

    private readonly int _bar, _feedButton, _reverseButton, _feedStop, _hoodLocked;
    private readonly int _feed, _reverse, _forwardCoils, _reverseCoil, _unlock, _disc, _pto;

    public ChipperRules(Definition definition, bool isDesignSound) : base(definition, isDesignSound)
    {
        var (contacts, outputs) = (definition.Contacts, definition.Outputs);
        Stops |= Mask(contacts, "hood_a", "hood_b", "cover_a", "cover_b");
        Permits = Mask(outputs, "pto_permit_a", "pto_permit_b");
        (_bar, _feedStop, _hoodLocked) = (Mask(contacts, "bar_a", "bar_b"), Mask(contacts, "feed_stop_a", "feed_stop_b"), Mask(contacts, "hood_locked"));
        (_feedButton, _reverseButton) = (Mask(contacts, "feed_a", "feed_b"), Mask(contacts, "reverse_a", "reverse_b"));
        (_feed, _reverse) = (Mask(definition.Motions, "feed"), Mask(definition.Motions, "reverse"));
        (_forwardCoils, _reverseCoil, _unlock) = (Mask(outputs, "forward_coil", "feed_valve"), Mask(outputs, "reverse_coil"), Mask(outputs, "hood_unlock"));
        (_disc, _pto) = (Named(definition.Counters, "disc_sensor").Index, Named(definition.Counters, "pto_sensor").Index);
    }

    protected override (int Held, int Stopped) ReadControls(ref Observed seen)
    {
        seen.IsBarred = seen.Licence == Licence.Powered && (!seen.AreClosed(_bar) || (seen.IsBarred && !seen.IsResetReleased));
        var held = (seen.AreClosed(_feedButton) || seen.IsLatched ? _feed : 0) | (seen.AreClosed(_reverseButton) ? _reverse : 0);
        var isFeedStopped = seen.IsBarred || !seen.AreClosed(_feedStop) || (seen.Closed & _reverseButton) != 0 || MustRecover(seen);
        return (held, (isFeedStopped ? _feed : 0) | ((seen.JustOpened & _bar) != 0 ? _reverse : 0));
    }

    protected override Breach? JudgeMachine(ref Observed seen, Inputs inputs, Outputs outputs)
    {
        var bits = outputs.Bits;
        var discPulses = Pulses(ref seen, inputs, _disc);
        var isSilent = Outlasts(ref seen, 0, (discPulses | Pulses(ref seen, inputs, _pto)) == 0, SilentMs);
        seen.IsLatched = (seen.ByHand & _feed) != 0;
        seen.Facts = (discPulses >= FastPulses ? 1 : 0) | (seen.IsBarred ? 2 : 0);
        var mayReverse = seen.IsLatched || ((seen.ByHand | seen.ByLink) & _reverse) != 0;
        return Forbid(bits & _forwardCoils, seen.IsBarred, "The stop bar cuts the feed until Reset")
            ?? Forbid(bits & _forwardCoils, !seen.IsLatched, "The feed runs only from a new press of its button until the next stop")
            ?? Forbid(bits & _reverseCoil, !mayReverse, "Reverse is hold-to-run outside the latched feed, and the bar stops it too")
            ?? Forbid(bits & Permits, !seen.AreClosed(_hoodLocked) || (bits & _unlock) != 0, "The PTO is permitted only with the hood locked")
            ?? Forbid(bits & _unlock, !isSilent, "The hood is freed only when both shafts have stood for a while");
    }
}
