namespace AttachmentController.Plant.StumpPuller;

/// <summary>The fingers on the wood: their squeeze, the pull and the side force that their bite can hold, and what happens when it cannot.</summary>
internal sealed class Gripper(Arms arms, Stump stump, double bite)
{
    // Wood, pads and fingers, for all cylinders together.
    private const double SqueezeNPerM = 3e6;

    // The teeth sink deeper as the pull rises, and the fingers must follow to keep their grip.
    private const double SinkMPerN = 1.6e-7;

    // The fingers reach this far down a stump, and this far to its side.
    private const double FingersM = 0.15;
    private const double CatchM = 0.25;
    private const double SideNPerM = 200e3;

    private double _armM, _swingM;
    private double _datumM, _sunkM;
    private bool _isAround;

    /// <summary>The fingers press on the piece.</summary>
    public bool IsHolding { get; private set; }

    /// <summary>Downwards on the gripper. Negative while it rests on something.</summary>
    public double PullN { get; private set; }

    public double StiffnessNPerM { get; private set; }

    /// <summary>The pull under which the teeth have slid in this step, or 0.</summary>
    public double SlipN { get; private set; }

    /// <summary>How far a piece has fallen in this step, or 0.</summary>
    public double FallM { get; private set; }

    public double CarriedKg => IsHolding && !stump.IsRooted && stump.RiseM > 0 ? stump.MassKg : 0;

    /// <summary>The piece stands where the gripper is now.</summary>
    public void Centre() => (_armM, _swingM, _sunkM, _isAround) = (arms.Arm.PositionM, arms.Swing.PositionM, 0, false);

    /// <param name="heightM">The gripper over the ground.</param>
    public void Step(double heightM)
    {
        (SlipN, FallM) = (0, 0);
        var squeezeN = Squeeze(heightM);

        // The fingers share their oil, so they close on a piece that is off centre without dragging the arm to it.
        if (!IsHolding && squeezeN > 0) (_datumM, _armM, _swingM) = (Math.Max(0, heightM), arms.Arm.PositionM, arms.Swing.PositionM);
        if (IsHolding && squeezeN == 0 && !stump.IsRooted) Drop();
        IsHolding = squeezeN > 0;
        if (IsHolding) Hold(heightM, bite * squeezeN);
        if (IsHolding) return;
        stump.RaiseTo(0);
        PullN = Math.Min(0, Stump.StiffnessNPerM * heightM);
        StiffnessNPerM = heightM < 0 ? Stump.StiffnessNPerM : 0;
    }

    /// <summary>A rooted piece holds the second arm and the swing back, as far as the bite lets it. Call it after they have their loads.</summary>
    public void Tether()
    {
        if (!IsHolding || !stump.IsRooted) return;
        var mostN = -bite * arms.Grip.ExternalForceN;
        arms.Arm.ExternalForceN -= Math.Clamp(SideNPerM * OutM, -mostN, mostN) * arms.ArmRatio;
        arms.Swing.ExternalForceN -= Math.Clamp(SideNPerM * LeftM, -mostN, mostN) * arms.SwingRatio;
    }

    private double OutM => (arms.Arm.PositionM - _armM) * arms.ArmRatio;

    private double LeftM => (arms.Swing.PositionM - _swingM) * arms.SwingRatio;

    private double Squeeze(double heightM)
    {
        var grip = arms.Grip;
        var pressedM = grip.PositionM - stump.TouchShare * grip.MaxM;
        var isNear = stump.IsPresent && (IsHolding || heightM < FingersM) && Math.Abs(OutM) < CatchM && Math.Abs(LeftM) < CatchM;

        // Fingers that were closed before they came down stand on the piece, not around it.
        _isAround = isNear && (_isAround || pressedM <= 0);
        pressedM = _isAround ? Math.Max(0, pressedM - _sunkM) : 0;
        grip.ExternalForceN = -SqueezeNPerM * pressedM;
        grip.ContactStiffnessNPerM = pressedM > 0 ? SqueezeNPerM : 0;
        return SqueezeNPerM * pressedM;
    }

    private void Hold(double heightM, double holdsN)
    {
        PullN = stump.ResistanceN(heightM - _datumM);
        if (PullN > holdsN)
        {
            (SlipN, PullN) = (holdsN, holdsN);
            if (!stump.IsRooted && stump.RiseM > FingersM) Drop();
            _datumM = heightM - holdsN / Stump.StiffnessNPerM;
            if (_datumM > FingersM) _isAround = IsHolding = false;
        }

        var riseM = heightM - _datumM;
        StiffnessNPerM = SlipN == 0 && PullN >= Stump.StiffnessNPerM * riseM ? Stump.StiffnessNPerM : 0;
        stump.RaiseTo(riseM);
        _sunkM = Math.Max(_sunkM, SinkMPerN * PullN);
        if (!stump.IsRooted) (_armM, _swingM) = (arms.Arm.PositionM, arms.Swing.PositionM);
    }

    private void Drop()
    {
        FallM = stump.RiseM;
        stump.IsPresent = IsHolding = false;
    }
}
