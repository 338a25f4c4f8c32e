namespace AttachmentController.Board;

/// <summary>Which expander and which converter input carries what.</summary>
internal static class ChipMap
{
    // The expanders' address pins. A chip that has reset answers to 0 or to 4 and above, so none has 0 or 4, and the outputs have a low one.
    public const int Outputs = 1;

    /// <summary>Contacts 0 to 15.</summary>
    public const int LowContacts = 2;

    /// <summary>Contacts 16 to 31.</summary>
    public const int HighContacts = 3;

    /// <summary>By output: high while its terminal has voltage.</summary>
    public const int Live = 5;

    /// <summary>By output: low while its driver is on and finds no load, or too much.</summary>
    public const int Status = 6;

    /// <summary>By axis: high while its return terminal is being switched.</summary>
    public const int Switching = 7;

    /// <summary>Sensor n is on converter n / 7, input n % 7.</summary>
    public const int SensorsPerConverter = 7;

    /// <summary>The last input of both converters measures the supply, so that each checks the other.</summary>
    public const int SupplyInput = 7;
}
