using AttachmentController.Plant.Tests.Hydraulics;
using BenchmarkDotNet.Attributes;

namespace AttachmentController.Benchmarks;

/// <summary>Reference circuit A, built and run for its 5 s. The memory is that of building it: it is the same at every step size.</summary>
public class LiftBenchmark
{
    /// <summary>The machines' step, and a long one that still holds position within 1 % and pressure within 2 %.</summary>
    [Params(0.002, 0.02)]
    public double StepS { get; set; }

    [Benchmark(OperationsPerInvoke = 5)]
    public double OneSimulatedSecond()
    {
        var lift = new LiftCircuit();
        lift.Run(StepS);
        return lift.Cylinder.PositionM;
    }
}
