using System.Diagnostics;

namespace AttachmentController.Link;

/// <summary>Runs a <see cref="ControllerLink"/> in real time, over TCP or a serial device, until it is disposed.</summary>
internal sealed class LinkThread : IDisposable
{
    private const int PollEveryMs = 2;

    private readonly IDisposable _device;
    private readonly Thread _thread;
    private volatile bool _isEnding;

    private LinkThread(IModbusChannel channel, IDisposable device)
    {
        Link = new ControllerLink(channel, TimeProvider.System);
        _device = device;
        _thread = new Thread(Run) { IsBackground = true, Name = "Modbus link" };
        _thread.Start();
    }

    public ControllerLink Link { get; }

    public static LinkThread OverTcp(string host, int port)
    {
        var channel = new TcpChannel(host, port);
        return new LinkThread(channel, channel);
    }

    public static LinkThread OverSerial(string device)
    {
        var line = new SerialDevice(device);
        return new LinkThread(new RtuChannel(line), line);
    }

    public void Dispose()
    {
        _isEnding = true;
        _thread.Join();
        _device.Dispose();
    }

    private void Run()
    {
        var clock = Stopwatch.StartNew();
        while (!_isEnding)
        {
            Link.Poll(clock.ElapsedMilliseconds);
            Thread.Sleep(PollEveryMs);
        }
    }
}
