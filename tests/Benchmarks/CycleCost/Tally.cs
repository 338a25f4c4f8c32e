namespace AttachmentController.Benchmarks.CycleCost;

/// <summary>All the measurements of one kind of stretch on one attachment.</summary>
internal sealed class Tally(List<Block> blocks)
{
    private long _instructions;

    public long Count { get; private set; }

    /// <summary>The highest of each figure. They need not come from the same cycle.</summary>
    public Cost Worst { get; private set; }

    public long MeanInstructions => _instructions / Count;

    public Sample MostInstructions { get; private set; } = new("", []);

    public Sample MostDriverCalls { get; private set; } = new("", []);

    public Sample MostAllocations { get; private set; } = new("", []);

    public void Add(ReadOnlySpan<int> trace, Func<string> place)
    {
        Cost cost = default;
        foreach (int block in trace) cost += blocks[block].Cost;
        if (cost.Instructions > Worst.Instructions) MostInstructions = new(place(), trace.ToArray());
        if (cost.DriverCalls > Worst.DriverCalls) MostDriverCalls = new(place(), trace.ToArray());
        if (cost.Allocations > Worst.Allocations) MostAllocations = new(place(), trace.ToArray());
        Worst = Cost.Max(Worst, cost);
        _instructions += cost.Instructions;
        Count++;
    }

    /// <summary>Each method's own cost in the sample, without what it calls.</summary>
    public IEnumerable<(string Method, int Entries, Cost Cost)> ByMethod(Sample sample) =>
        from block in sample.Trace.Select(index => blocks[index])
        group block by block.Method into method
        select (method.Key, method.Count(block => block.IsEntry), method.Aggregate(default(Cost), (sum, block) => sum + block.Cost));

    internal sealed record Sample(string Place, int[] Trace);
}
