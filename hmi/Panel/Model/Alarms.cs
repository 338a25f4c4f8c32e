using AttachmentController.Control;

namespace AttachmentController.Panel.Model;

/// <summary>Which of the active faults the operator has seen. Acknowledging is the panel's own matter: it sends nothing and resets nothing.</summary>
internal sealed class Alarms
{
    private readonly HashSet<int> _acknowledged = [];

    public IReadOnlyList<int> Active { get; private set; } = [];

    public int NewCount => Active.Count - _acknowledged.Count;

    /// <summary>A code that these tables lack counts as the worst.</summary>
    public static Severity SeverityOf(FaultEntry? fault) => fault?.Reaction == Reaction.Warning ? Severity.Warning : Severity.Alarm;

    public bool IsAcknowledged(int code) => _acknowledged.Contains(code);

    public void Acknowledge(IEnumerable<int> codes) => _acknowledged.UnionWith(codes.Intersect(Active));

    /// <summary>A fault that goes and comes back is new again.</summary>
    public void Follow(IReadOnlyList<int> active)
    {
        Active = active;
        if (_acknowledged.Count > 0) _acknowledged.IntersectWith(active);
    }
}
