namespace AttachmentController.Sizing;

/// <summary>Something that the controller sets, such as a pull or a pressure. The weakest check that depends on it lowers it.</summary>
public sealed class Limit
{
    internal Limit(string name, string unit, double nominal, double floor)
    {
        Name = name;
        Unit = unit;
        Nominal = nominal;
        Floor = floor;
        Value = nominal;
    }

    public string Name { get; }

    public string Unit { get; }

    /// <summary>The value asked for, at which the checks compute their loads. The limit is never higher.</summary>
    public double Nominal { get; }

    /// <summary>The least with which the machine still works safely. A check that needs less fails.</summary>
    public double Floor { get; }

    /// <summary>The ceiling that the controller enforces. Final once every check has been made.</summary>
    public double Value { get; private set; }

    /// <summary>The check that set <see cref="Value"/>, or null while it is still the nominal value.</summary>
    public Check? Reason { get; private set; }

    internal void LowerTo(double value, Check reason)
    {
        if (value >= Value) return;
        Value = Maths.Max(0, value);
        Reason = reason;
    }
}
