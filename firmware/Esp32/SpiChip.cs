using System;
using System.Device.Spi;
using AttachmentController.Board.Bus;

namespace AttachmentController.Esp32;

/// <summary>One chip select in SPI mode 0. A bus takes three at most, and runs them all at the clock of the first.</summary>
internal sealed class SpiChip(int bus, int selectPin, int hertz) : ISpiDevice
{
    private readonly SpiDevice _device =
        SpiDevice.Create(new SpiConnectionSettings(bus, selectPin) { ClockFrequency = hertz, Mode = SpiMode.Mode0 });

    // The lengths must be equal: the driver clocks the longer of the two through both buffers.
    public void Transfer(byte[] write, byte[] read, int length) =>
        _device.TransferFullDuplex(new SpanByte(write, 0, length), new SpanByte(read, 0, length));
}
