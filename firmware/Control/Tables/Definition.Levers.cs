namespace AttachmentController.Control;

// For a machine whose cylinders are worked by levers. Motion bit 2n drives valve n the positive way, and bit 2n + 1 the other way.
public abstract partial class Definition
{
    /// <summary>The levers' contacts are their motion bits, moved up by this.</summary>
    internal const int LeverShift = 13;

    private const int CoilShift = 2;
    private const int ValveStartPermille = 250;
    private const int ValveEndPermille = 900;

    /// <summary>The contact of a motion that has been declared.</summary>
    private protected void AddLever(int motion)
    {
        MotionEntry entry = Motions[Numbers.LowestBit(motion)]!;
        AddContact(motion << LeverShift, entry.Name, ContactKind.Control);
        About(entry.Text);
    }

    private protected void AddMotionCoil(int motion, int cutBy)
    {
        MotionEntry entry = Motions[Numbers.LowestBit(motion)]!;
        AddCoil(motion << CoilShift, entry.Name + "_coil", cutBy);
        About(entry.Text);
    }

    private protected void AddCylinder(int valve, string name, int dwellMs, int rampMs)
    {
        int positive = 1 << (2 * valve + CoilShift);
        AddAxis(valve, name, positive, positive << 1, dwellMs, ValveStartPermille, ValveEndPermille, rampMs);
    }
}
