using System;
using AttachmentController.Board;

namespace AttachmentController.Esp32;

internal static class Program
{
    private static void Main()
    {
        try
        {
            new MainLoop(Wiring.Open()).RunForEver(CollectGarbage);
        }
        catch (Exception failure)
        {
            // Left alone, the interpreter would end in silence. The watchdog is no longer toggled, so the valves have no power.
            Console.WriteLine("The controller has stopped: " + failure);
        }
    }

    // Compacting would move every live object, and the loop's garbage leaves no holes between them.
    private static void CollectGarbage() => nanoFramework.Runtime.Native.GC.Run(false);
}
