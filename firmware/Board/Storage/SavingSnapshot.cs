using AttachmentController.Control;

namespace AttachmentController.Board.Storage;

/// <summary>A snapshot that can only save, and so spares every field the test of which way it goes.</summary>
internal sealed class SavingSnapshot : Snapshot
{
    public override int Mode(int value)
    {
        Words[Length] = value;
        Length++;
        return value;
    }

    public override int Timer(int valueMs)
    {
        Words[Length] = valueMs;
        Length++;
        return valueMs;
    }

    public override int Value(int value)
    {
        Words[Length] = value;
        Length++;
        return value;
    }

    public override bool Flag(bool value)
    {
        Words[Length] = value ? 1 : 0;
        Length++;
        return value;
    }
}
