using AttachmentController.Bench.Targets;
using AttachmentController.Board;
using AttachmentController.Control;
using AttachmentController.Plant.World;

namespace AttachmentController.Bench.Chips;

/// <summary>The names and failures by which scenarios and the fault campaign know the board's chips.</summary>
internal static class ChipParts
{
    public static IEnumerable<Part> Of(ExpanderBus bus) =>
    [
        Expander("output_expander", bus.Outputs),
        Expander("low_contact_expander", bus.LowContacts),
        Expander("high_contact_expander", bus.HighContacts),
        Expander("live_expander", bus.Live),
        Expander("status_expander", bus.Status),
        Expander("switching_expander", bus.Switching),
    ];

    /// <summary>The size of <c>wrong</c> is the gain that a drifted reference gives.</summary>
    public static Part Of(Mcp3208Model chip, int number) => new(
        $"converter_{number}",
        PartKind.Chip,
        () => (chip.Failure, chip.ReferenceV) = (ChipFailure.None, Mcp3208Model.NominalReferenceV),
        [
            .. Failures(chip.Reset, failure => chip.Failure = failure),
            new FailureKind("wrong", gain => chip.ReferenceV = Mcp3208Model.NominalReferenceV / Math.Max(gain, 0.01), 0.9),
        ]);

    public static Part Of(Fram chip) => new(
        "memory",
        PartKind.Chip,
        () => (chip.StuckAt, chip.IgnoresWrites) = (null, false),
        new FailureKind("dead", _ => chip.StuckAt = 0xFF),
        new FailureKind("stuck", _ => chip.StuckAt = 0),
        new FailureKind("read_only", _ => chip.IgnoresWrites = true));

    /// <summary>The size of <c>broken</c> is the link that changes, and that of <c>wrong</c> is added to the attachment's number.</summary>
    public static Part CodingPlugOf(Terminals terminals)
    {
        var (id, sound) = (terminals.Definition.Id, terminals.PlugContacts);
        return new Part(
            "coding_plug",
            PartKind.Switch,
            () => terminals.PlugContacts = sound,
            new FailureKind("off", _ => terminals.PlugContacts = 0),
            new FailureKind("broken", link => terminals.PlugContacts = sound ^ (1 << (int)Math.Clamp(link, 0, 4))),
            new FailureKind(
                "wrong", by => terminals.PlugContacts = CodingPlug.ContactsOf((id + (int)by) & Catalogue.MaxId) >> CommonContact.CodingPlugShift, 1));
    }

    private static Part Expander(string name, Mcp23S17Model chip) =>
        new(name, PartKind.Chip, () => chip.Failure = ChipFailure.None, Failures(chip.Reset, failure => chip.Failure = failure));

    private static FailureKind[] Failures(Action reset, Action<ChipFailure> fail) =>
    [
        new("reset", _ => reset()),
        new("dead", _ => fail(ChipFailure.Dead)),
        new("stuck", _ => fail(ChipFailure.Stuck)),
        new("garbage", _ => fail(ChipFailure.Garbage)),
    ];
}
