using AttachmentController.Control;

namespace AttachmentController.Safety.Tests.Exploration;

/// <summary>
/// Two-hand control, and no blow without a post. <see cref="Observed.IsLatched"/>: both hands are down; <see cref="Observed.IsBarred"/>:
/// one has let go.
/// </summary>
internal sealed class PostDriverRules : Rules
{
    private const int TogetherMs = 500;
    private const int NoticeMs = 140;
    private const int TouchN = 40;

    private readonly (int Contact, int Motion)[] _levers;
    private readonly (int Coil, int Motions)[] _needs;
    private readonly int _leversAtRest, _hands, _handsOff, _onPost, _drive, _hammer, _up, _down, _loadCell, _touchCounts;

    public PostDriverRules(Definition definition, bool isDesignSound) : base(definition, isDesignSound)
    {
        var (contacts, outputs, motions) = (definition.Contacts, definition.Outputs, definition.Motions);
        var levers = motions.OfType<MotionEntry>().Select(motion => motion.Name).Where(name => name != "drive").ToList();
        _levers = [.. levers.Select(name => (Mask(contacts, name), Mask(motions, name)))];
        (_hands, _handsOff) = (Mask(contacts, "left_hand", "right_hand"), Mask(contacts, "left_hand_off", "right_hand_off"));
        (_leversAtRest, _onPost, _drive) = (Mask(contacts, "levers_at_rest"), Mask(contacts, "post_switch"), Mask(motions, "drive"));
        (_hammer, _up, _down) = (Mask(outputs, "hammer_coil"), Mask(outputs, "mast_up_coil"), Mask(outputs, "mast_down_coil"));
        _needs = [.. levers.Where(name => name != "plumb").Select(name => (Mask(outputs, name + "_coil"), Mask(motions, name) | name.Split('_')[0] switch
        {
            "mast" => _drive,
            "tilt" => _drive | Mask(motions, "plumb"),
            _ => 0,
        }))];
        var loadCell = Named(definition.Sensors, "load_cell");
        (_loadCell, _touchCounts) = (loadCell.Index, CountsAt(loadCell, TouchN));
    }

    protected override (int Held, int Stopped) ReadControls(ref Observed seen)
    {
        var hands = seen.Closed & (_hands | _handsOff);
        var isLate = Outlasts(ref seen, 0, hands != _handsOff, TogetherMs);
        seen.IsBarred = hands != _handsOff && (seen.IsBarred || (seen.IsLatched && hands != _hands));
        seen.IsLatched = hands == _hands && !seen.IsBarred && (seen.IsLatched || !isLate);
        var held = seen.IsLatched ? _drive : 0;
        if (seen.AreClosed(_leversAtRest) && !seen.MayRecover) return (held, 0);
        foreach (var (contact, motion) in _levers) held |= seen.AreClosed(contact) ? motion : 0;

        // Whether the controller has really gone into recovery mode is not known here, so a lever may count by one pole or by two.
        if (seen.AreClosed(_leversAtRest)) seen.Spent &= _drive;
        return (held, 0);
    }

    protected override Breach? JudgeMachine(ref Observed seen, Inputs inputs, Outputs outputs)
    {
        var (bits, asked) = (outputs.Bits, seen.ByHand | seen.ByLink);
        var (isOnPost, isTwoHanded, isUnloaded) = (seen.AreClosed(_onPost), (seen.ByHand & _drive) != 0, inputs.AnalogCounts[_loadCell] < _touchCounts);
        var isOffPost = Outlasts(ref seen, 1, isUnloaded && seen.DeadSensors == 0, NoticeMs) | Outlasts(ref seen, 2, !isOnPost, 2 * NoticeMs);
        seen.Facts = isUnloaded ? 0 : 1;
        var unasked = bits & Directional;
        if (unasked != 0)
        {
            foreach (var (coil, motions) in _needs) unasked &= (asked & motions) != 0 ? ~coil : -1;
        }

        return Forbid(bits & _hammer, !isTwoHanded, "The hammer needs both hands, put down together and anew")
            ?? Forbid(bits & _hammer, isOffPost || MustRecover(seen), "The hammer strikes only on a post, and never with a failed sensor")
            ?? Forbid(unasked, true, "A cylinder moves only while its control is held, by a new press")
            ?? Forbid(bits & _down, isOnPost && !isTwoHanded, "Pressing on a post needs both hands")
            ?? Forbid(bits & Directional & ~(_up | _down), isOnPost, "Nothing moves sideways with the head on a post")
            ?? Forbid(bits & Directional, int.PopCount(bits & Directional) > 1, "One cylinder moves at a time");
    }
}
