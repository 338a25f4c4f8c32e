using AttachmentController.Sizing.StumpPuller;

namespace AttachmentController.Control.StumpPuller;

/// <summary>Shares the pump between two functions at most, the grip first, each under its own pressure and slowed before its ends.</summary>
internal sealed partial class ValveBank
{
    private const int JogPermille = 400;
    private const int RecoveryPermille = 200;

    // Enough for the teeth to follow as they sink into the wood.
    private const int GripFeedPermille = 100;

    // A smaller share than this moves nothing.
    private const int LeastPermille = 50;

    // What leakage and the pilots leave of the pump's flow.
    private const int UsablePercent = 95;
    private const int NoOilDbar = 20;

    private const int PullSensors = (Sensor.Pull + 1) | (Sensor.LiftPressure + 1) << 4 | (Sensor.GripPressure + 1) << 8;

    /// <summary>How fast and with what pressure the lift may rise in this cycle.</summary>
    internal int LiftPermille;
    internal int LiftDbar;

    /// <summary>Set for one cycle: the fingers get oil without their lever, and count as one of the two functions.</summary>
    internal bool FeedsGrip;

    /// <summary>The levers that were obeyed in the last cycle.</summary>
    internal int Driven;

    internal int FlowMlpm;
    internal int GalleryPermille;

    private readonly Stroke[] _strokes = new Stroke[Slots];
    private readonly SoftAxis[] _axes = new SoftAxis[Sensor.Leg + 1];

    // How far along its direction each cylinder can have come by the oil given to it. It slows by this too, in case its sensor lags.
    private readonly int[] _reckonedUm = new int[Sensor.Leg + 1];
    private readonly Demand _demand;
    private readonly OutputGate _gate;
    private readonly Sensors _sensors;
    private readonly Supervisor _supervisor;
    private readonly int[] _values;
    private readonly int[] _kept;
    private readonly int _budgetMlpm;
    private readonly int _recoveryLiftPermille;

    internal ValveBank(StumpPullerProfile profile, StumpPullerDesign design, WorkingLimits limits, Controller controller)
    {
        _demand = controller.Demand;
        _gate = controller.Gate;
        _sensors = controller.Sensors;
        _supervisor = controller.Supervisor;
        _values = _sensors.Values;
        _kept = controller.Records.Retained;
        _budgetMlpm = design.FlowLimitMlpm / 100 * UsablePercent;
        _recoveryLiftPermille = limits.CarryDbar * 100 / Reducer.OtherBar;
        BuildStrokes(profile, design, limits);
    }

    /// <summary>Within half its soft end of the bottom.</summary>
    internal bool IsLiftOnStop => 2 * _values[Sensor.Lift] < _axes[Sensor.Lift].Low;

    /// <summary>Drives what the interlocks have left.</summary>
    internal void Move(int elapsedMs)
    {
        int motions = _demand.Allowed;
        int before = Driven;
        bool feedsGrip = FeedsGrip;
        if (feedsGrip) motions &= ~Motion.GripClose;
        int others = motions & (motions - 1);
        if ((feedsGrip ? others : others & (others - 1)) != 0)
        {
            motions = ChooseTwo(feedsGrip);
            others = motions & (motions - 1);
        }

        Rest();
        if (others != 0) MoveTwo(_strokes[(motions ^ others) % Slots], _strokes[others % Slots], before, elapsedMs);
        else if (motions != 0) MoveOne(_strokes[motions % Slots], before, elapsedMs);
        if (feedsGrip) FeedGrip();
    }

    /// <summary>Drives one motion in recovery mode.</summary>
    internal void Creep(int motion)
    {
        Rest();
        if (motion == 0) return;
        Stroke stroke = _strokes[motion % Slots];
        Supply(stroke.Reducer, motion == Motion.LiftUp ? _recoveryLiftPermille : stroke.ReducerPermille);
        _sensors.Watched = stroke.Watched | (Sensor.Pull + 1);
        FlowMlpm = _gate.Drive(stroke.Axis.Index, stroke.Direction * RecoveryPermille) * stroke.Direction * stroke.FullMlpm / 1000;
        Driven = motion;
    }

    internal void Rest()
    {
        Driven = 0;
        FlowMlpm = 0;
        GalleryPermille = 0;
        FeedsGrip = false;
    }

    /// <summary>True when this cylinder has moved by itself while another had oil. In recovery mode a position may be nonsense.</summary>
    internal bool Drifts(int index, int sinceMs) =>
        (Driven & (3 << 2 * index)) == 0 && _axes[index].Drifts(_values[index], Driven != 0 && !_supervisor.IsRecovering, sinceMs);

    internal void Keep(Snapshot snapshot)
    {
        LiftPermille = snapshot.Value(LiftPermille);
        LiftDbar = snapshot.Value(LiftDbar);
        FeedsGrip = snapshot.Flag(FeedsGrip);
        Driven = snapshot.Mode(Driven);
        FlowMlpm = snapshot.Value(FlowMlpm);
        GalleryPermille = snapshot.Value(GalleryPermille);
        snapshot.Values(_reckonedUm);
        foreach (SoftAxis axis in _axes) axis.Keep(snapshot);
    }

    /// <summary>The grip keeps its place, then whatever is already moving, then the lowest bits.</summary>
    private int ChooseTwo(bool feedsGrip)
    {
        int allowed = _demand.Allowed;
        int others = allowed & ~Motion.Grip;
        int running = others & Driven;
        int first = feedsGrip ? Motion.LiftUp : running != 0 ? running & -running : others & -others;
        others = (running & ~first) != 0 ? running & ~first : others & ~first;
        int second = feedsGrip ? 0 : (allowed & Motion.Grip) != 0 ? allowed & Motion.Grip : others & -others;
        _demand.Block(allowed & ~(first | second | Motion.Grip), Reason.TwoFunctions);
        return (first | second) & allowed;
    }

    private void MoveOne(Stroke stroke, int before, int elapsedMs)
    {
        int permille = Plan(stroke, before);
        if (permille == 0) return;
        if (permille * stroke.FullMlpm > 1000 * _budgetMlpm) permille = 1000 * _budgetMlpm / stroke.FullMlpm;
        _sensors.Watched = stroke.Watched | (Sensor.Pull + 1);
        Supply(stroke.Reducer, stroke.Motion == Motion.LiftUp ? LiftDbar * 100 / Reducer.OtherBar : stroke.ReducerPermille);
        Drive(stroke, permille, elapsedMs);
    }

    private void MoveTwo(Stroke first, Stroke second, int before, int elapsedMs)
    {
        int firstPermille = Plan(first, before);
        int secondPermille = Plan(second, before);
        int firstMlpm = firstPermille * first.FullMlpm / 1000;
        int bothMlpm = firstMlpm + secondPermille * second.FullMlpm / 1000;
        int budgetMlpm = _budgetMlpm;
        if (bothMlpm > budgetMlpm && first.Reducer == Reducer.Grip)
        {
            if (firstMlpm > budgetMlpm) firstPermille = 1000 * budgetMlpm / first.FullMlpm;
            int leftPermille = 1000 * (budgetMlpm - firstMlpm) / second.FullMlpm;
            secondPermille = leftPermille < LeastPermille ? 0 : leftPermille;
            if (secondPermille == 0) _demand.Explain(Reason.GripFirst);
        }
        else if (bothMlpm > budgetMlpm)
        {
            firstPermille = firstPermille * budgetMlpm / bothMlpm;
            secondPermille = secondPermille * budgetMlpm / bothMlpm;
        }

        // Two functions behind one reducing valve both get the lower pressure.
        int liftPermille = LiftDbar * 100 / Reducer.OtherBar;
        int firstPressure = first.Motion == Motion.LiftUp ? liftPermille : first.ReducerPermille;
        int secondPressure = second.Motion == Motion.LiftUp ? liftPermille : second.ReducerPermille;
        if (first.Reducer != second.Reducer) Supply(first.Reducer, firstPressure);
        else if (firstPressure < secondPressure) secondPressure = firstPressure;
        Supply(second.Reducer, secondPressure);
        _sensors.Watched = (first.Watched & 0xF0) | (second.Watched & 0xF0) << 4 | (Sensor.Pull + 1);
        Drive(first, firstPermille, elapsedMs);
        Drive(second, secondPermille, elapsedMs);
    }

    private void FeedGrip()
    {
        Stroke close = _strokes[Motion.GripClose];
        _sensors.Watched = PullSensors;
        _gate.SetPressure(Reducer.Grip, close.ReducerPermille);
        FlowMlpm += _gate.Drive(Sensor.Grip, GripFeedPermille) * close.FullMlpm / 1000;
    }

    /// <summary>The opening that the lever asks for and the soft end allows.</summary>
    private int Plan(Stroke stroke, int before)
    {
        SoftAxis axis = stroke.Axis;
        int index = axis.Index;
        int direction = stroke.Direction;
        int alongUm = 100 * direction * _values[index];
        if ((before & stroke.Motion) != 0 && _reckonedUm[index] > alongUm) alongUm = _reckonedUm[index];
        else _reckonedUm[index] = alongUm;
        int most = axis.AllowedPermille(direction * alongUm / 100, direction);
        if (most == 0) _demand.Block(stroke.Motion, Reason.EndOfStroke);
        if (_kept[Kept.Doubted] != 0) most = AllowForDoubt(stroke, most);
        if (most > stroke.LeverPermille) most = stroke.LeverPermille;
        if (stroke.Motion == Motion.LiftUp && most > LiftPermille) most = LiftPermille;
        return most > JogPermille && _demand.IsJog ? JogPermille : most;
    }

    /// <summary>A sensor that reads short never shows the far end, so reaching that clears it.</summary>
    private int AllowForDoubt(Stroke stroke, int permille)
    {
        int bit = 1 << stroke.Axis.Index;
        if (permille == 0 && stroke.Direction > 0) _kept[Kept.Doubted] &= ~bit;
        return (_kept[Kept.Doubted] & bit) != 0 && permille > RecoveryPermille ? RecoveryPermille : permille;
    }

    private void Supply(int reducer, int permille)
    {
        _gate.SetPressure(reducer, permille);
        if (reducer == Reducer.Gallery) GalleryPermille = permille;
    }

    private void Drive(Stroke stroke, int permille, int elapsedMs)
    {
        SoftAxis axis = stroke.Axis;
        int index = axis.Index;
        int granted = _gate.Drive(index, stroke.Direction * permille);
        if (granted == 0) return;
        permille = granted * stroke.Direction;
        Driven |= stroke.Motion;
        FlowMlpm += permille * stroke.FullMlpm / 1000;
        int reckonedUm = _reckonedUm[index] + permille * stroke.FullDmmPerS * elapsedMs / 10000;
        _reckonedUm[index] = reckonedUm < stroke.EndUm ? reckonedUm : stroke.EndUm;
        if (axis.Follow(_values[index], stroke.Direction, permille, elapsedMs) == Response.Follows) return;
        _demand.Block(stroke.Motion, _values[Sensor.Supply] < NoOilDbar ? Reason.NoOil : Reason.Stalled);
    }
}
