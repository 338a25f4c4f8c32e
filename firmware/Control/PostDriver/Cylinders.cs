using AttachmentController.Sizing.PostDriver;

namespace AttachmentController.Control.PostDriver;

/// <summary>The four axes and their eight strokes, as the design limits them.</summary>
internal sealed class Cylinders
{
    internal const int SoftEndDmm = 60;

    private const int SoftTiltCdeg = 25;
    private const int SoftSlewCdeg = 150;

    // The mast's rod side needs about 20 bar, and its sensor reads to 60.
    private const int MastDownMostDbar = 400;

    internal readonly SoftAxis Mast;
    internal readonly SoftAxis Tilt;
    internal readonly SoftAxis Slew;
    internal readonly Stroke Up;
    internal readonly Stroke Down;
    internal readonly Stroke TiltOut;
    internal readonly Stroke TiltIn;

    private readonly SoftAxis _reach;
    private readonly Stroke _reachOut;
    private readonly Stroke _reachIn;
    private readonly Stroke _left;
    private readonly Stroke _right;
    private int _turn = Valve.Reach;

    internal Cylinders(PostDriverProfile profile, PostDriverDesign design)
    {
        int mastDmm = 10 * design.Mast.StrokeMm - SoftEndDmm;
        int reachDmm = 10 * design.Reach.StrokeMm - SoftEndDmm;
        int tiltCdeg = design.TiltRangeCdeg - SoftTiltCdeg;
        int slewCdeg = design.SlewRangeCdeg - SoftSlewCdeg;
        Mast = new SoftAxis(Valve.Mast, SoftEndDmm, mastDmm, profile.MastSpeedMps.Times(10000), progress: 30, drift: 40, responseMs: 250, settleMs: 200);
        _reach = new SoftAxis(Valve.Reach, SoftEndDmm, reachDmm, profile.ReachSpeedMps.Times(10000), progress: 30, drift: 100, responseMs: 200, settleMs: 400);
        Tilt = new SoftAxis(Valve.Tilt, -tiltCdeg, tiltCdeg, profile.TiltSpeedDps.Times(100), progress: 20, drift: 80, responseMs: 300, settleMs: 600);
        Slew = new SoftAxis(Valve.Slew, -slewCdeg, slewCdeg, profile.SlewSpeedDps.Times(100), progress: 60, drift: 300, responseMs: 500, settleMs: 2000);

        Up = new Stroke(Mast, 1, design.Mast.ExtendLimitDbar, [Sensor.Crowd, Sensor.MastCap]);
        Down = new Stroke(Mast, -1, Numbers.Min(design.Mast.RetractLimitDbar, MastDownMostDbar), [Sensor.Crowd]);
        _reachOut = new Stroke(_reach, 1, design.Reach.ExtendLimitDbar, new int[0]);
        _reachIn = new Stroke(_reach, -1, design.Reach.RetractLimitDbar, new int[0]);
        TiltOut = new Stroke(Tilt, 1, design.Tilt.ExtendLimitDbar, [Sensor.Lean]);
        TiltIn = new Stroke(Tilt, -1, design.Tilt.RetractLimitDbar, [Sensor.Lean]);

        // One slew cylinder pushes for each direction, and neither ever pulls.
        _left = new Stroke(Slew, 1, design.Slew.ExtendLimitDbar, new int[0]);
        _right = new Stroke(Slew, -1, design.Slew.ExtendLimitDbar, new int[0]);
    }

    internal Stroke Of(int motion) =>
        motion >= Motion.SlewLeft ? (motion == Motion.SlewLeft ? _left : _right)
        : motion >= Motion.TiltOut ? (motion == Motion.TiltOut ? TiltOut : TiltIn)
        : motion >= Motion.ReachOut ? (motion == Motion.ReachOut ? _reachOut : _reachIn)
        : motion == Motion.MastUp ? Up : Down;

    /// <summary>Whether an axis moves that is not driven. The mast is looked at in every cycle, and the others in turn.</summary>
    internal bool AnyDrifts(int drivenValve, int[] positions, bool isSupplied, int elapsedMs)
    {
        int turn = _turn;
        _turn = turn == Valve.Slew ? Valve.Reach : turn + 1;
        SoftAxis axis = turn == Valve.Reach ? _reach : turn == Valve.Tilt ? Tilt : Slew;
        return (drivenValve != turn && axis.Drifts(positions[turn], isSupplied, 3 * elapsedMs))
            || (drivenValve != Valve.Mast && Mast.Drifts(positions[Valve.Mast], isSupplied, elapsedMs));
    }

    internal void Keep(Snapshot snapshot)
    {
        _turn = snapshot.Value(_turn);
        Mast.Keep(snapshot);
        _reach.Keep(snapshot);
        Tilt.Keep(snapshot);
        Slew.Keep(snapshot);
    }
}
