using AttachmentController.Control;

namespace AttachmentController.Panel.Model;

/// <summary>The last ten minutes of every reading. While the link is lost there is a gap, not a flat line.</summary>
internal sealed class Trends
{
    public const int SlotMs = 100;
    public const int Slots = 6000;

    private readonly IReadOnlyList<int>?[] _slots = new IReadOnlyList<int>?[Slots];
    private long _newest;

    public void Record(long nowMs, IReadOnlyList<int>? readings)
    {
        long slot = nowMs / SlotMs;
        for (long skipped = Math.Max(_newest + 1, slot - Slots); skipped < slot; skipped++) _slots[skipped % Slots] = null;
        _slots[slot % Slots] = readings;
        _newest = slot;
    }

    /// <summary>The value so many slots ago, or NaN.</summary>
    public double At(ValueEntry reading, int age) =>
        age <= _newest && _slots[(_newest - age) % Slots] is { } readings ? readings[reading.Index] / Reading.Scale(reading) : double.NaN;
}
