namespace AttachmentController.Bench.Chips;

internal enum ChipFailure
{
    None,

    /// <summary>Without its supply: it answers nothing, drives nothing and forgets its settings.</summary>
    Dead,

    /// <summary>An expander holds its outputs, ignores its reset pin and pulls the data line low. A converter repeats its last result.</summary>
    Stuck,

    /// <summary>It answers with noise.</summary>
    Garbage,
}
