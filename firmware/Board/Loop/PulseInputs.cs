using AttachmentController.Board.Bus;
using AttachmentController.Control;

namespace AttachmentController.Board;

/// <summary>Gives an attachment's counters their pins.</summary>
internal static class PulseInputs
{
    /// <summary>The input of a counter's first or only track.</summary>
    internal static int FirstOf(Definition definition, int counter)
    {
        int input = 0;
        foreach (CounterEntry? entry in definition.Counters)
        {
            if (entry != null && entry.Index < counter) input += entry.IsQuadrature ? 2 : 1;
        }

        return input;
    }

    /// <summary>Starts the counters that the attachment uses, and returns their numbers.</summary>
    internal static int[] Start(Definition definition, IPulseCounter[] counters)
    {
        int[] started = new int[Definition.MaxCounters];
        int count = 0;
        foreach (CounterEntry? entry in definition.Counters)
        {
            if (entry == null) continue;
            int input = FirstOf(definition, entry.Index);
            counters[entry.Index].Start(PinMap.Pulse(input), entry.IsQuadrature ? PinMap.Pulse(input + 1) : -1);
            started[count++] = entry.Index;
        }

        int[] numbers = new int[count];
        System.Array.Copy(started, numbers, count);
        return numbers;
    }
}
