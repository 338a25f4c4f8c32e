namespace AttachmentController.Control;

/// <summary>One row of an attachment's tables. Its index is its bit, channel, code or register, and never changes.</summary>
public class Entry
{
    public readonly int Index;
    public readonly string Name;

    internal Entry(int index, string name)
    {
        Index = index;
        Name = name;
    }

    /// <summary>What it is, or what happened, in plain words. Empty on the device.</summary>
    public string Text { get; internal set; } = "";

    /// <summary>What to do about a fault or a blocked motion. Empty on the device.</summary>
    public string Advice { get; internal set; } = "";
}

/// <summary>A row that names a scaled integer: 1234 with one decimal and the unit "bar" is 123.4 bar.</summary>
public class ValueEntry : Entry
{
    public readonly string Unit;
    public readonly int Decimals;

    internal ValueEntry(int index, string name, string unit, int decimals) : base(index, name)
    {
        Unit = unit;
        Decimals = decimals;
    }
}

/// <summary>A value that survives power loss: a meter, a position or a choice for the job in hand.</summary>
public sealed class RetainedEntry : ValueEntry
{
    public readonly int Default;

    /// <summary>The bounds of what the link may write. A meter that can only be zeroed has both at 0.</summary>
    public readonly int Min;

    /// <summary>Below <see cref="Min"/> for a value that only the controller writes.</summary>
    public readonly int Max;

    internal RetainedEntry(int index, string name, string unit, int decimals, int standard, int min, int max)
        : base(index, name, unit, decimals)
    {
        Default = standard;
        Min = min;
        Max = max;
    }
}
