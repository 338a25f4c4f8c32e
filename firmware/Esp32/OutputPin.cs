using System.Device.Gpio;
using AttachmentController.Board.Bus;

namespace AttachmentController.Esp32;

/// <summary>A GPIO output. Opening one drives it low.</summary>
internal sealed class OutputPin(GpioController gpio, int pin) : IOutputPin
{
    private readonly GpioPin _pin = gpio.OpenPin(pin, PinMode.Output);

    public void Write(bool isHigh) => _pin.Write(isHigh);

    public void Toggle() => _pin.Toggle();
}
