using AttachmentController.Bench;
using AttachmentController.Plant.World;

namespace AttachmentController.Desktop.Running;

/// <summary>The last half minute of every probe that the machine plots, oldest first.</summary>
internal sealed class History
{
    public const int SampleMs = 40;
    public const int Length = 751;

    private readonly Rig _rig;
    private readonly Dictionary<string, Trace> _traces;

    public History(Rig rig)
    {
        _rig = rig;
        var plotted = rig.Machine.Plots.SelectMany(plot => plot.Probes.Concat(plot.Limits)).ToHashSet();
        _traces = rig.Probes.Where(probe => plotted.Contains(probe.Name)).ToDictionary(probe => probe.Name, probe => new Trace(probe));
        Sample();
    }

    /// <summary>The samples before this one are from before the start.</summary>
    public int FirstIndex { get; private set; } = Length;

    public Trace this[string probe] => _traces[probe];

    public void Step()
    {
        if (_rig.TimeMs % SampleMs == 0) Sample();
    }

    private void Sample()
    {
        FirstIndex = Math.Max(0, FirstIndex - 1);
        foreach (var trace in _traces.Values)
        {
            Array.Copy(trace.Values, 1, trace.Values, 0, Length - 1);
            trace.Values[^1] = trace.Probe.Read();
        }
    }

    internal sealed record Trace(Probe Probe)
    {
        public double[] Values { get; } = new double[Length];
    }
}
