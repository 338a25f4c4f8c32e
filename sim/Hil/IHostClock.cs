using System.Diagnostics;

namespace AttachmentController.Hil;

/// <summary>This computer's time. Every wait for a device goes through it.</summary>
internal interface IHostClock
{
    double NowMs { get; }

    void WaitUntil(double timeMs);
}

internal sealed class HostClock : IHostClock
{
    // A sleep may overshoot by a scheduler tick, so the last stretch is spent yielding.
    private static readonly double SleepsAboveMs = OperatingSystem.IsWindows() ? 20 : 1.5;

    private readonly long _start = Stopwatch.GetTimestamp();

    public double NowMs => Stopwatch.GetElapsedTime(_start).TotalMilliseconds;

    public void WaitUntil(double timeMs)
    {
        for (double leftMs; (leftMs = timeMs - NowMs) > 0;) Thread.Sleep(leftMs > SleepsAboveMs ? 1 : 0);
    }
}
