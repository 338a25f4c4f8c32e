using System.Device.Gpio;
using System.Device.Spi;

namespace AttachmentController.Hil.Tests;

/// <summary>A chip select that hands each frame to a model, and refuses what Linux's driver refuses.</summary>
internal sealed class VirtualSpi(Action<byte[], byte[]> transfer) : SpiDevice
{
    public override SpiConnectionSettings ConnectionSettings { get; } = new(0, 0);

    public override void Read(Span<byte> buffer) => TransferFullDuplex(new byte[buffer.Length], buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => TransferFullDuplex(buffer, new byte[buffer.Length]);

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        if (writeBuffer.Length != readBuffer.Length || writeBuffer.Length > 4096) throw new ArgumentException("The buffers differ in length, or are too long.");
        var read = new byte[readBuffer.Length];
        transfer(writeBuffer.ToArray(), read);
        read.CopyTo(readBuffer);
    }
}

/// <summary>Pins on which whatever is written goes to one action, and whatever is read comes from one function.</summary>
internal sealed class VirtualGpio(Action<bool> write, Func<bool> read) : GpioDriver
{
    private readonly PinMode[] _modes = new PinMode[2];

    protected override int PinCount => _modes.Length;

    protected override void OpenPin(int pinNumber) => _modes[pinNumber] = PinMode.Input;

    protected override void ClosePin(int pinNumber) => _modes[pinNumber] = PinMode.Input;

    protected override void SetPinMode(int pinNumber, PinMode mode) => _modes[pinNumber] = mode;

    protected override PinMode GetPinMode(int pinNumber) => _modes[pinNumber];

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => mode is PinMode.Input or PinMode.Output;

    protected override PinValue Read(int pinNumber) => read();

    protected override void Write(int pinNumber, PinValue value) => write(value == PinValue.High);

    protected override WaitForEventResult WaitForEvent(int pinNumber, PinEventTypes eventTypes, CancellationToken cancellationToken) =>
        throw new NotSupportedException();

    protected override void AddCallbackForPinValueChangedEvent(int pinNumber, PinEventTypes eventTypes, PinChangeEventHandler callback) =>
        throw new NotSupportedException();

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) => throw new NotSupportedException();
}
