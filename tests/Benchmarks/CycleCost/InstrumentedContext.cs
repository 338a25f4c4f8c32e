using System.Reflection;
using System.Runtime.Loader;

namespace AttachmentController.Benchmarks.CycleCost;

/// <summary>A second copy of this program, in which the bench drives the instrumented device build in place of the desktop's.</summary>
internal sealed class InstrumentedContext : AssemblyLoadContext
{
    private static readonly string DeviceFolder = Path.Combine(AppContext.BaseDirectory, "device");

    private readonly Func<string, byte[]> _rewrite;

    public InstrumentedContext()
    {
        // The instrumenter of the copy, so that its blocks are where the copy's meter can read them.
        Type report = LoadFromAssemblyPath(typeof(CostReport).Assembly.Location).GetType(typeof(CostReport).FullName!, true)!;
        object instance = Activator.CreateInstance(report, DeviceFolder)!;
        _rewrite = report.GetMethod(nameof(CostReport.Instrument))!.CreateDelegate<Func<string, byte[]>>(instance);
        Run = report.GetMethod(nameof(CostReport.Run))!.CreateDelegate<Func<string[], int>>(instance);
    }

    /// <summary>The copy's <see cref="CostReport.Run"/>.</summary>
    public Func<string[], int> Run { get; }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        if (!assemblyName.Name!.StartsWith("AttachmentController.", StringComparison.Ordinal)) return null;
        string file = assemblyName.Name + ".dll";
        string device = Path.Combine(DeviceFolder, file);
        if (!File.Exists(device)) return LoadFromAssemblyPath(Path.Combine(AppContext.BaseDirectory, file));
        using var rewritten = new MemoryStream(_rewrite(device));
        return LoadFromStream(rewritten);
    }
}
