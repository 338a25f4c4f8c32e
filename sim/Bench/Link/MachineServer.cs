using System.Diagnostics;
using System.Net;
using AttachmentController.Board.Bus;
using AttachmentController.Board.Link;
using AttachmentController.Link;

namespace AttachmentController.Bench.Link;

/// <summary>
/// Runs a simulated machine in real time, and joins its serial line to a real one and to Modbus TCP.
/// Every request is answered by the firmware's own server, at the line's own speed.
/// </summary>
internal sealed class MachineServer : IDisposable
{
    private const int BootMs = 1000;

    // After a longer hitch the simulation does not race to catch up, which would look like a burst of traffic.
    private const int MostLagMs = 50;
    private const int SerialTurnMs = 200;

    private readonly Rig _rig;
    private readonly ISerialPort _line;
    private readonly ISerialPort? _device;
    private readonly TcpGateway? _gateway;
    private readonly byte[] _request = new byte[Modbus.MaxFrameBytes];
    private readonly byte[] _reply = new byte[Modbus.MaxFrameBytes];
    private int _replyLength;
    private long _serialTurnEndsMs;

    public MachineServer(Rig rig, IPEndPoint? tcp, ISerialPort? device)
    {
        (_rig, _device, _line) = (rig, device, SerialLine.Of(rig).MasterEnd);

        // The first master to come finds a controller that has started.
        while (rig.TimeMs < BootMs) rig.Step();
        _gateway = tcp == null ? null : new TcpGateway(tcp, new RtuChannel(_line));
    }

    public IPEndPoint? Address => _gateway?.Address;

    /// <param name="beforeStep">Works the machine's physical controls.</param>
    /// <param name="stop">Ends the run.</param>
    public void Run(Action beforeStep, CancellationToken stop)
    {
        var clock = Stopwatch.StartNew();
        var offsetMs = _rig.TimeMs;
        while (!stop.IsCancellationRequested)
        {
            offsetMs = Math.Min(offsetMs, _rig.TimeMs + MostLagMs - clock.ElapsedMilliseconds);
            if (_rig.TimeMs >= clock.ElapsedMilliseconds + offsetMs)
            {
                Thread.Sleep(1);
                continue;
            }

            beforeStep();
            Step();
        }
    }

    public void Dispose() => _gateway?.Dispose();

    /// <summary>One step of the plant. The line has room for one master, and whichever has just had its reply lets the other go first.</summary>
    public void Step()
    {
        _rig.Step();
        _gateway?.TakeReply(_rig.TimeMs);
        if (_gateway is { IsUsingLine: true }) return;
        if (_device != null) PassSerial(_device);
        if (_rig.TimeMs >= _serialTurnEndsMs) _gateway?.TakeRequest(_rig.TimeMs);
    }

    private void PassSerial(ISerialPort device)
    {
        var count = device.Read(_request, 0, _request.Length);
        if (count > 0)
        {
            _line.Write(_request, 0, count);
            _serialTurnEndsMs = _rig.TimeMs + SerialTurnMs;
        }

        // A reply goes out whole, as a gap would end the frame.
        count = _line.Read(_reply, _replyLength, _reply.Length - _replyLength);
        _replyLength += count;
        if (count > 0 || _replyLength == 0) return;
        device.Write(_reply, 0, _replyLength);
        (_replyLength, _serialTurnEndsMs) = (0, 0);
    }
}
