using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Plant;
using BenchmarkDotNet.Attributes;

namespace AttachmentController.Benchmarks;

/// <summary>
/// Each machine's work cycle in closed loop: plant, virtual board, firmware and hazard monitors. A cycle that ends is started again,
/// and the memory is that of building its rig. 2 ms for a simulated second is 500 times real time.
/// </summary>
public class MachineBenchmark
{
    private const int SimulatedS = 300;

    private Scenario? _workCycle;

    public static IEnumerable<string> Names => BuiltIn.Definitions.Select(definition => definition.Name);

    [ParamsSource(nameof(Names))]
    public string Name { get; set; } = "";

    [GlobalSetup]
    public void Load() => _workCycle = Library.WorkCycle(BuiltIn.Named(Name).NewProfile());

    [Benchmark(OperationsPerInvoke = SimulatedS)]
    public void OneSimulatedSecond()
    {
        for (var steps = SimulatedS * 1000 / Machine.StepMs; steps > 0;)
        {
            using var run = new ScenarioRun(_workCycle!);
            while (steps > 0 && run.Step()) steps--;
            if (!run.Result.Passed) throw new InvalidOperationException(run.Result.Failure);
        }
    }
}
