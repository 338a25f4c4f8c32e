namespace AttachmentController.Control;

public abstract partial class Definition
{
    /// <summary>
    /// The two relays that lie in series in the tractor's PTO-stop loop. The safety relay feeds them, so that a guard opens the loop
    /// without the firmware, and pins that pulse during a boot cannot close it.
    /// </summary>
    private protected void AddPtoStopLoop(int firstOutput, int secondOutput)
    {
        AddOutput(new OutputEntry(BitOf(firstOutput), "pto_permit_a", false, true, 0));
        About("First PTO-stop contact, closed only when healthy");
        AddOutput(new OutputEntry(BitOf(secondOutput), "pto_permit_b", false, true, 0));
        About("Second PTO-stop contact, in series with the first");
    }
}
