using AttachmentController.Esp32.Bench;
using AttachmentController.Link;

namespace AttachmentController.Hil.Board;

internal static class Program
{
    /// <summary>Serves the serial device named for as long as it exists. Its one line of output says that it has begun to answer.</summary>
    private static void Main(string[] args)
    {
        using var port = new SerialDevice(args[0]);
        var clock = new CountingClock();
        var loop = new BenchLoop(port, clock);
        for (var answers = 0; File.Exists(args[0]);)
        {
            if (!loop.Poll()) clock.AwaitTick();
            else if (++answers == 10) Console.WriteLine("answering");
        }
    }
}
