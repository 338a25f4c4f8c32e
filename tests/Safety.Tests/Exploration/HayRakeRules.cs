using AttachmentController.Control;

namespace AttachmentController.Safety.Tests.Exploration;

/// <summary>The PTO's permit. <see cref="Observed.IsBarred"/>: the rake has left its working position since the last reset.</summary>
internal sealed class HayRakeRules : Rules
{
    private readonly int _atWork, _pto;

    public HayRakeRules(Definition definition, bool isDesignSound) : base(definition, isDesignSound)
    {
        Permits = Mask(definition.Outputs, "pto_permit_a", "pto_permit_b");
        (_atWork, _pto) = (Mask(definition.Contacts, "at_work_a", "at_work_b"), Named(definition.Counters, "pto_sensor").Index);
    }

    protected override (int Held, int Stopped) ReadControls(ref Observed seen) => (0, 0);

    protected override Breach? JudgeMachine(ref Observed seen, Inputs inputs, Outputs outputs)
    {
        seen.IsBarred = seen.Licence == Licence.Powered && (!seen.AreClosed(_atWork) || (seen.IsBarred && !seen.IsResetReleased));
        seen.Facts = Pulses(ref seen, inputs, _pto) != 0 ? 1 : 0;
        return Forbid(outputs.Bits & Permits, seen.IsBarred, "The PTO is forbidden out of the working position, and until Reset after that")
            ?? Forbid(outputs.Bits & Permits, MustRecover(seen), "The PTO is forbidden with a failed sensor");
    }
}
