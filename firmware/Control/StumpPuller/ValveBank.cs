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

    /// <summary>The drive of the lift's reducing valve while it only carries.</summary>
    internal int CarryPermille;

    /// <summary>The levers that were obeyed in the last cycle.</summary>
    internal int Driven;

    /// <summary>The oil given in the last cycle, in µl/min.</summary>
    internal int FlowUlpm;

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
    private readonly int _budgetUlpm;
    private readonly int _recoveryLiftPermille;

    internal ValveBank(StumpPullerProfile profile, StumpPullerDesign design, WorkingLimits limits, Controller controller)
    {
        _demand = controller.Demand;
        _gate = controller.Gate;
        _sensors = controller.Sensors;
        _supervisor = controller.Supervisor;
        _values = _sensors.Values;
        _kept = controller.Records.Retained;
        _budgetUlpm = design.FlowLimitMlpm * 10 * UsablePercent;
        _recoveryLiftPermille = limits.CarryDbar * 100 / Reducer.OtherBar;
        BuildStrokes(profile, design, limits);
    }

    /// <summary>Within half its soft end of the bottom.</summary>
    internal bool IsLiftOnStop => 2 * _values[Sensor.Lift] < _axes[Sensor.Lift].Low;

    /// <summary>Drives what the interlocks have left, with no pull.</summary>
    internal void Move(int elapsedMs)
    {
        int motions = _demand.Allowed;
        int others = motions & (motions - 1);
        if ((others & (others - 1)) != 0)
        {
            motions = ChooseTwo();
            others = motions & (motions - 1);
        }

        if (others != 0) MoveTwo(_strokes[(motions ^ others) % Slots], _strokes[others % Slots], elapsedMs);
        else if (motions != 0) MoveOne(_strokes[motions % Slots], 1000, CarryPermille, elapsedMs);
        else Rest();
    }

    /// <summary>Lifts, unless the lift has to wait, and gives the fingers oil without their lever. They are the second function.</summary>
    internal void Pull(int permille, int pressureDbar, int elapsedMs)
    {
        int allowed = _demand.Allowed;
        if ((allowed & Motion.Leg) != 0) _demand.Block(Motion.Leg, Reason.TwoFunctions);
        if ((allowed & Motion.LiftUp) == 0) Rest();
        else MoveOne(_strokes[Motion.LiftUp], permille, pressureDbar * 100 / Reducer.OtherBar, elapsedMs);
        Stroke close = _strokes[Motion.GripClose];
        _sensors.Watched = Sensor.Pull + 1;
        _gate.SetPressure(Reducer.Grip, close.ReducerPermille);
        FlowUlpm += _gate.Drive(Sensor.Grip, GripFeedPermille) * close.FullMlpm;
    }

    /// <summary>Drives one motion in recovery mode.</summary>
    internal void Creep(int motion)
    {
        Rest();
        if (motion == 0) return;
        Stroke stroke = _strokes[motion % Slots];
        Supply(stroke, _recoveryLiftPermille);
        FlowUlpm = _gate.Drive(stroke.Axis.Index, stroke.Direction * RecoveryPermille) * stroke.Direction * stroke.FullMlpm;
        Driven = motion;
    }

    internal void Rest()
    {
        Driven = 0;
        FlowUlpm = 0;
        GalleryPermille = 0;
    }

    /// <summary>True when this cylinder has moved by itself while another had oil. In recovery mode a position may be nonsense.</summary>
    internal bool Drifts(int index, int sinceMs) =>
        (Driven & (3 << 2 * index)) == 0 && _axes[index].Drifts(_values[index], Driven != 0 && !_supervisor.IsRecovering, sinceMs);

    internal void Keep(Snapshot snapshot)
    {
        CarryPermille = snapshot.Value(CarryPermille);
        Driven = snapshot.Mode(Driven);
        FlowUlpm = snapshot.Value(FlowUlpm);
        GalleryPermille = snapshot.Value(GalleryPermille);
        snapshot.Values(_reckonedUm);
        foreach (SoftAxis axis in _axes) axis.Keep(snapshot);
    }

    /// <summary>The grip keeps its place, then whatever is already moving, then the lowest bits.</summary>
    private int ChooseTwo()
    {
        int allowed = _demand.Allowed;
        int others = allowed & ~Motion.Grip;
        int running = others & Driven;
        int first = running != 0 ? running & -running : others & -others;
        others = running > first ? running - first : others - first;
        int chosen = first | ((allowed & Motion.Grip) != 0 ? allowed & Motion.Grip : others & -others);
        _demand.Block(allowed - chosen, Reason.TwoFunctions);
        return chosen;
    }

    private void MoveOne(Stroke stroke, int mostPermille, int liftPermille, int elapsedMs)
    {
        int permille = Numbers.Min(Plan(stroke), mostPermille);
        Rest();
        if (permille == 0) return;
        if (permille * stroke.FullMlpm > _budgetUlpm) permille = _budgetUlpm / stroke.FullMlpm;
        Supply(stroke, liftPermille);
        Drive(stroke, permille, elapsedMs);
    }

    private void MoveTwo(Stroke first, Stroke second, int elapsedMs)
    {
        int firstPermille = Plan(first);
        int secondPermille = Plan(second);
        int firstUlpm = firstPermille * first.FullMlpm;
        int bothUlpm = firstUlpm + secondPermille * second.FullMlpm;
        if (bothUlpm > _budgetUlpm && first.Reducer == Reducer.Grip)
        {
            if (firstUlpm > _budgetUlpm) firstPermille = _budgetUlpm / first.FullMlpm;
            secondPermille = (_budgetUlpm - firstUlpm) / second.FullMlpm;
            if (secondPermille < LeastPermille) secondPermille = 0;
            if (secondPermille == 0) _demand.Explain(Reason.GripFirst);
        }
        else if (bothUlpm > _budgetUlpm)
        {
            int sharePermille = _budgetUlpm / (bothUlpm / 1000);
            firstPermille = firstPermille * sharePermille / 1000;
            secondPermille = secondPermille * sharePermille / 1000;
        }

        // Two functions behind one reducing valve both get the lower pressure.
        int firstPressure = first.Motion == Motion.LiftUp ? CarryPermille : first.ReducerPermille;
        int secondPressure = second.Motion == Motion.LiftUp ? CarryPermille : second.ReducerPermille;
        if (first.Reducer != second.Reducer) _gate.SetPressure(first.Reducer, firstPressure);
        else if (firstPressure < secondPressure) secondPressure = firstPressure;
        _gate.SetPressure(second.Reducer, secondPressure);
        GalleryPermille = second.Reducer == Reducer.Gallery ? secondPressure : 0;

        // Two functions leave the cycle time for one extra conversion, so their positions take turns.
        _sensors.Watched = _sensors.Watched == first.Position ? second.Position : first.Position;
        Driven = 0;
        FlowUlpm = 0;
        Drive(first, firstPermille, elapsedMs);
        Drive(second, secondPermille, elapsedMs);
    }

    /// <summary>The opening that the lever asks for and the soft end allows.</summary>
    private int Plan(Stroke stroke)
    {
        SoftAxis axis = stroke.Axis;
        int index = axis.Index;
        int direction = stroke.Direction;
        int alongUm = 100 * direction * _values[index];
        if ((Driven & stroke.Motion) != 0 && _reckonedUm[index] > alongUm) alongUm = _reckonedUm[index];
        else _reckonedUm[index] = alongUm;
        int most = axis.AllowedPermille(direction * alongUm / 100, direction);
        if (most == 0) _demand.Block(stroke.Motion, Reason.EndOfStroke);
        if (_kept[Kept.Doubted] != 0) most = AllowForDoubt(stroke, most);
        if (most > stroke.LeverPermille) most = stroke.LeverPermille;
        return most > JogPermille && _demand.IsJog ? JogPermille : most;
    }

    /// <summary>A sensor that reads short never shows the far end, so reaching that clears it.</summary>
    private int AllowForDoubt(Stroke stroke, int permille)
    {
        int bit = 1 << stroke.Axis.Index;
        if (permille == 0 && stroke.Direction > 0) _kept[Kept.Doubted] &= ~bit;
        return (_kept[Kept.Doubted] & bit) != 0 && permille > RecoveryPermille ? RecoveryPermille : permille;
    }

    private void Supply(Stroke stroke, int liftPermille)
    {
        int permille = stroke.Motion == Motion.LiftUp ? liftPermille : stroke.ReducerPermille;
        _gate.SetPressure(stroke.Reducer, permille);
        _sensors.Watched = stroke.Watched;
        if (stroke.Reducer == Reducer.Gallery) GalleryPermille = permille;
    }

    private void Drive(Stroke stroke, int permille, int elapsedMs)
    {
        SoftAxis axis = stroke.Axis;
        int index = axis.Index;
        int granted = _gate.Drive(index, stroke.Direction * permille);
        if (granted == 0) return;
        permille = granted * stroke.Direction;
        Driven |= stroke.Motion;
        FlowUlpm += permille * stroke.FullMlpm;
        int reckonedUm = _reckonedUm[index] + permille * stroke.FullDmmPerS * elapsedMs / 10000;
        _reckonedUm[index] = reckonedUm < stroke.EndUm ? reckonedUm : stroke.EndUm;
        if (axis.Follow(_values[index], stroke.Direction, permille, elapsedMs) == Response.Follows) return;
        _demand.Block(stroke.Motion, _values[Sensor.Supply] < NoOilDbar ? Reason.NoOil : Reason.Stalled);
    }
}
