using AttachmentController.Bench;
using AttachmentController.Control;
using AttachmentController.Sizing;

namespace AttachmentController.Safety.Tests.Exploration;

/// <summary>A physical control: the contacts that it works, and which of them are closed while it is pressed.</summary>
internal sealed record Pushbutton(string Name, int Contacts, int Pressed)
{
    public bool IsPressedIn(int closed) => (closed & Contacts) == Pressed;

    public int Work(int closed, bool isPressed) => (closed & ~Contacts) | (isPressed ? Pressed : Contacts & ~Pressed);
}

/// <summary>The machine's contacts, and its controls as found by pressing each on the plant.</summary>
internal sealed class Wiring
{
    public const int Common = CommonContact.EmergencyStopA | CommonContact.EmergencyStopB | CommonContact.Reset | CommonContact.Enable;

    public Wiring(Profile profile)
    {
        using var rig = new Rig(new RigSetup(profile));
        Definition = rig.Definition;
        Chain = rig.Terminals.ChainA | rig.Terminals.ChainB;
        Own = Definition.Contacts.OfType<ContactEntry>()
            .Sum(contact => 1 << contact.Index) & ~(Common | CommonContact.RelayReleased | CommonContact.WatchdogOk);
        var atRest = rig.Terminals.ReadContacts(true, true);
        foreach (var button in rig.Machine.Buttons)
        {
            button.IsPressed = true;
            var pressed = rig.Terminals.ReadContacts(true, true);
            button.IsPressed = false;
            if (pressed != atRest) Buttons.Add(new Pushbutton(button.Name, pressed ^ atRest, pressed & ~atRest));
        }
    }

    public Definition Definition { get; }

    /// <summary>The contacts that the stop channels feed.</summary>
    public int Chain { get; }

    /// <summary>The attachment's own contacts.</summary>
    public int Own { get; }

    public List<Pushbutton> Buttons { get; } = [];

    public static IEnumerable<int> EachBit(int mask) => Enumerable.Range(0, 32).Select(bit => 1 << bit).Where(bit => (mask & bit) != 0);

    /// <summary>The same contacts with every control and stop let go.</summary>
    public int Released(int closed) => Buttons.Aggregate(closed, (contacts, button) => button.Work(contacts, false));
}
