using AttachmentController.Sizing;
using AttachmentController.Sizing.StumpPuller;

namespace AttachmentController.Control.StumpPuller;

// The ten strokes, worked out once from the design.
internal sealed partial class ValveBank
{
    // The ten motion bits all leave different remainders by this, which finds a motion's stroke without a search.
    private const int Slots = 11;

    // Time for the supply valve to stop a cylinder whose own valve has stuck wide open.
    private const int SoftEndMs = 120;

    // The limits count on 15 % of friction, which a cylinder that has stalled does not always have.
    private const int SetPercent = 82;
    private const int ProgressDmm = 30;
    private const int DriftDmm = 100;
    private const int SettleMs = 400;

    // The arm sinks by its own weight. This pressure only opens its holding valve, which it does under any load.
    private const int LoweringPilotDbar = 900;
    private const int LoweringMlpm = 2000;

    private void BuildStrokes(StumpPullerProfile profile, StumpPullerDesign design, WorkingLimits limits)
    {
        int permille = profile.LeverSpeedPercent.Times(10);
        int fingers = profile.Fingers.Whole;
        int pumpMlpm = design.FlowLimitMlpm;
        int legDbar = 2 * limits.LegSetDbar;
        Add(Sensor.Grip, design.Grip, fingers, pumpMlpm, limits.GripSupplyDbar, SetPoint(design.Grip.RetractLimitDbar), 180, permille);
        Add(Sensor.Lift, design.Lift, 1, pumpMlpm, 0, LoweringPilotDbar, 180, permille);
        Add(Sensor.Arm, design.Arm, 1, pumpMlpm, SetPoint(design.Arm.ExtendLimitDbar), SetPoint(design.Arm.RetractLimitDbar), 200, permille);
        Add(Sensor.Swing, design.Swing, 1, pumpMlpm, SetPoint(design.Swing.ExtendLimitDbar), SetPoint(design.Swing.RetractLimitDbar), 250, permille);
        Add(Sensor.Leg, design.Leg, 1, pumpMlpm, legDbar, Numbers.Min(2 * legDbar, SetPoint(design.Leg.RetractLimitDbar)), 200, permille);
    }

    /// <summary>Each valve is sized for the flow asked or all that the pump has, and its stroke limiter makes both directions equally fast.</summary>
    private void Add(int index, CylinderLimits cylinder, int count, int pumpMlpm, int extendDbar, int retractDbar, int responseMs, int permille)
    {
        int extendMlpm = Numbers.Min(count * cylinder.ExtendFlowMlpm, pumpMlpm);
        int retractMlpm = extendMlpm / 100 * (100 * cylinder.AnnulusMm2 / cylinder.PistonMm2 + 1);
        int dmmPerS = Numbers.Min(extendMlpm * 1000 / (6 * count * cylinder.PistonMm2), Sensor.LongestDmm);
        int softDmm = dmmPerS * SoftEndMs / 1000;
        int highDmm = Numbers.Min(10 * cylinder.StrokeMm, Sensor.LongestDmm) - softDmm;
        var axis = new SoftAxis(index, softDmm, highDmm, dmmPerS, ProgressDmm, DriftDmm, responseMs, SettleMs);
        bool isLift = index == Sensor.Lift;
        _axes[index] = axis;
        _strokes[(1 << 2 * index) % Slots] = new Stroke(axis, 1, extendDbar, extendMlpm, dmmPerS, permille);

        // The gripper lands on whatever is under it, so it sinks at half speed.
        _strokes[(2 << 2 * index) % Slots] = new Stroke(axis, -1, retractDbar, isLift ? LoweringMlpm : retractMlpm, dmmPerS, isLift ? permille / 2 : permille);
    }

    private static int SetPoint(int limitDbar) => Numbers.Min(limitDbar * SetPercent / 100, 10 * Reducer.OtherBar);
}
