using System.Runtime.InteropServices;

namespace AttachmentController.Benchmarks.CycleCost;

/// <summary>What the instrumented firmware calls. It serves one thread.</summary>
public static class Meter
{
    private const int Closed = -1;

    /// <summary>The blocks executed since the outermost stretch began.</summary>
    private static readonly List<int> Trace = [];
    private static readonly int[] BeganAt = [Closed, Closed, Closed];
    private static bool s_isStarting;

    internal delegate void Listener(Stretch stretch, ReadOnlySpan<int> blocks);

    internal static Listener? Ended { get; set; }

    public static void Hit(int block) => Trace.Add(block);

    public static void Begin(Stretch stretch)
    {
        if (stretch == Stretch.Start)
        {
            s_isStarting = true;
            return;
        }

        // An exception may have left an inner stretch open.
        if (stretch == Stretch.Pass)
        {
            Array.Fill(BeganAt, Closed);
            s_isStarting = false;
        }

        if (BeganAt[(int)Stretch.Pass] == Closed) Trace.Clear();
        BeganAt[(int)stretch] = Trace.Count;
    }

    public static void End(Stretch stretch)
    {
        ReadOnlySpan<int> blocks = CollectionsMarshal.AsSpan(Trace)[BeganAt[(int)stretch]..];
        BeganAt[(int)stretch] = Closed;
        Ended?.Invoke(stretch == Stretch.Pass && s_isStarting ? Stretch.Start : stretch, blocks);
    }
}
