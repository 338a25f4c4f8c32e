using System;
using AttachmentController.Control;

namespace AttachmentController.Board.Storage;

/// <summary>One cycle of a recording: all that the step read, and all that it answered.</summary>
internal static class Frame
{
    internal const int NowMs = 0;
    internal const int Contacts = 1;
    internal const int BoardFaults = 2;
    internal const int OutputFaults = 3;

    /// <summary>The jog's motion in the low half, its beat in the high half.</summary>
    internal const int Jog = 4;
    internal const int CommandValue = 5;

    /// <summary>The supply's counts in the low half, then a byte each for the command and its index.</summary>
    internal const int SupplyAndCommand = 6;

    /// <summary>The <see cref="Outputs.SamplePlan"/> of the cycle before, which names the channels of <see cref="Samples"/>.</summary>
    internal const int Plan = 7;

    /// <summary>Set in <see cref="Plan"/> once the program has met an error, after which no frame is the work of a step.</summary>
    internal const int Abandoned = 1 << 31;

    /// <summary>Six conversions of 16 bits, low half first.</summary>
    internal const int Samples = 8;
    internal const int Pulses = 11;

    /// <summary>From here on the answer: 19 output bits, 3 bits of state, 6 of reason and 4 of phase.</summary>
    internal const int Answer = 15;

    /// <summary>Eight duties of 10 bits, three to a word.</summary>
    internal const int Duties = 16;
    internal const int Length = 19;

    internal static void PutInputs(int[] words, int at, Inputs inputs, int plan)
    {
        int[] counts = inputs.AnalogCounts;
        words[at + NowMs] = inputs.NowMs;
        words[at + Contacts] = inputs.Contacts;
        words[at + BoardFaults] = inputs.BoardFaults;
        words[at + OutputFaults] = inputs.OutputFaults;
        words[at + Jog] = inputs.Jog | (inputs.JogBeat << 16);
        words[at + CommandValue] = inputs.CommandValue;
        words[at + SupplyAndCommand] = (counts[Inputs.SupplyChannel] & 0xFFFF) | ((int)inputs.Command << 16) | (inputs.CommandIndex << 24);
        words[at + Plan] = plan;

        // An empty place in the plan picks the supply, which saves a test for each.
        words[at + Samples] = (counts[(plan - 1) & 15] & 0xFFFF) | (counts[((plan >> 4) - 1) & 15] << 16);
        words[at + Samples + 1] = (counts[((plan >> 8) - 1) & 15] & 0xFFFF) | (counts[((plan >> 12) - 1) & 15] << 16);
        words[at + Samples + 2] = (counts[((plan >> 16) - 1) & 15] & 0xFFFF) | (counts[((plan >> 20) - 1) & 15] << 16);
        Array.Copy(inputs.PulseCounts, 0, words, at + Pulses, Definition.MaxCounters);
    }

    internal static void PutAnswer(int[] words, int at, Controller controller)
    {
        int[] duty = controller.Outputs.DutyPermille;
        words[at + Answer] = controller.Outputs.Bits | ((int)controller.Supervisor.State << 19)
            | (controller.Demand.Reason << 22) | (controller.Phase << 28);
        if ((controller.Faults.Active[0] & (1 << CommonFault.SoftwareError)) != 0) words[at + Plan] |= Abandoned;
        words[at + Duties] = duty[0] | (duty[1] << 10) | (duty[2] << 20);
        words[at + Duties + 1] = duty[3] | (duty[4] << 10) | (duty[5] << 20);
        words[at + Duties + 2] = duty[6] | (duty[7] << 10);
    }
}
