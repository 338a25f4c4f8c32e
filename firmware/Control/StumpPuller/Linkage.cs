using AttachmentController.Sizing.StumpPuller;

namespace AttachmentController.Control.StumpPuller;

/// <summary>Where the gripper is, and what the lift's pressure is worth there. With the second arm drawn in, the same pressure pulls harder.</summary>
internal sealed class Linkage(StumpPullerProfile profile, StumpPullerDesign design, int[] values)
{
    private const int Shift = 6;
    private const int SteepestMrad = 1000;

    private readonly int _farthestMm = profile.PullLeverMm.Whole;
    private readonly int _travelMm = profile.ArmTravelMm.Whole;
    private readonly int _armDmm = 10 * design.Arm.StrokeMm;
    private readonly int _levelDmm = 5 * design.Lift.StrokeMm;
    private readonly int _leverMm = design.LiftLeverMm;
    private readonly int _moment = design.LiftNmmPerDbar << Shift;
    private readonly int _weightN = design.ArmWeightN;
    private readonly int _efficiencyPercent = profile.LiftEfficiency.Times(100);
    private readonly int _pivotHeightMm = (profile.LowestMm.Whole + profile.HighestMm.Whole) / 2;
    private readonly int _pivotAheadMm = profile.PullLeverMm.Whole - profile.ReachMm.Whole;

    // The force at the gripper for each 0.1 bar, in 1/64 N.
    private int _gain = 1;

    /// <summary>The pull that the lift's pressure shows, apart from friction.</summary>
    internal int PullN => (values[Sensor.LiftPressure] * _gain >> Shift) - _weightN;

    internal int ReachMm => LeverMm() - _pivotAheadMm;

    internal int HeightMm
    {
        get
        {
            int angleMrad = AngleMrad();
            return _pivotHeightMm + RadiusMm() * (angleMrad - angleMrad * angleMrad * angleMrad / 6000000) / 1000;
        }
    }

    internal void Update() => _gain = 1 + _moment / LeverMm();

    /// <summary>The pressure that lifts the arm with this pull on it.</summary>
    internal int PressureDbar(int pullN) => ((pullN + _weightN) << Shift) * 100 / _efficiencyPercent / _gain;

    /// <summary>The same in the pose that needs most.</summary>
    internal int GreatestPressureDbar(int pullN) => ((pullN + _weightN) << Shift) * 100 / _efficiencyPercent / (1 + _moment / _farthestMm);

    /// <summary>The pull that a pressure gives in the pose in which it gives least.</summary>
    internal int LeastPullN(int pressureDbar) => (pressureDbar * (_moment / _farthestMm) >> Shift) / 100 * _efficiencyPercent - _weightN;

    /// <summary>The lift cylinder's travel that raises the gripper by this much at its farthest reach.</summary>
    internal int LiftDmm(int riseMm) => 10 * riseMm * _leverMm / _farthestMm;

    internal void Keep(Snapshot snapshot) => _gain = snapshot.Value(_gain);

    private int AngleMrad() => Numbers.Clamp((values[Sensor.Lift] - _levelDmm) * 100 / _leverMm, -SteepestMrad, SteepestMrad);

    private int RadiusMm()
    {
        int inDmm = _armDmm - values[Sensor.Arm];
        return inDmm <= 0 ? _farthestMm : _farthestMm - (inDmm < _armDmm ? _travelMm * inDmm / _armDmm : _travelMm);
    }

    private int LeverMm()
    {
        int angleMrad = AngleMrad();
        return RadiusMm() * (1000 - angleMrad * angleMrad / 2000) / 1000;
    }
}
