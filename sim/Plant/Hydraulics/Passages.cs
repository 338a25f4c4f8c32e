namespace AttachmentController.Plant.Hydraulics;

/// <summary>A component with one path between two volumes.</summary>
internal abstract class Passage(Volume from, Volume to) : Element
{
    /// <summary>Positive from the first volume to the second.</summary>
    public double FlowM3S => Path.FlowM3S;

    protected FlowPath Path { get; } = new(from, to);

    internal override void Attach(Circuit circuit) => Path.Attach(circuit);
}

/// <summary>A turbulent restriction, alike in both directions.</summary>
internal sealed class Orifice(Volume from, Volume to, Rating rating) : Passage(from, to)
{
    private readonly double _coefficient = rating.Coefficient;

    /// <summary>A share of the rating, for a needle valve or a consumer that varies.</summary>
    public double Opening { get; set; } = 1;

    internal override void Stamp(int iteration) => Path.Throttle(iteration, Opening * _coefficient);
}

/// <summary>Passes oil one way, and is tight the other way.</summary>
internal sealed class CheckValve(Volume from, Volume to, double crackingPa = 0.5 * Si.Bar, double gradientM3SPerPa = 20 * Si.LpmPerBar)
    : Passage(from, to)
{
    /// <summary>
    /// Volumes never fall below tank pressure, so the atmosphere that pushes oil through a make-up valve is
    /// written as a negative cracking pressure. The line stays at up to 0.5 bar, and draws 100 l/min before it cavitates.
    /// </summary>
    public static CheckValve AntiCavitation(Volume tank, Volume line) => new(tank, line, -0.5 * Si.Bar, 200 * Si.LpmPerBar);

    internal override void Stamp(int iteration)
    {
        var excessPa = Path.DropPa - crackingPa;
        var slope = excessPa > 0 ? gradientM3SPerPa : 0;
        Path.Pass(iteration, slope * excessPa, slope);
    }
}
