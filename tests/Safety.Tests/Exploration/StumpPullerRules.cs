using AttachmentController.Control;

namespace AttachmentController.Safety.Tests.Exploration;

/// <summary>Each lever's own coil, no pull without grip, and no letting go of a load.</summary>
internal sealed class StumpPullerRules : Rules
{
    private const int NoticeMs = 140;

    // Each lies a converter's step or two past the limit: more than any piece weighs, a piece in the gripper, and the least grip.
    private const int PullingN = 3050;
    private const int LoadedN = 300;
    private const int LeastGripBar = 14;

    /// <summary>100 bar at the lift, too little to pull a stump.</summary>
    private const int CarryingPermille = 420;

    private readonly (int Contact, int AtRest, int Motion, int Coil)[] _levers;
    private readonly int _unpinned, _legDown, _liftUp, _liftCoil, _closeCoil, _openCoil, _liftReducer;
    private readonly int _loadPin, _grip, _pullingCounts, _loadedCounts, _gripCounts;

    public StumpPullerRules(Definition definition, bool isDesignSound) : base(definition, isDesignSound)
    {
        var (contacts, outputs) = (definition.Contacts, definition.Outputs);
        _levers = [.. definition.Motions.OfType<MotionEntry>().Select(motion =>
            (Mask(contacts, motion.Name), Mask(contacts, motion.Name.Split('_')[0] + "_at_rest"), 1 << motion.Index, Mask(outputs, motion.Name + "_coil")))];
        (_unpinned, _legDown, _liftUp) = (Mask(contacts, "leg_unpinned"), Mask(definition.Motions, "leg_down"), Mask(definition.Motions, "lift_up"));
        (_liftCoil, _closeCoil, _openCoil) = (Mask(outputs, "lift_up_coil"), Mask(outputs, "grip_close_coil"), Mask(outputs, "grip_open_coil"));
        _liftReducer = Named(definition.Axes, "lift_reducer").Index;
        var (loadPin, grip) = (Named(definition.Sensors, "load_pin"), Named(definition.Sensors, "grip_pressure"));
        (_loadPin, _pullingCounts, _loadedCounts) = (loadPin.Index, CountsAt(loadPin, PullingN), CountsAt(loadPin, LoadedN));
        (_grip, _gripCounts) = (grip.Index, CountsAt(grip, LeastGripBar));
    }

    protected override (int Held, int Stopped) ReadControls(ref Observed seen)
    {
        var (byOnePole, byBoth) = (0, 0);
        foreach (var (contact, atRest, motion, _) in _levers)
        {
            byOnePole |= (seen.Closed & contact) != 0 ? motion : 0;
            byBoth |= (seen.Closed & (contact | atRest)) == contact ? motion : 0;
        }

        // Whether the controller has really gone into recovery mode is not known here, so a lever may count by one pole or by two.
        seen.Spent &= byBoth;
        return (seen.MayRecover ? byOnePole : byBoth, seen.AreClosed(_unpinned) ? 0 : _legDown);
    }

    protected override Breach? JudgeMachine(ref Observed seen, Inputs inputs, Outputs outputs)
    {
        var (bits, asked, pull) = (outputs.Bits, seen.ByHand | seen.ByLink, inputs.AnalogCounts[_loadPin]);
        var (isPulling, isLoaded, isGripped) = (pull > _pullingCounts, pull > _loadedCounts, inputs.AnalogCounts[_grip] >= _gripCounts);
        var pullsWithoutGrip = Outlasts(ref seen, 0, isPulling && !isGripped && seen.DeadSensors == 0, NoticeMs);
        var holdsLoad = Outlasts(ref seen, 1, isLoaded && seen.DeadSensors == 0, NoticeMs);
        seen.Facts = (isPulling ? 1 : 0) | (isGripped ? 2 : 0);
        if ((bits & Directional) == 0) return null;

        // The fingers follow while the lift pulls.
        var unasked = bits & Directional & ((asked & _liftUp) != 0 ? ~_closeCoil : -1);
        foreach (var (_, _, motion, coil) in _levers) unasked &= (asked & motion) != 0 ? ~coil : -1;
        var isGentle = seen.MayRecover && outputs.DutyPermille[_liftReducer] <= CarryingPermille;
        return Forbid(unasked, true, "A cylinder moves only while its lever is held, by a new press, and a pinned leg stays up")
            ?? Forbid(bits & _liftCoil, (pullsWithoutGrip || MustRecover(seen)) && !isGentle, "The lift does not pull without grip, or with a failed sensor")
            ?? Forbid(bits & _openCoil, holdsLoad && !seen.MayRecover, "The gripper does not open under load")
            ?? Forbid(bits & Directional, int.PopCount(bits & Directional) > 2, "Two functions move at most");
    }
}
