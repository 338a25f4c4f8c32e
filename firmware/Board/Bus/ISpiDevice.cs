namespace AttachmentController.Board.Bus;

/// <summary>One chip select on an SPI bus.</summary>
public interface ISpiDevice
{
    /// <summary>One full-duplex transfer of the first <paramref name="length"/> bytes, with the chip selected throughout.</summary>
    void Transfer(byte[] write, byte[] read, int length);
}
