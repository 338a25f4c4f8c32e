using AttachmentController.Board.Link;
using AttachmentController.Control;

namespace AttachmentController.Link;

/// <summary>One cycle of the controller. Read about ten times a second.</summary>
internal sealed class Status(RegisterValues values)
{
    /// <summary>0 if the coding plug names none.</summary>
    public int AttachmentId { get; } = values.Unsigned(RegisterMap.AttachmentId);

    public State State { get; } = (State)values.Unsigned(RegisterMap.State);

    /// <summary>Why nothing moves, as an index of <see cref="Definition.Reasons"/>.</summary>
    public int Reason { get; } = values.Unsigned(RegisterMap.Reason);

    /// <summary>An index of <see cref="Definition.Phases"/>.</summary>
    public int Phase { get; } = values.Unsigned(RegisterMap.Phase);

    /// <summary>The fault that keeps the machine from working, as an index of <see cref="Definition.Faults"/>, or 0.</summary>
    public int Cause { get; } = values.Unsigned(RegisterMap.Cause);

    /// <summary>One bit for each of <see cref="Definition.Motions"/> whose control is held.</summary>
    public int Asked { get; } = values.Unsigned(RegisterMap.Asked);

    /// <summary>Those of them that nothing blocks.</summary>
    public int Allowed { get; } = values.Unsigned(RegisterMap.Allowed);

    public int SupplyMv { get; } = values.Unsigned(RegisterMap.SupplyMv);

    /// <summary>One bit for each of <see cref="Definition.Contacts"/> that is closed.</summary>
    public int Contacts { get; } = values.Wide(RegisterMap.Contacts);

    /// <summary>One bit for each of <see cref="Definition.Outputs"/> that is on.</summary>
    public int Outputs { get; } = values.Wide(RegisterMap.Outputs);

    /// <summary>The codes of the active faults, in rising order.</summary>
    public IReadOnlyList<int> Faults { get; } = Codes(values.Wide(RegisterMap.Faults, Control.Faults.WordCount));

    /// <summary>Scaled integers, indexed as <see cref="Definition.Readings"/>.</summary>
    public IReadOnlyList<int> Readings { get; } = values.Signed(RegisterMap.Readings, Definition.MaxReadings);

    /// <summary>Counts the controller's cycles, and wraps at 65536.</summary>
    public int Passes { get; } = values.Unsigned(RegisterMap.Passes);

    public int SettingsChanges { get; } = values.Unsigned(RegisterMap.SettingsChanges);

    public bool IsArmed => Has(StatusFlag.Armed);

    public bool IsRecovering => Has(StatusFlag.Recovering);

    public bool IsRecoveryRequested => Has(StatusFlag.RecoveryRequested);

    /// <summary>Settings may be written.</summary>
    public bool IsAtStandstill => Has(StatusFlag.AtStandstill);

    /// <summary>Retained values may be written. A chipper's disc may still be turning.</summary>
    public bool IsIdle => Has(StatusFlag.Idle);

    /// <summary>The jog register is not 0, whether or not the jog is obeyed.</summary>
    public bool IsJogHeld => Has(StatusFlag.JogHeld);

    private static List<int> Codes(int[] words)
    {
        List<int> codes = [];
        for (int word = 0; word < words.Length; word++)
        {
            for (int bits = words[word]; bits != 0; bits &= bits - 1) codes.Add(32 * word + Numbers.LowestBit(bits));
        }

        return codes;
    }

    private bool Has(int flag) => (values.Unsigned(RegisterMap.Flags) & flag) != 0;
}
