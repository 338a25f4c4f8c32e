using System.IO.Ports;
using AttachmentController.Board.Bus;
using nanoFramework.Hardware.Esp32;

namespace AttachmentController.Esp32;

/// <summary>The second UART, at 115200 8E1. The first belongs to the debugger.</summary>
internal sealed class Uart : ISerialPort
{
    private const int Baud = 115_200;

    /// <summary>The standard 256 bytes fill in 24 ms, and what overflows is dropped in silence.</summary>
    private const int BufferBytes = 1024;

    private readonly SerialPort _port;

    public Uart(int txPin, int rxPin)
    {
        Configuration.SetPinFunction(txPin, DeviceFunction.COM2_TX);
        Configuration.SetPinFunction(rxPin, DeviceFunction.COM2_RX);
        _port = new SerialPort("COM2", Baud, Parity.Even, 8, StopBits.One) { ReadBufferSize = BufferBytes };
        _port.Open();
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        // The port would wait for as many bytes as it is asked for.
        int arrived = _port.BytesToRead;
        if (arrived < count) count = arrived;
        return count > 0 ? _port.Read(buffer, offset, count) : 0;
    }

    public void Write(byte[] buffer, int offset, int count) => _port.Write(buffer, offset, count);
}
