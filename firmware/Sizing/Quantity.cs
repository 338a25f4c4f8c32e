namespace AttachmentController.Sizing;

/// <summary>A named figure: a result of the design, or an input to one of its formulas.</summary>
public sealed class Quantity(string name, double value, string unit)
{
    public string Name { get; } = name;

    public double Value { get; } = value;

    /// <summary>Empty for a result, whose name ends in its unit.</summary>
    public string Unit { get; } = unit;
}
