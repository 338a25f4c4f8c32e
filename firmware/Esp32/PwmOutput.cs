using System;
using System.Device.Pwm;
using AttachmentController.Board.Bus;
using nanoFramework.Hardware.Esp32;

namespace AttachmentController.Esp32;

/// <summary>A PWM channel. It is never stopped: stopping one makes all the others ignore their duty, and stay as they are.</summary>
internal sealed class PwmOutput : IPwmChannel
{
    private const int FunctionStep = DeviceFunction.PWM2 - DeviceFunction.PWM1;

    private readonly PwmChannel _channel;

    public PwmOutput(int index, int pin, int hertz)
    {
        Configuration.SetPinFunction(pin, DeviceFunction.PWM1 + index * FunctionStep);

        // Left out, the duty would be one half.
        _channel = PwmChannel.CreateFromPin(pin, hertz, 0) ?? throw new ArgumentException("No PWM on pin " + pin);
        _channel.Start();
    }

    public void SetDuty(int permille) => _channel.DutyCycle = permille / 1000.0;
}
