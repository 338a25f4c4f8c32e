namespace AttachmentController.Board.Bus;

/// <summary>The processor's free-running time.</summary>
public interface IClock
{
    long NowUs();

    /// <summary>Yields until the scheduler's next tick, which is 10 ms away at most.</summary>
    void AwaitTick();
}
