namespace AttachmentController.Control;

public abstract partial class Definition
{
    private const int SecondResetContact = 1 << 27;

    /// <summary>The contacts that must all be closed for a press of Reset.</summary>
    internal int ResetContacts = CommonContact.Reset;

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

        // Reset alone closes the loop, with no other control held, so one chattering contact must not pass for it.
        ResetContacts |= SecondResetContact;
        AddContact(SecondResetContact, "reset_b", ContactKind.Switch);
        About("Reset button, second contact");
        AddFault(CommonFault.ResetMismatch, "reset_mismatch", FailureMode.Erratic, Reaction.Shutdown);
        About("Only one of the Reset button's two contacts is closed.", "Check the button and its wiring, then press Reset fully.");
    }
}
