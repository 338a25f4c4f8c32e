namespace AttachmentController.Board.Bus;

/// <summary>A PWM pin that runs from the moment it is opened, at a duty of 0, and is never stopped.</summary>
public interface IPwmChannel
{
    /// <summary>Sets the duty, 0 to 1000.</summary>
    void SetDuty(int permille);
}
