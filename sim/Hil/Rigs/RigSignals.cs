using AttachmentController.Board;
using AttachmentController.Control;

namespace AttachmentController.Hil.Rigs;

/// <summary>What the rig is to put on the controller's terminals. A new one has everything off.</summary>
internal sealed class RigSignals
{
    public const int SensorCount = 2 * ChipMap.SensorsPerConverter;

    public double SupplyV { get; set; }

    /// <summary>By contact: the switch from its feed is closed.</summary>
    public int Contacts { get; set; }

    /// <summary>By <see cref="BridgedContacts"/>: that stop contact's terminal is shorted to +12.</summary>
    public int Bridges { get; set; }

    /// <summary>By output: its dummy load is connected.</summary>
    public int Loads { get; set; }

    /// <summary>A weak +12 is put on every output's terminal, for the self-test.</summary>
    public bool IsProbing { get; set; }

    public double[] SensorV { get; } = new double[SensorCount];

    /// <summary>The counts that the controller's counters are to reach.</summary>
    public long[] Pulses { get; } = new long[Definition.MaxCounters];

    /// <summary>The contact that each bridge is wired to: those of the stop channels, in rising order.</summary>
    public static int[] BridgedContacts(Definition definition) =>
        [.. definition.Contacts.OfType<ContactEntry>().Where(contact => contact.Kind is ContactKind.ChainA or ContactKind.ChainB)
            .Select(contact => contact.Index)];
}
