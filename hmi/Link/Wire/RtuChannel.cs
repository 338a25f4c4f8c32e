using AttachmentController.Board.Bus;
using AttachmentController.Board.Link;

namespace AttachmentController.Link;

/// <summary>Modbus RTU over a real or a simulated serial line.</summary>
internal sealed class RtuChannel(ISerialPort line) : IModbusChannel
{
    private const int ShortestReply = 5;

    private readonly byte[] _bytes = new byte[2 * Modbus.MaxFrameBytes];
    private int _count;

    public int TimeoutMs => 200;

    public string Problem => line is SerialDevice device ? device.Problem : "";

    public static byte[] Frame(int unit, ReadOnlySpan<byte> pdu)
    {
        byte[] frame = [(byte)unit, .. pdu, 0, 0];
        int crc = Modbus.Crc(Modbus.CrcSeed, frame, 0, frame.Length - 2);
        frame[^2] = (byte)crc;
        frame[^1] = (byte)(crc >> 8);
        return frame;
    }

    public void Send(byte[] pdu)
    {
        line.Read(_bytes, 0, _bytes.Length);
        _count = 0;
        byte[] frame = Frame(RegisterMap.Unit, pdu);
        line.Write(frame, 0, frame.Length);
    }

    public byte[]? Receive()
    {
        if (_count > Modbus.MaxFrameBytes) Drop(_count - Modbus.MaxFrameBytes);
        _count += line.Read(_bytes, _count, _bytes.Length - _count);
        for (int at = 0; at + ShortestReply <= _count; at++)
        {
            int length = ReplyLength(at);
            if (length == 0 || at + length > _count || Modbus.Crc(Modbus.CrcSeed, _bytes, at, at + length) != 0) continue;
            byte[] pdu = _bytes[(at + 1)..(at + length - 2)];
            Drop(at + length);
            return pdu;
        }

        return null;
    }

    private int ReplyLength(int at) => _bytes[at] != RegisterMap.Unit ? 0 : _bytes[at + 1] switch
    {
        >= Modbus.ExceptionBit => ShortestReply,
        Modbus.ReadHolding or Modbus.ReadInput or Modbus.WriteAndRead => ShortestReply + _bytes[at + 2],
        Modbus.WriteOne or Modbus.WriteMany => 8,
        _ => 0,
    };

    private void Drop(int count)
    {
        _count -= count;
        Array.Copy(_bytes, count, _bytes, 0, _count);
    }
}
