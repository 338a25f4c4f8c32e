namespace AttachmentController.Board.Bus;

/// <summary>A processor pin that drives. It is low when opened.</summary>
public interface IOutputPin
{
    void Write(bool isHigh);

    void Toggle();
}
