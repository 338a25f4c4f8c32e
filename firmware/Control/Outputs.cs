namespace AttachmentController.Control;

/// <summary>Everything that one step asks of the world.</summary>
public sealed class Outputs
{
    /// <summary>PWM duty by axis, 0 to 1000.</summary>
    public readonly int[] DutyPermille = new int[Definition.MaxAxes];

    /// <summary>One bit for each output that is on. See <see cref="CommonOutput"/>.</summary>
    public int Bits;

    /// <summary>
    /// The channels to convert for the next step, besides the supply: up to six, four bits each from the low end,
    /// each as its channel plus one.
    /// </summary>
    public int SamplePlan;
}
