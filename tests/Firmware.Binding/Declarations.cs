// The signatures of nanoFramework's device packages that the binding may use. The members that do harm on an ESP32 are left out,
// so that a call to one fails this build: PwmChannel.Stop, Frequency and Dispose, GpioPin.Dispose, SerialPort.ReadByte, all events.

namespace System.Device.Gpio
{
    public enum PinMode { Output = 3 }

    public enum GpioPulsePolarity { Rising = 2 }

    public readonly struct PinValue
    {
        public static extern implicit operator PinValue(bool value);
    }

    public struct GpioPulseCount
    {
        public long Count;
    }

    public sealed class GpioController
    {
        public extern GpioPin OpenPin(int pinNumber, PinMode mode);
    }

    public sealed class GpioPin
    {
        public extern void Write(PinValue value);
        public extern void Toggle();
    }

    public sealed class GpioPulseCounter
    {
        public extern GpioPulseCounter(int pinNumberA, int pinNumberB);
        public extern GpioPulsePolarity Polarity { get; set; }
        public extern ushort FilterPulses { get; set; }
        public extern void Start();
        public extern GpioPulseCount Read();
        public extern void Dispose();
    }
}

namespace System.Device.Pwm
{
    public sealed class PwmChannel
    {
        public extern double DutyCycle { get; set; }
        public static extern PwmChannel? CreateFromPin(int pin, int frequency, double dutyCyclePercentage);
        public extern void Start();
    }
}

namespace System.Device.Spi
{
    public enum SpiMode { Mode0 = 0 }

    public sealed class SpiConnectionSettings
    {
        public extern SpiConnectionSettings(int busId, int chipSelectLine);
        public extern int ClockFrequency { get; set; }
        public extern SpiMode Mode { get; set; }
    }

    public class SpiDevice
    {
        public static extern SpiDevice Create(SpiConnectionSettings settings);
        public extern void TransferFullDuplex(SpanByte writeBuffer, SpanByte readBuffer);
    }
}

namespace System.IO.Ports
{
    public enum Parity { Even = 2 }

    public enum StopBits { One = 1 }

    public sealed class SerialPort
    {
        public extern SerialPort(string portName, int baudRate, Parity parity, int dataBits, StopBits stopBits);
        public extern int BytesToRead { get; }
        public extern int ReadBufferSize { get; set; }
        public extern void Open();
        public extern int Read(byte[] buffer, int offset, int count);
        public extern void Write(byte[] buffer, int offset, int count);
    }
}

namespace nanoFramework.Runtime.Native
{
    public static class GC
    {
        public static extern uint Run(bool compactHeap);
    }
}

namespace nanoFramework.Hardware.Esp32
{
    public enum DeviceFunction
    {
        SPI1_MOSI = 0x10100,
        SPI1_MISO = 0x10101,
        SPI1_CLOCK = 0x10102,
        SPI2_MOSI = 0x10200,
        SPI2_MISO = 0x10201,
        SPI2_CLOCK = 0x10202,
        COM2_TX = 0x30200,
        COM2_RX = 0x30201,
        PWM1 = 0x40100,
        PWM2 = 0x40200,
    }

    public class Configuration
    {
        public static extern void SetPinFunction(int pin, DeviceFunction value);
    }

    public class HighResTimer
    {
        public static extern ulong GetCurrent();
    }
}
