using System.Reflection;
using System.Runtime.Loader;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Control;

namespace AttachmentController.Safety.Tests.Mutation;

/// <summary>Plays the built-in scenarios against the rewritten control code, with one interlock out at a time.</summary>
internal static class MutantTrial
{
    [ThreadStatic]
    private static int _removed;

    [ThreadStatic]
    private static bool[]? _reached;

    /// <summary>For each interlock, a scenario that fails without it; null if none does.</summary>
    public static List<(string Site, string? CaughtBy)> Run()
    {
        var mutator = new Mutator(typeof(Controller).Assembly.Location);
        var copy = new MutatedContext(mutator.Image).LoadFromAssemblyPath(typeof(MutantTrial).Assembly.Location).GetType(typeof(MutantTrial).FullName!)!;
        return [.. mutator.Sites.Zip(copy.GetMethod(nameof(RunInCopy))!.CreateDelegate<Func<int, string?[]>>()(mutator.Sites.Count))];
    }

    public static string?[] RunInCopy(int siteCount)
    {
        typeof(Controller).Assembly.GetType(Mutator.HookType)!.GetField(Mutator.HookField)!.SetValue(null, new Func<int, object, int, bool>(IsRemoved));

        // A scenario that fails anyway proves nothing, and one that never reaches an interlock cannot miss it.
        var sound = Library.All().AsParallel().Select(scenario => Play(scenario, -1, siteCount)).Where(run => run.Result.Passed)
            .OrderBy(run => run.Result.TimeMs).ThenBy(run => run.Result.Scenario.Source, StringComparer.Ordinal).ToList();
        var catchers = new string?[siteCount];
        Parallel.For(0, siteCount, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, site => catchers[site] = sound
            .Where(run => run.Reached[site]).Select(run => run.Result.Scenario)
            .FirstOrDefault(scenario => !Play(scenario, site, siteCount).Result.Passed)?.Source);
        return catchers;
    }

    private static (ScenarioResult Result, bool[] Reached) Play(Scenario scenario, int removed, int siteCount)
    {
        (_removed, _reached) = (removed, new bool[siteCount]);
        return (ScenarioRun.Play(scenario), _reached);
    }

    private static bool IsRemoved(int site, object receiver, int firstArgument)
    {
        if (receiver is not Demand demand || (demand.Asked & firstArgument) != 0) _reached?[site] = true;
        return site == _removed;
    }

    internal sealed class MutatedContext(byte[] control) : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName name) =>
            name.Name == typeof(Controller).Assembly.GetName().Name ? LoadFromStream(new MemoryStream(control))
            : name.Name!.StartsWith("AttachmentController.", StringComparison.Ordinal)
            ? LoadFromAssemblyPath(Path.Combine(AppContext.BaseDirectory, name.Name + ".dll"))
            : null;
    }
}
