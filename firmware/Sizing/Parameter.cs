namespace AttachmentController.Sizing;

/// <summary>Where a parameter's default comes from.</summary>
public enum Source
{
    /// <summary>Stated in the published design.</summary>
    Stated,

    /// <summary>Derived from stated figures.</summary>
    Derived,

    /// <summary>Chosen here: an assumption to measure on the prototype.</summary>
    Chosen,
}

/// <summary>One number of a profile, with its bounds. The unit is the end of its key.</summary>
public sealed class Parameter
{
    /// <summary>Values are stored and sent as whole multiples of 1/Scale, so that every copy of a profile is exact.</summary>
    public const int Scale = 10000;

    /// <summary>The place in storage and in the register map. It never changes and is never used again.</summary>
    public readonly int Id;
    public readonly string Key;
    public readonly int DefaultRaw;
    public readonly int MinRaw;
    public readonly int MaxRaw;

    /// <summary>A count or a yes/no: fractions are refused.</summary>
    public readonly bool IsWhole;

    internal Parameter(int id, string key, double standard, double min, double max, bool isWhole)
    {
        Id = id;
        Key = key;
        DefaultRaw = ToRaw(standard);
        MinRaw = ToRaw(min);
        MaxRaw = ToRaw(max);
        IsWhole = isWhole;
        Raw = DefaultRaw;
    }

    public int Raw { get; private set; }

    public double Value => Raw / (double)Scale;

    /// <summary>The value without its fraction.</summary>
    public int Whole => Raw / Scale;

    /// <summary>Empty on the device.</summary>
    public string Description { get; internal set; } = "";

    public Source Source { get; internal set; }

    public static int ToRaw(double value) => Maths.Round(value * Scale);

    /// <summary>The value in a finer unit, for the integer control step: <c>Times(1000)</c> turns seconds into ms.</summary>
    public int Times(int factor) => (int)((long)Raw * factor / Scale);

    public bool Accepts(int raw) => raw >= MinRaw && raw <= MaxRaw && (!IsWhole || raw % Scale == 0);

    /// <summary>Sets the value, unless it is out of bounds.</summary>
    public bool TrySet(int raw)
    {
        if (!Accepts(raw)) return false;
        Raw = raw;
        return true;
    }
}
