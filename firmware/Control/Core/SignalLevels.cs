namespace AttachmentController.Control;

/// <summary>
/// Converter counts (12 bits of 3.3 V) behind the input conditioning: a 150 Ω shunt for current sensors,
/// a 2:3 divider for voltage sensors and a 1:6 divider for the supply.
/// </summary>
public static class SignalLevels
{
    public const int At4Ma = 745;
    public const int At500Mv = 414;

    /// <summary>20 mA and 4.5 V give the same 3 V.</summary>
    public const int AtTop = 3724;

    public const int SupplyFullScaleMv = 19800;

    /// <summary>Below this supply no input is believed.</summary>
    public const int LeastSupplyMv = 9000;

    // NAMUR NE 43: valid from 3.8 to 20.5 mA, faulty below 3.6 or above 21 mA.
    internal const int CurrentFaultLow = 670;
    internal const int CurrentValidLow = 707;
    internal const int CurrentValidHigh = 3817;
    internal const int CurrentFaultHigh = 3910;

    // Valid from 0.35 to 4.65 V, faulty below 0.25 or above 4.75 V.
    internal const int VoltageFaultLow = 207;
    internal const int VoltageValidLow = 290;
    internal const int VoltageValidHigh = 3848;
    internal const int VoltageFaultHigh = 3930;
}
