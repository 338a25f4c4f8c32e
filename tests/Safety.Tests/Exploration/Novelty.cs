using System.Numerics;
using AttachmentController.Control;

namespace AttachmentController.Safety.Tests.Exploration;

/// <summary>
/// The abstraction. States are grouped into situations, and a state counts as new when any one bit of a mode or flag, or the size
/// of any one timer, has not been seen in its situation before.
/// </summary>
internal sealed class Novelty
{
    private readonly Dictionary<long, long[]> _seen = [];
    private readonly Snapshot _snapshot = new();
    private readonly int[] _modes;
    private readonly int[] _timers;
    private readonly bool _isDeep;
    private readonly bool _isFine;

    public Novelty(Controller controller, bool isDeep)
    {
        var layout = new Layout();
        controller.Save(layout);
        (_modes, _timers, _isDeep) = ([.. layout.ModeWords], [.. layout.TimerWords], isDeep);

        // The stump puller's five valves, two at a time, give too many situations to tell them all apart.
        _isFine = isDeep && controller.Definition.Axes.Count(axis => axis is { Negative: not 0 }) < 5;
    }

    /// <summary>The state last given to <see cref="IsNew"/>.</summary>
    public int[] Words => _snapshot.Words[.._snapshot.Length];

    /// <summary>What the supervisor, the chain test and the link are doing.</summary>
    public static long CoreSituation(Controller controller, in Observed seen)
    {
        var supervisor = controller.Supervisor;
        return (long)supervisor.State | (long)controller.Faults.Worst << 3 | (long)seen.Licence << 6 | (long)(controller.Outputs.Bits >> 16) << 8
            | (supervisor.IsRecovering ? 1L << 11 : 0) | (supervisor.IsRecoveryRequested ? 1L << 12 : 0) | (seen.ByLink != 0 ? 1L << 13 : 0);
    }

    /// <summary>Which combinations of the machine's contacts are tried once: the mode, the phase and the main thresholds.</summary>
    public long MachineSituation(Controller controller, in Observed seen)
    {
        var supervisor = controller.Supervisor;
        var mode = (long)supervisor.State | (long)seen.Licence << 3 | (supervisor.IsRecovering ? 1L << 5 : 0);
        if (!supervisor.IsArmed) return mode;
        return mode | (long)controller.Phase << 8 | (long)seen.Facts << 12
            | (_isDeep && seen.ByLink != 0 ? 1L << 6 : 0) | (_isFine ? (long)controller.Demand.Reason << 16 : 0);
    }

    public long Situation(Controller controller, in Observed seen) =>
        CoreSituation(controller, seen) | (seen.IsLatched ? 1L << 14 : 0) | MachineSituation(controller, seen) << 16 | (long)controller.Phase << 40
        | (_isDeep && controller.Supervisor.IsArmed ? (long)controller.Demand.Reason << 32 : 0)
        | (_isFine ? (long)(controller.Outputs.Bits & 0xFFFF) << 44 : 0);

    public bool IsNew(Controller controller, in Observed seen)
    {
        var situation = Situation(controller, seen);
        if (!_seen.TryGetValue(situation, out var known)) _seen[situation] = known = new long[_modes.Length + _timers.Length + 1];
        controller.Save(_snapshot);
        var words = _snapshot.Words;
        var (at, fresh) = (0, 0L);
        foreach (var word in _modes) fresh |= Note(ref known[at++], Bits(words[word]));

        // A timer has a new size at each fourfold of its time.
        foreach (var word in _timers) fresh |= Note(ref known[at++], 1L << (BitOperations.Log2((uint)words[word]) >> 1));
        return (fresh | Note(ref known[at], Bits(seen.Spent | (seen.IsJogSpent ? 1 << 16 : 0) | (seen.DeadSensors << 17)))) != 0;
    }

    private static long Bits(int value) => (uint)value | (long)~value << 32;

    private static long Note(ref long known, long bits)
    {
        var fresh = bits & ~known;
        known |= bits;
        return fresh;
    }

    private sealed class Layout : Snapshot
    {
        public List<int> ModeWords { get; } = [];

        public List<int> TimerWords { get; } = [];

        public override int Mode(int value)
        {
            ModeWords.Add(Length);
            return base.Mode(value);
        }

        public override bool Flag(bool value) => Mode(value ? 1 : 0) != 0;

        public override int Timer(int valueMs)
        {
            TimerWords.Add(Length);
            return base.Timer(valueMs);
        }

        public override void Modes(int[] values) => Array.ForEach(values, value => Mode(value));

        public override void Timers(int[] valuesMs) => Array.ForEach(valuesMs, value => Timer(value));
    }
}
