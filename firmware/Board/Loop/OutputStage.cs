using AttachmentController.Board.Bus;
using AttachmentController.Control;

namespace AttachmentController.Board;

/// <summary>Writes the outputs, and only those that change.</summary>
internal sealed class OutputStage(Hardware hardware, Expanders expanders)
{
    /// <summary>The outputs that go through the expander.</summary>
    internal const int Drivers = 0xFFFF;

    /// <summary>What the pins and the expander were last told.</summary>
    internal int Bits;

    /// <summary>The bits that changed in this pass, and whose feedback has not settled.</summary>
    internal int Changed;

    internal readonly int[] DutyPermille = new int[Definition.MaxAxes];

    /// <summary>One more than the attachment's highest axis.</summary>
    internal int AxisCount;

    /// <summary>Returns the number of driver calls that it took.</summary>
    internal int Write(int bits, int[] dutyPermille)
    {
        // A lost expander may hold its outputs. The coils lose their supply with the permit, and a pass later the rest with the feeds.
        if (!expanders.IsReady) bits = (Bits & CommonOutput.Permit) != 0 ? CommonOutput.FeedA | CommonOutput.FeedB : 0;
        int changed = bits ^ Bits;
        Bits = bits;
        Changed = changed;
        int calls = (changed & ~Drivers) == 0 ? 0 : WritePins(bits, changed);
        if ((changed & Drivers) != 0)
        {
            expanders.Outputs.Write(bits);
            calls++;
        }

        int[] written = DutyPermille;
        for (int axis = AxisCount - 1; axis >= 0; axis--)
        {
            if (dutyPermille[axis] == written[axis]) continue;
            hardware.Pwm[axis].SetDuty(written[axis] = dutyPermille[axis]);
            calls++;
        }

        return calls;
    }

    /// <summary>Writes every output off, whatever it is believed to be: a software reset leaves them as they were.</summary>
    internal void SwitchOff()
    {
        Bits = 0;
        WritePins(0, ~Drivers);
        for (int axis = 0; axis < DutyPermille.Length; axis++) hardware.Pwm[axis].SetDuty(DutyPermille[axis] = 0);
        expanders.Outputs.Write(0);
    }

    private int WritePins(int bits, int changed) =>
        ((changed & CommonOutput.Permit) == 0 ? 0 : Set(hardware.Permit, bits & CommonOutput.Permit))
        + ((changed & CommonOutput.FeedA) == 0 ? 0 : Set(hardware.FeedA, bits & CommonOutput.FeedA))
        + ((changed & CommonOutput.FeedB) == 0 ? 0 : Set(hardware.FeedB, bits & CommonOutput.FeedB));

    private static int Set(IOutputPin pin, int bit)
    {
        pin.Write(bit != 0);
        return 1;
    }
}
