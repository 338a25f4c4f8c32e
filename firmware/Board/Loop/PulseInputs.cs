using AttachmentController.Board.Bus;
using AttachmentController.Control;

namespace AttachmentController.Board;

/// <summary>Gives an attachment's counters their pins.</summary>
internal static class PulseInputs
{
    /// <summary>Starts the counters that the attachment uses, and returns their numbers.</summary>
    internal static int[] Start(Definition definition, IPulseCounter[] counters)
    {
        int[] started = new int[Definition.MaxCounters];
        int count = 0;
        foreach (CounterEntry? entry in definition.Counters)
        {
            if (entry == null) continue;
            counters[entry.Index].Start(PinMap.Pulse(entry.Index), entry.IsQuadrature ? PinMap.Pulse(PinMap.SecondTrack(entry.Index)) : -1);
            started[count++] = entry.Index;
        }

        int[] numbers = new int[count];
        System.Array.Copy(started, numbers, count);
        return numbers;
    }
}
