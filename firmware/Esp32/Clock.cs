using System.Threading;
using AttachmentController.Board.Bus;
using nanoFramework.Hardware.Esp32;

namespace AttachmentController.Esp32;

/// <summary>The microsecond timer. The tick count moves in steps of 10 ms, and the date can be set.</summary>
internal sealed class Clock : IClock
{
    public long NowUs() => (long)HighResTimer.GetCurrent();

    // Any sleep of 1 to 10 ms ends on the next tick; one of 0 would only yield.
    public void AwaitTick() => Thread.Sleep(1);
}
