namespace AttachmentController.Plant.Hydraulics;

/// <summary>Anything that can be added to a <see cref="Circuit"/>.</summary>
internal abstract class Component
{
    /// <summary>Registers the unknowns that this component touches, and any parts that it is made of.</summary>
    internal abstract void Attach(Circuit circuit);
}

/// <summary>A component that passes oil or force between volumes and bodies.</summary>
internal abstract class Element : Component
{
    /// <summary>Advances what does not depend on this step's result: spools, pilots and settings.</summary>
    internal virtual void Begin(double stepS)
    {
    }

    /// <summary>Adds flows or forces at the trial values to the residuals, and their slopes to the matrix.</summary>
    internal abstract void Stamp(int iteration);
}
