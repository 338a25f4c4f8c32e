using AttachmentController.Control;

namespace AttachmentController.Board;

/// <summary>Reads the links in the attachment's connector. With odd parity, no single broken link names another attachment.</summary>
internal sealed class CodingPlug
{
    /// <summary>The plug's five contacts.</summary>
    public const int Mask = 0x1F << CommonContact.CodingPlugShift;

    private const int SteadySamples = 3;

    /// <summary>The attachment's number: 0 for no plug or a broken one, and -1 until the contacts have first been steady.</summary>
    internal int Id = -1;

    private int _links;
    private int _samples;

    /// <summary>The contacts that the plug of an attachment closes.</summary>
    public static int ContactsOf(int id)
    {
        int isEven = ~(id ^ (id >> 1) ^ (id >> 2) ^ (id >> 3)) & 1;
        return (id | (isEven << 4)) << CommonContact.CodingPlugShift;
    }

    internal void Update(int contacts)
    {
        int links = contacts & Mask;
        if (links != _links) _samples = 0;
        _links = links;
        if (_samples == SteadySamples || ++_samples < SteadySamples) return;
        int id = (links >> CommonContact.CodingPlugShift) & Catalogue.MaxId;
        Id = links == ContactsOf(id) ? id : 0;
    }
}
