using System.Net;
using System.Net.Sockets;
using AttachmentController.Board.Link;
using AttachmentController.Link;

namespace AttachmentController.Bench.Link;

/// <summary>Passes Modbus TCP requests on to the controller's serial line, one at a time and each client in its turn.</summary>
internal sealed class TcpGateway : IDisposable
{
    private const int MostClients = 16;
    private const byte TargetDidNotRespond = 0x0B;

    private readonly Socket _listener;
    private readonly IModbusChannel _line;

    // The client that has been silent longest is first.
    private readonly List<TcpFrames> _clients = [];
    private (TcpFrames Client, TcpFrame Request, long SentMs)? _inFlight;

    /// <exception cref="SocketException">The port is taken, or the address is not this computer's.</exception>
    public TcpGateway(IPEndPoint address, IModbusChannel line)
    {
        _line = line;
        _listener = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            _listener.Bind(address);
            _listener.Listen();
        }
        catch (SocketException)
        {
            _listener.Dispose();
            throw;
        }
    }

    public IPEndPoint Address => (IPEndPoint)_listener.LocalEndPoint!;

    public bool IsUsingLine => _inFlight != null;

    public void TakeReply(long nowMs)
    {
        if (_inFlight is not var (client, request, sentMs)) return;
        var reply = _line.Receive();
        if (reply == null && nowMs - sentMs < _line.TimeoutMs) return;
        _inFlight = null;
        Answer(client, request, reply);
    }

    public void TakeRequest(long nowMs)
    {
        Accept();
        foreach (var client in _clients.ToArray())
        {
            if (Receive(client) is not { } request) continue;
            _clients.Remove(client);
            _clients.Add(client);

            // Masters that talk to a device directly use 0 or 255 for "whoever is there".
            if (request.Unit is not (RegisterMap.Unit or 0 or 255))
            {
                Answer(client, request, null);
                continue;
            }

            _line.Send(request.Pdu);
            _inFlight = (client, request, nowMs);
            return;
        }
    }

    public void Dispose()
    {
        _clients.ForEach(client => client.Dispose());
        _listener.Dispose();
    }

    private void Accept()
    {
        if (!_listener.Poll(0, SelectMode.SelectRead)) return;
        try
        {
            _clients.Add(new TcpFrames(_listener.Accept()));
        }
        catch (SocketException)
        {
            // The client has given up already.
        }

        if (_clients.Count > MostClients) Drop(_clients[0]);
    }

    private TcpFrame? Receive(TcpFrames client)
    {
        try
        {
            return client.Receive();
        }
        catch (SocketException)
        {
            Drop(client);
            return null;
        }
    }

    private void Answer(TcpFrames client, TcpFrame request, byte[]? reply)
    {
        try
        {
            client.Send(request with { Pdu = reply ?? [(byte)(request.Pdu[0] | Modbus.ExceptionBit), TargetDidNotRespond] });
        }
        catch (SocketException)
        {
            Drop(client);
        }
    }

    private void Drop(TcpFrames client)
    {
        _clients.Remove(client);
        client.Dispose();
    }
}
