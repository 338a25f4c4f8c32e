namespace AttachmentController.Control;

/// <summary>The attachments that this firmware knows. A new one is registered here, and nowhere else in the firmware.</summary>
public static class Catalogue
{
    /// <summary>The coding plug has four bits.</summary>
    public const int MaxId = 15;

    /// <summary>The tables of the attachment with this coding-plug number, or null.</summary>
    public static Definition? ById(int id) => id switch
    {
        1 => new PostDriver.PostDriverDefinition(),

        2 => new Chipper.ChipperDefinition(),

        3 => new Winch.WinchDefinition(),

        4 => new StumpPuller.StumpPullerDefinition(),

        5 => new HayRake.HayRakeDefinition(),

        _ => null,
    };
}
