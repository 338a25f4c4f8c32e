using System.Device.Spi;

namespace AttachmentController.Hil.Rigs;

/// <summary>
/// A chip select as the bindings need it. Several may share and dispose it. And the MCP23S17 binding reads with a write buffer
/// shorter than its read buffer, which Linux's driver refuses, so that is padded.
/// </summary>
internal sealed class SharedSpi(SpiDevice device) : SpiDevice
{
    public override SpiConnectionSettings ConnectionSettings => device.ConnectionSettings;

    public override void Read(Span<byte> buffer) => device.Read(buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => device.Write(buffer);

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        Span<byte> padded = stackalloc byte[readBuffer.Length];
        writeBuffer.CopyTo(padded);
        device.TransferFullDuplex(padded, readBuffer);
    }
}
