namespace AttachmentController.Board.Tests.Documents;

internal enum PinRole
{
    /// <summary>High energises something, so it must never be high unasked.</summary>
    Energising,

    /// <summary>Drives nothing but the inputs of chips.</summary>
    BusOutput,

    /// <summary>Driven from outside, during boot as well.</summary>
    Input,
}

internal sealed record Pin(int Gpio, string Net, PinRole Role, string Resistor, string GoesTo);

/// <summary>The firmware's <see cref="PinMap"/>, with what a builder must know of each pin.</summary>
internal static class Pins
{
    private const string PullDown = "10 kΩ to 0 V";
    private const string PullUp = "10 kΩ to 3V3";

    public static Pin[] All { get; } =
    [
        new(PinMap.FeedA, "FEED A", PinRole.Energising, PullDown, "Driver of terminal FA"),
        new(PinMap.FeedB, "FEED B", PinRole.Energising, PullDown, "Driver of terminal FB"),
        new(PinMap.Permit, "PERMIT", PinRole.Energising, PullDown, "Switch under the safety relay's coils"),
        new(PinMap.Watchdog, "WATCHDOG", PinRole.Energising, PullDown, "Watchdog timer"),
        .. Enumerable.Range(0, Control.Definition.MaxAxes)
        .Select(m => new Pin(PinMap.Pwm(m), $"PWM {m}", PinRole.Energising, PullDown, $"Gate of terminal R{m}")),
        .. Enumerable.Range(0, PinMap.PulseInputs).Select(n => new Pin(PinMap.Pulse(n), $"PULSE {n}", PinRole.Input, "", $"Buffer of terminal P{n}")),
        new(PinMap.DigitalClock, "Digital SCK", PinRole.BusOutput, "", "Expanders and FRAM"),
        new(PinMap.DigitalMosi, "Digital MOSI", PinRole.BusOutput, "", "Expanders and FRAM"),
        new(PinMap.DigitalMiso, "Digital MISO", PinRole.Input, PullUp, "Expanders and FRAM"),
        new(PinMap.ExpanderSelect, "Expander /CS", PinRole.BusOutput, PullUp, "All six expanders"),
        new(PinMap.MemorySelect, "FRAM /CS", PinRole.BusOutput, PullUp, "FRAM, whose /WP and /HOLD go to 3V3"),
        new(PinMap.AnalogClock, "Analogue SCK", PinRole.BusOutput, "", "Both converters"),
        new(PinMap.AnalogMosi, "Analogue MOSI", PinRole.BusOutput, "", "Both converters"),
        new(PinMap.AnalogMiso, "Analogue MISO", PinRole.Input, PullUp, "Both converters"),
        new(PinMap.Converter0Select, "Converter 0 /CS", PinRole.BusOutput, PullUp, "Converter 0"),
        new(PinMap.Converter1Select, "Converter 1 /CS", PinRole.BusOutput, PullUp, "Converter 1"),
        new(PinMap.SerialTx, "TX", PinRole.BusOutput, PullUp, "RS-485 transceiver"),
        new(PinMap.SerialRx, "RX", PinRole.Input, "", "RS-485 transceiver"),
    ];

    public static string Page() => $"""
        # Pin map

        {Markdown.Generated}

        ## ESP32-S3

        {Markdown.Table(["GPIO", "Net", "Resistor", "Goes to"], All.OrderBy(pin => pin.Gpio).Select(pin => Markdown.Row(pin.Gpio, pin.Net, pin.Resistor, pin.GoesTo)))}

        The digital bus runs at {PinMap.DigitalBusHz / 1_000_000} MHz and the analogue bus at {PinMap.AnalogBusHz / 1_000_000} MHz, both in mode 0. The PWM runs at {PinMap.PwmHz} Hz.
        GPIO 45 and 46 decide how the chip boots: put no pull-up on them. The pull-ups on both MISO lines are how a dead chip is noticed.

        ## Expanders

        Bit 0 is GPA0 and bit 15 is GPB7. Tie unused inputs to 0 V.

        {Markdown.Table(["A2 A1 A0", "Bits 0 to 15"], Expanders.Select(chip => Markdown.Row(string.Join(' ', $"{chip.Address:B3}".ToCharArray()), chip.Bits)))}

        ## Converters

        {Markdown.Table(["Converter", $"Inputs 0 to {ChipMap.SensorsPerConverter - 1}", $"Input {ChipMap.SupplyInput}"], Enumerable.Range(0, 2).Select(Converter))}

        """;

    private static (int Address, string Bits)[] Expanders =>
    [
        (ChipMap.Outputs, "OUTPUT 0 to 15"),
        (ChipMap.LowContacts, "CONTACT 0 to 15. 4 is the safety relay's feedback and 5 is WATCHDOG OK; neither has a terminal, nor have 6 and 7"),
        (ChipMap.HighContacts, "CONTACT 16 to 31"),
        (ChipMap.Live, "LIVE 0 to 15"),
        (ChipMap.Status, "STATUS 0 to 15"),
        (ChipMap.Switching, "SWITCHING 0 to 7, then unused"),
    ];

    private static string Converter(int chip) =>
        Markdown.Row(chip, $"SENSOR {chip * ChipMap.SensorsPerConverter} to {(chip + 1) * ChipMap.SensorsPerConverter - 1}", "The supply's divider");
}
