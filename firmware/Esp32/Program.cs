using System;
using AttachmentController.Board;

namespace AttachmentController.Esp32;

internal static class Program
{
    private static void Main()
    {
        try
        {
            new MainLoop(Wiring.Open()).RunForEver();
        }
        catch (Exception failure)
        {
            // Left alone, the interpreter would end in silence. The watchdog is no longer toggled, so the valves have no power.
            Console.WriteLine("The controller has stopped: " + failure);
        }
    }
}
