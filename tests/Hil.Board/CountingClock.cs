using AttachmentController.Board.Bus;

namespace AttachmentController.Hil.Board;

/// <summary>Every reading is later by the same time, so that a busy computer cannot make the board late.</summary>
internal sealed class CountingClock : IClock
{
    public const int UsualUs = 1500;

    private long _nowUs;

    public int StepUs { get; set; } = UsualUs;

    public long NowUs() => _nowUs += StepUs;

    public void AwaitTick() => Thread.Sleep(1);
}
