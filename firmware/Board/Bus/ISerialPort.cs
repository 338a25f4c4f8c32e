namespace AttachmentController.Board.Bus;

/// <summary>A UART. Neither call waits.</summary>
public interface ISerialPort
{
    /// <summary>Takes the bytes that have arrived, <paramref name="count"/> at most, and returns their number.</summary>
    int Read(byte[] buffer, int offset, int count);

    /// <summary>Queues at most 128 bytes: more would not fit the hardware's queue, and would park the loop.</summary>
    void Write(byte[] buffer, int offset, int count);
}
