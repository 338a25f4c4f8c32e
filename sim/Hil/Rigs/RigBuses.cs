using System.Device.Gpio;
using System.Device.Spi;
using AttachmentController.Files;
using Iot.Device.Ft232H;

namespace AttachmentController.Hil.Rigs;

/// <summary>The four chip selects and two pins by which a computer works the rig of hardware/rig.md.</summary>
internal sealed record RigBuses(string Host, SpiDevice Expanders, SpiDevice Converter, SpiDevice[] Dacs, GpioPin Heartbeat, GpioPin ValvePower) : IDisposable
{
    /// <summary>It also paces the pulses: two bytes, or 32 µs, for each quarter of a period.</summary>
    public const int ClockHz = 500_000;

    private IDisposable[] Owners { get; init; } = [];

    public static RigBuses OnRaspberryPi() => Opened("Raspberry Pi", "Switch on SPI, and add dtoverlay=spi1-2cs to config.txt.", () =>
    {
        if (!File.Exists("/dev/spidev0.0") || !File.Exists("/dev/spidev1.1")) throw new IOException("This computer lacks /dev/spidev0.0 or /dev/spidev1.1.");
        var gpio = new GpioController();
        return new RigBuses(
            "a Raspberry Pi", Spi(0, 0), Spi(0, 1), [Spi(1, 0), Spi(1, 1)], gpio.OpenPin(23, PinMode.Output), gpio.OpenPin(24, PinMode.Input))
        {
            Owners = [gpio],
        };

        static SpiDevice Spi(int bus, int select) => SpiDevice.Create(Settings(bus, select));
    });

    public static RigBuses OnFt232H() => Opened("FT232H", "It needs FTDI's D2XX driver.", () =>
    {
        var found = Ft232HDevice.GetFt232H();
        if (found is not [var device]) throw new IOException($"{found.Count} are plugged in, and there must be one.");
        var (expanders, converter, dacs) = (Spi("D3"), Spi("D4"), new[] { Spi("D5"), Spi("D6") });
        var gpio = device.CreateGpioController();
        return new RigBuses("an FT232H", expanders, converter, dacs, gpio.OpenPin(Pin("C0"), PinMode.Output), gpio.OpenPin(Pin("C1"), PinMode.Input))
        {
            Owners = [gpio, device],
        };

        static int Pin(string name) => Ft232HDevice.GetPinNumberFromString(name);

        SpiDevice Spi(string select) => device.CreateSpiDevice(Settings(0, Pin(select)));
    });

    /// <summary>What the drivers and bindings throw when a bus or a chip fails.</summary>
    public static bool IsFailure(Exception error) => error is IOException or InvalidOperationException or UnauthorizedAccessException or TimeoutException;

    public void Dispose()
    {
        foreach (var each in (IDisposable[])[Expanders, Converter, .. Dacs, .. Owners])
        {
            try
            {
                each.Dispose();
            }
            catch (Exception error) when (IsFailure(error))
            {
                // An unplugged adapter cannot be closed, and is gone anyway.
            }
        }
    }

    private static SpiConnectionSettings Settings(int bus, int select) =>
        new(bus, select) { ClockFrequency = ClockHz, Mode = SpiMode.Mode0, DataBitLength = 8, ChipSelectLineActiveState = PinValue.Low };

    private static RigBuses Opened(string host, string advice, Func<RigBuses> open)
    {
        try
        {
            return open();
        }
        catch (Exception error) when (IsFailure(error) || error is DllNotFoundException or NotSupportedException)
        {
            var cause = error is DllNotFoundException ? "Its library is not installed." : error.Message;
            throw new InputException($"the rig's {host} cannot be opened. {cause} {advice}");
        }
    }
}
