using System.Device.Gpio;
using AttachmentController.Board;
using AttachmentController.Board.Bus;
using AttachmentController.Control;
using nanoFramework.Hardware.Esp32;

namespace AttachmentController.Esp32;

/// <summary>Opens the processor's pins and buses as <see cref="PinMap"/> lays them out.</summary>
internal static class Wiring
{
    public static Hardware Open()
    {
        // Pins and PWM keep their state through a software reset, so whatever can energise a coil is switched off first.
        var gpio = new GpioController();
        var permit = new OutputPin(gpio, PinMap.Permit);
        var feedA = new OutputPin(gpio, PinMap.FeedA);
        var feedB = new OutputPin(gpio, PinMap.FeedB);
        var pwm = new IPwmChannel[Definition.MaxAxes];
        for (int axis = 0; axis < pwm.Length; axis++) pwm[axis] = new PwmOutput(axis, PinMap.Pwm(axis), PinMap.PwmHz);
        var watchdog = new OutputPin(gpio, PinMap.Watchdog);

        // The ESP32-S3 has no default pins for its buses.
        Configuration.SetPinFunction(PinMap.DigitalClock, DeviceFunction.SPI1_CLOCK);
        Configuration.SetPinFunction(PinMap.DigitalMosi, DeviceFunction.SPI1_MOSI);
        Configuration.SetPinFunction(PinMap.DigitalMiso, DeviceFunction.SPI1_MISO);
        Configuration.SetPinFunction(PinMap.AnalogClock, DeviceFunction.SPI2_CLOCK);
        Configuration.SetPinFunction(PinMap.AnalogMosi, DeviceFunction.SPI2_MOSI);
        Configuration.SetPinFunction(PinMap.AnalogMiso, DeviceFunction.SPI2_MISO);
        var expanders = new SpiChip(PinMap.DigitalBus, PinMap.ExpanderSelect, PinMap.DigitalBusHz);
        var memory = new SpiChip(PinMap.DigitalBus, PinMap.MemorySelect, PinMap.DigitalBusHz);
        ISpiDevice[] converters =
        [
            new SpiChip(PinMap.AnalogBus, PinMap.Converter0Select, PinMap.AnalogBusHz),
            new SpiChip(PinMap.AnalogBus, PinMap.Converter1Select, PinMap.AnalogBusHz),
        ];

        var counters = new IPulseCounter[PinMap.PulseInputs];
        for (int i = 0; i < counters.Length; i++) counters[i] = new PulseCounter();
        var port = new Uart(PinMap.SerialTx, PinMap.SerialRx);
        return new Hardware(new Clock(), expanders, memory, converters, pwm, counters, feedA, feedB, permit, watchdog, port);
    }
}
