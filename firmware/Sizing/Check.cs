using System.Collections;

namespace AttachmentController.Sizing;

/// <summary>The outcome of a check, in rising order of concern. The numbers are part of the register map.</summary>
public enum Verdict
{
    Pass = 0,

    /// <summary>A weakness that the controller cannot affect.</summary>
    Advisory = 1,

    /// <summary>Holds under a lowered limit, which is then enforced.</summary>
    Derated = 2,

    /// <summary>No safe limit exists: the controller does not arm.</summary>
    Fail = 3,
}

/// <summary>One load set against its allowance.</summary>
public sealed class Check
{
    internal Check(string name, double load, double allowed, string unit, Verdict whenOver, Limit? limit)
    {
        Name = name;
        Load = load;
        Allowed = allowed;
        Unit = unit;
        Limit = limit;
        Verdict = load <= allowed ? Verdict.Pass : whenOver;
    }

    public string Name { get; }

    /// <summary>The load as designed, before any limit is lowered.</summary>
    public double Load { get; }

    public double Allowed { get; }

    public string Unit { get; }

    /// <summary>Load over allowance: 1 is the edge.</summary>
    public double Utilisation => Maths.Ratio(Load, Allowed);

    public Verdict Verdict { get; }

    /// <summary>The controller's limit on which the load depends, if any.</summary>
    public Limit? Limit { get; }

    /// <summary>True for the weakest check of its limit, where that check is what sets the limit.</summary>
    public bool Governs => Limit != null && Limit.Reason == this;

    /// <summary>The part and the way it fails, in plain words. Like the rest of the working, empty on the device.</summary>
    public string Title { get; internal set; } = "";

    public string Formula { get; internal set; } = "";

    /// <summary>The equation number in the published design, or empty for a check added here.</summary>
    public string Equation { get; internal set; } = "";

    /// <summary>The <see cref="Quantity"/> items that enter the formula; null on the device.</summary>
    public ArrayList? Inputs { get; internal set; }
}
