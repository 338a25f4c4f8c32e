using System;
using AttachmentController.Board;

namespace AttachmentController.Esp32.Bench;

internal static class Program
{
    private static void Main()
    {
        try
        {
            var clock = new Clock();
            var loop = new BenchLoop(new Uart(PinMap.SerialTx, PinMap.SerialRx), clock);
            while (true)
            {
                if (!loop.Poll()) clock.AwaitTick();
            }
        }
        catch (Exception failure)
        {
            // Left alone, the interpreter would end in silence.
            Console.WriteLine("The bench image has stopped: " + failure);
        }
    }
}
