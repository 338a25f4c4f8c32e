namespace AttachmentController.Plant.Hydraulics;

/// <summary>The size of a fully open flow path, as a data sheet gives it: this flow at this pressure drop.</summary>
internal readonly record struct Rating(double FlowM3S, double DropPa)
{
    public static Rating Lpm(double flowLpm, double atBar) => new(flowLpm * Si.Lpm, atBar * Si.Bar);

    /// <summary>K in q = K √Δp.</summary>
    public double Coefficient => Require.Positive(FlowM3S) / Math.Sqrt(Require.Positive(DropPa));
}
