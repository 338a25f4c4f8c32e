using AttachmentController.Benchmarks.CycleCost;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

if (args is ["chipper-feed"])
{
    AttachmentController.Benchmarks.FeedComparison.Print(Console.Out);
    return 0;
}

if (args is ["cost", .. var rest]) return new InstrumentedContext().Run(rest);

if (args is ["winch-snag"])
{
    AttachmentController.Benchmarks.SnagComparison.Print(Console.Out);
    return 0;
}

// Every configuration is optimised, so the benchmarks run in this process and need no second build.
var config = DefaultConfig.Instance
    .AddJob(Job.ShortRun.WithIterationCount(8).WithToolchain(InProcessEmitToolchain.Instance))
    .AddDiagnoser(MemoryDiagnoser.Default)
    .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"));
BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
return 0;
