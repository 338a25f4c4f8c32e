using AttachmentController.Plant;

namespace AttachmentController.Bench.Scenarios;

/// <summary>Yielded by a statement to let one step of the plant pass.</summary>
internal readonly struct Tick;

/// <summary>A line bound to a rig, ready to be played any number of times.</summary>
/// <param name="LongestMs">The most time that it can take, so that an endless scenario is refused before it starts.</param>
/// <param name="Play">Does what the line says.</param>
internal sealed record Statement(double LongestMs, Func<IEnumerable<Tick>> Play)
{
    /// <summary>It takes no time, but counts as a step towards the length limit, which thus also bounds a loop that never waits.</summary>
    public static Statement Instant(Action act) => new(Machine.StepMs, () =>
    {
        act();
        return [];
    });

    public static IEnumerable<Tick> Wait(double timeMs) => WaitUntil(static () => false, timeMs);

    /// <summary>Waits until the condition holds, but no longer than the time.</summary>
    public static IEnumerable<Tick> WaitUntil(Func<bool> condition, double timeMs)
    {
        for (var steps = (long)Math.Round(timeMs / Machine.StepMs); steps > 0 && !condition(); steps--) yield return default;
    }
}
