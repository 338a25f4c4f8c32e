namespace AttachmentController.Plant.Hydraulics;

/// <summary>One entry of the sparse matrix: by how much a residual falls as an unknown rises.</summary>
internal sealed class Cell
{
    public double Value;
}

/// <summary>What a step solves for: a volume's final pressure, or a body's mean speed.</summary>
internal abstract class Unknown : Component
{
    internal readonly Cell Diagonal = new();
    internal double Trial;

    /// <summary>The flow or force that is not yet balanced at the trial values.</summary>
    internal double Residual;

    /// <summary>Held at a bound for this iteration: cavitating, stuck or against a stop.</summary>
    internal bool Pinned;

    internal double Correction;

    /// <summary>False for the tank and for a constant-pressure source.</summary>
    internal virtual bool IsFree => true;

    internal override void Attach(Circuit circuit) => circuit.Include(this);

    /// <summary>Sets the first trial value, and clears <see cref="Residual"/> and <see cref="Diagonal"/>.</summary>
    internal abstract void Begin(double stepS);

    /// <summary>Adds its own terms, decides <see cref="Pinned"/>, and tells whether it is balanced within the scaled tolerance.</summary>
    internal abstract bool Balance(double toleranceScale);

    /// <summary>Moves the trial value, but not past a bound.</summary>
    internal abstract void Move(double change);

    internal abstract void Commit(double stepS);
}
