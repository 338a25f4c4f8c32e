using System.Net.Sockets;
using AttachmentController.Board.Link;

namespace AttachmentController.Link;

/// <summary>Modbus TCP, to a simulated machine or a gateway.</summary>
internal sealed class TcpChannel(string host, int port) : IModbusChannel, IDisposable
{
    private const int ConnectTimeoutMs = 2000;

    // A pulled cable closes nothing, so a connection that stays silent is given up.
    private const int MostUnanswered = 4;

    private Socket? _socket;
    private Task _connecting = Task.CompletedTask;
    private long _giveUpAtMs;
    private TcpFrames? _frames;
    private byte[]? _unsent;
    private int _transaction;
    private int _unanswered;

    /// <summary>Longer than on the wire, as a gateway may have other masters to serve first.</summary>
    public int TimeoutMs => 400;

    public string Problem { get; private set; } = "";

    public void Send(byte[] pdu)
    {
        if (_frames != null && ++_unanswered > MostUnanswered) Dispose();
        if (_socket == null)
        {
            _socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
            _connecting = Connect(_socket);
            _giveUpAtMs = Environment.TickCount64 + ConnectTimeoutMs;
        }

        _transaction = (_transaction + 1) & 0xFFFF;
        _unsent = pdu;
        Guarded(Flush);
    }

    public byte[]? Receive()
    {
        byte[]? pdu = null;
        Guarded(() =>
        {
            Flush();
            while (pdu == null && _frames?.Receive() is { } frame) pdu = frame.Transaction == _transaction ? frame.Pdu : null;
        });
        if (pdu != null) _unanswered = 0;
        return pdu;
    }

    public void Dispose()
    {
        _frames?.Dispose();
        _socket?.Dispose();
        _frames = null;
        _socket = null;
        _unanswered = 0;
    }

    private async Task Connect(Socket socket) => await socket.ConnectAsync(host, port).ConfigureAwait(false);

    private void Flush()
    {
        if (_socket == null) return;
        if (_frames == null)
        {
            if (!_connecting.IsCompleted && Environment.TickCount64 < _giveUpAtMs) return;
            if (!_connecting.IsCompleted) throw new SocketException((int)SocketError.TimedOut);
            _connecting.GetAwaiter().GetResult();
            _frames = new TcpFrames(_socket);
            Problem = "";
        }

        if (_unsent != null) _frames.Send(new TcpFrame(_transaction, RegisterMap.Unit, _unsent));
        _unsent = null;
    }

    private void Guarded(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is SocketException or ArgumentException)
        {
            Problem = error.Message;
            Dispose();
        }
    }
}
