using System.Runtime.CompilerServices;

namespace AttachmentController.Plant.Hydraulics;

/// <summary>One path between two volumes. What leaves one enters the other, so no valve makes or loses oil.</summary>
internal sealed class FlowPath(Volume from, Volume to)
{
    /// <summary>Below about this drop the flow is laminar, which gives the square root a finite slope at zero.</summary>
    private const double LaminarPa = 0.01 * Si.Bar;

    private Cell _fromTo = new();
    private Cell _toFrom = new();
    private SlopeGuard _guard;

    public double FlowM3S { get; private set; }

    public double DropPa => from.Trial - to.Trial;

    /// <summary>Turbulent flow, K √Δp with the sign of Δp.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double FlowM3S, double Slope) Turbulent(double coefficient, double dropPa)
    {
        var size = Math.Abs(dropPa) + LaminarPa;
        var inverse = 1 / size;
        var conductance = coefficient * Math.Sqrt(size) * inverse;
        return (conductance * dropPa, conductance * 0.5 * (1 + LaminarPa * inverse));
    }

    public void Attach(Circuit circuit) => (_fromTo, _toFrom) = circuit.Join(from, to);

    public void Shut() => FlowM3S = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Throttle(int iteration, double coefficient)
    {
        var (flowM3S, slope) = Turbulent(coefficient, DropPa);
        Pass(iteration, flowM3S, slope);
    }

    /// <summary>A flow that depends on the drop alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Pass(int iteration, double flowM3S, double slope)
    {
        slope = _guard.Steepen(iteration, DropPa, flowM3S, slope);
        Carry(flowM3S, slope, slope);
    }

    /// <summary>A flow that rises with the inlet's pressure and falls with the outlet's, each at its own slope.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Carry(double flowM3S, double inletSlope, double outletSlope)
    {
        FlowM3S = flowM3S;
        from.Residual -= flowM3S;
        to.Residual += flowM3S;
        from.Diagonal.Value += inletSlope;
        to.Diagonal.Value += outletSlope;
        _fromTo.Value -= outletSlope;
        _toFrom.Value -= inletSlope;
    }
}
