using AttachmentController.Bench.Targets;
using AttachmentController.Control;

namespace AttachmentController.Bench.Scenarios;

internal enum EventKind
{
    Stage,
    Action,
    Controller,
    Fault,
    Hazard,
}

internal readonly record struct Event(long TimeMs, EventKind Kind, string Text);

/// <summary>The latest events of a run. Their number is bounded, so that a long run takes no more memory than a short one.</summary>
internal sealed class Journal
{
    private const int Capacity = 400;

    private readonly Queue<Event> _events = new();
    private readonly int[] _faults = new int[Faults.WordCount];
    private State? _state;
    private int _phase;
    private int _reason;

    /// <summary>With the fault's code.</summary>
    public event Action<int>? FaultRaised;

    public IReadOnlyCollection<Event> Events => _events;

    public long DroppedCount { get; private set; }

    public void Add(long timeMs, EventKind kind, string text)
    {
        if (_events.Count == Capacity && _events.TryDequeue(out _)) DroppedCount++;
        _events.Enqueue(new Event(timeMs, kind, text));
    }

    /// <summary>Notes what has changed in the controller's report.</summary>
    public void Follow(Rig rig)
    {
        if (rig.Target.Report is not { } report) return;
        var definition = rig.Definition;
        for (var word = 0; word < _faults.Length; word++)
        {
            var active = report.FaultWord(word);
            for (var fresh = active & ~_faults[word]; fresh != 0; fresh &= fresh - 1)
            {
                var code = 32 * word + int.TrailingZeroCount(fresh);
                Add(rig.TimeMs, EventKind.Fault, definition.Faults[code]?.Text ?? "An unknown fault.");
                FaultRaised?.Invoke(code);
            }

            _faults[word] = active;
        }

        if (report.State != _state) Add(rig.TimeMs, EventKind.Controller, report.State.Word());
        if (report.Phase != _phase) Add(rig.TimeMs, EventKind.Controller, definition.Phases.NameAt(report.Phase));
        if (report.Reason != _reason && report.Reason > CommonReason.NeedsReset)
        {
            Add(rig.TimeMs, EventKind.Controller, definition.Reasons[report.Reason]?.Text ?? "");
        }

        (_state, _phase, _reason) = (report.State, report.Phase, report.Reason);
    }
}
