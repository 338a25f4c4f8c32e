using System.IO.Ports;
using AttachmentController.Board.Bus;

namespace AttachmentController.Link;

/// <summary>A serial device at 115200 8E1. If it fails or is unplugged, it reads as silence and is opened again.</summary>
internal sealed class SerialDevice(string name) : ISerialPort, IDisposable
{
    public const int BaudRate = 115200;

    private const int RetryMs = 250;
    private const int WriteTimeoutMs = 50;

    private SerialPort? _port;
    private long _retryAtMs;

    /// <summary>Why the device is not open, or empty.</summary>
    public string Problem { get; private set; } = "";

    public bool TryOpen()
    {
        if (_port != null || Environment.TickCount64 < _retryAtMs) return _port != null;

        // A pseudo-terminal has no parity bit, and some systems refuse to set one on it.
        return TryOpen(Parity.Even) || (IsPseudoTerminal() && TryOpen(Parity.None));
    }

    public int Read(byte[] buffer, int offset, int count)
    {
        try
        {
            if (!TryOpen()) return 0;
            count = Math.Min(count, _port!.BytesToRead);
            return count <= 0 ? 0 : _port.Read(buffer, offset, count);
        }
        catch (Exception error) when (IsDeviceError(error))
        {
            Fail(error);
            return 0;
        }
    }

    public void Write(byte[] buffer, int offset, int count)
    {
        try
        {
            if (TryOpen()) _port!.Write(buffer, offset, count);
        }
        catch (Exception error) when (IsDeviceError(error))
        {
            Fail(error);
        }
    }

    public void Dispose()
    {
        SerialPort? port = _port;
        _port = null;
        try
        {
            port?.Dispose();
        }
        catch (IOException)
        {
            // An unplugged adapter cannot be drained, and is gone anyway.
        }
    }

    private static bool IsDeviceError(Exception error) =>
        error is IOException or UnauthorizedAccessException or InvalidOperationException or TimeoutException or ArgumentException;

    private bool TryOpen(Parity parity)
    {
        try
        {
            _port = new SerialPort(name, BaudRate, parity, 8, StopBits.One) { WriteTimeout = WriteTimeoutMs, ReadTimeout = WriteTimeoutMs };
            _port.Open();
            Problem = "";
            return true;
        }
        catch (Exception error) when (IsDeviceError(error))
        {
            Fail(error);
            return false;
        }
    }

    private bool IsPseudoTerminal() =>
        File.Exists(name) && (File.ResolveLinkTarget(name, true)?.FullName ?? name).StartsWith("/dev/pts/", StringComparison.Ordinal);

    private void Fail(Exception error)
    {
        Dispose();
        Problem = (error.InnerException ?? error).Message;
        _retryAtMs = Environment.TickCount64 + RetryMs;
    }
}
