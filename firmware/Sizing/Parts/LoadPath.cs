namespace AttachmentController.Sizing.Parts;

/// <summary>
/// A force and the parts that carry it. Each part's stress is in proportion to the force, so each has a rating, and the
/// lowest rating caps the limit on which the force depends.
/// </summary>
internal sealed class LoadPath
{
    public readonly Design Design;

    /// <summary>The force at which the parts are checked.</summary>
    public readonly double ForceN;

    private readonly Limit? _limit;
    private readonly double _newtonsPerUnit;
    private readonly double _deadN;

    /// <summary>The force is <paramref name="deadN"/> plus <paramref name="newtonsPerUnit"/> for each unit of the limit.</summary>
    public LoadPath(Design design, double forceN, Limit? limit, double newtonsPerUnit = 1, double deadN = 0)
    {
        Design = design;
        ForceN = forceN;
        _limit = limit;
        _newtonsPerUnit = newtonsPerUnit;
        _deadN = deadN;
    }

    /// <summary>The machine's own weight, which no limit can lower: a part that cannot carry it fails.</summary>
    public static LoadPath Weight(Design design, double forceN) => new(design, forceN, null);

    /// <summary>Checks a part, and returns the force that it may carry.</summary>
    public double Carry(string name, double load, double allowed, string unit = "MPa")
    {
        double ratingN = ForceN * Maths.Ratio(allowed, load);
        if (_limit == null) Design.Require(name, load, allowed, unit);
        else Design.Cap(_limit, Maths.Ratio(ratingN - _deadN, _newtonsPerUnit), name, load, allowed, unit);
        return ratingN;
    }
}
