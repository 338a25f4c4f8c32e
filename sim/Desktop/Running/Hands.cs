using AttachmentController.Plant.World;

namespace AttachmentController.Desktop.Running;

/// <summary>Which key, pointer or latch holds which control. A button is down for as long as any of them holds it.</summary>
internal sealed class Hands(Simulation simulation)
{
    /// <summary>A click can begin and end between two frames, in no simulated time. No finger is quicker than this.</summary>
    private const int ShortestPressMs = 100;

    private readonly Dictionary<object, Cap> _held = [];
    private readonly Dictionary<Button, long> _pressedMs = [];

    public bool IsIdle => _held.Count == 0;

    public bool IsHolding(Cap cap) => _held.ContainsValue(cap);

    public void Grab(object finger, Cap cap)
    {
        if (!_held.TryAdd(finger, cap)) return;
        if (cap.Look != CapLook.Happening) simulation.EndShow();
        cap.Act?.Invoke();
        foreach (var button in cap.Holds)
        {
            button.IsPressed = true;
            _pressedMs.TryAdd(button, simulation.Rig.TimeMs);
        }
    }

    public void Drop(object finger)
    {
        _held.Remove(finger);
        Follow();
    }

    /// <summary>Keeps a control held without a finger, or lets it go again.</summary>
    public void ToggleLatch(Cap cap)
    {
        if (_held.ContainsKey(cap)) Drop(cap);
        else if (cap.Holds.Count > 0) Grab(cap, cap);
    }

    /// <summary>At once. The stops stay as they are.</summary>
    public void DropAll()
    {
        foreach (var button in _pressedMs.Keys) button.IsPressed = false;
        _pressedMs.Clear();
        _held.Clear();
    }

    /// <summary>Releases what nobody holds any more.</summary>
    public void Follow()
    {
        foreach (var (button, sinceMs) in _pressedMs)
        {
            if (simulation.Rig.TimeMs - sinceMs < ShortestPressMs || _held.Values.Any(cap => cap.Holds.Contains(button))) continue;
            button.IsPressed = false;
            _pressedMs.Remove(button);
        }
    }
}
