namespace AttachmentController.Board.Bus;

/// <summary>A hardware pulse counter. Its pins depend on the attachment, so the loop starts it once it has read the coding plug.</summary>
public interface IPulseCounter
{
    /// <summary>Counts one for each pulse on track A. With a track B, which is otherwise -1, two: upwards when A leads B.</summary>
    void Start(int pinA, int pinB);

    /// <summary>The running total. It may wrap.</summary>
    int Read();
}
