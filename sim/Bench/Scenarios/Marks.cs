using AttachmentController.Plant;

namespace AttachmentController.Bench.Scenarios;

/// <summary>The time and the extremes since the last <c>mark</c>.</summary>
internal sealed class Marks
{
    private readonly List<Span> _spans = [];
    private long _steps;

    public double ElapsedS => _steps * Machine.StepS;

    public Span Track(Func<double> read)
    {
        var span = new Span(read);
        span.Restart();
        _spans.Add(span);
        return span;
    }

    public void Mark()
    {
        _steps = 0;
        foreach (var span in _spans) span.Restart();
    }

    public void Step()
    {
        _steps++;
        foreach (var span in _spans) span.Step();
    }

    internal sealed class Span(Func<double> read)
    {
        public double First { get; private set; }

        public double Min { get; private set; }

        public double Max { get; private set; }

        public void Restart() => First = Min = Max = read();

        public void Step()
        {
            var value = read();
            (Min, Max) = (double.MinNumber(Min, value), double.MaxNumber(Max, value));
        }
    }
}
