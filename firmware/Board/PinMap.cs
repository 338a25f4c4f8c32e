namespace AttachmentController.Board;

/// <summary>
/// The ESP32-S3's GPIO numbers and the settings of its buses. Whatever can energise a coil is on a pin that stays low or floats
/// through boot. The three strapping pins in use drive nothing but a converter's inputs.
/// </summary>
public static class PinMap
{
    // Every device on a bus runs at the clock of the first one opened, so the slow converters have a bus to themselves. Both use mode 0.
    public const int DigitalBus = 1;
    public const int DigitalBusHz = 4_000_000;
    public const int DigitalClock = 12;
    public const int DigitalMosi = 11;
    public const int DigitalMiso = 13;
    public const int ExpanderSelect = 10;
    public const int MemorySelect = 9;

    public const int AnalogBus = 2;
    public const int AnalogBusHz = 1_000_000;
    public const int AnalogClock = 46;
    public const int AnalogMosi = 45;
    public const int AnalogMiso = 14;
    public const int Converter0Select = 38;
    public const int Converter1Select = 3;

    public const int FeedA = 1;
    public const int FeedB = 2;
    public const int Permit = 21;
    public const int Watchdog = 47;

    // The transceiver turns its own driver on, so there is no pin for the direction.
    public const int SerialTx = 48;
    public const int SerialRx = 18;

    /// <summary>Low enough to dither a spool, and above the 151 Hz under which some builds of the interpreter wrap the duty.</summary>
    public const int PwmHz = 200;

    public const int PulseInputs = 4;

    /// <summary>The pin of an axis, 0 to 7.</summary>
    public static int Pwm(int axis) => axis switch
    {
        0 => 4,
        1 => 5,
        2 => 6,
        3 => 7,
        4 => 15,
        5 => 16,
        6 => 17,
        _ => 8,
    };

    /// <summary>The pin of a pulse input, 0 to 3. An attachment's counters take them in order, two for a quadrature counter.</summary>
    public static int Pulse(int input) => 39 + input;
}
