using System.Net.Sockets;

namespace AttachmentController.Link;

internal sealed record TcpFrame(int Transaction, int Unit, byte[] Pdu);

/// <summary>One end of a Modbus TCP connection. It never waits, and throws <see cref="SocketException"/> once the connection is of no more use.</summary>
internal sealed class TcpFrames : IDisposable
{
    private const int HeaderBytes = 7;
    private const int MaxPduBytes = 253;

    private readonly Socket _socket;
    private readonly byte[] _bytes = new byte[HeaderBytes + MaxPduBytes];
    private int _count;

    public TcpFrames(Socket connected)
    {
        _socket = connected;
        _socket.NoDelay = true;
        _socket.Blocking = false;
    }

    public void Send(TcpFrame frame)
    {
        byte[] bytes = [(byte)(frame.Transaction >> 8), (byte)frame.Transaction, 0, 0, 0, (byte)(frame.Pdu.Length + 1), (byte)frame.Unit, .. frame.Pdu];
        if (_socket.Send(bytes) != bytes.Length) throw new SocketException((int)SocketError.NoBufferSpaceAvailable);
    }

    public TcpFrame? Receive()
    {
        if (!Fill(HeaderBytes)) return null;
        int pduBytes = ((_bytes[4] << 8) | _bytes[5]) - 1;
        if (_bytes[2] != 0 || _bytes[3] != 0 || pduBytes is < 1 or > MaxPduBytes)
        {
            throw new SocketException((int)SocketError.ProtocolType, "The other end does not speak Modbus TCP");
        }

        if (!Fill(HeaderBytes + pduBytes)) return null;
        _count = 0;
        return new TcpFrame((_bytes[0] << 8) | _bytes[1], _bytes[6], _bytes[HeaderBytes..(HeaderBytes + pduBytes)]);
    }

    public void Dispose() => _socket.Dispose();

    private bool Fill(int count)
    {
        if (_count >= count) return true;
        int received = _socket.Receive(_bytes.AsSpan(_count, count - _count), SocketFlags.None, out SocketError error);
        if (error == SocketError.WouldBlock) return false;
        if (received == 0) throw new SocketException((int)(error == SocketError.Success ? SocketError.ConnectionReset : error));
        _count += received;
        return _count == count;
    }
}
