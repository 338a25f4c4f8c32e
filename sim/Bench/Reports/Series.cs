namespace AttachmentController.Bench.Reports;

/// <summary>
/// Evenly spaced samples for a plot, in constant memory. Neighbours are merged as the run grows, and keep their extremes,
/// so no peak is ever lost.
/// </summary>
internal sealed class Series(string name, double intervalS, bool isLimit = false)
{
    private const int Capacity = 512;

    private readonly (double Min, double Max)[] _buckets = new (double, double)[Capacity];
    private long _perBucket = 1;
    private long _samples;

    public string Name => name;

    public bool IsLimit => isLimit;

    public double LengthS => _samples * intervalS;

    public IEnumerable<(double TimeS, double Min, double Max)> Points => _buckets.Take((int)((_samples + _perBucket - 1) / _perBucket))
        .Select((bucket, i) => (Math.Min((i + 0.5) * _perBucket, _samples) * intervalS, bucket.Min, bucket.Max))
        .Where(point => double.IsFinite(point.Min) && double.IsFinite(point.Max));

    public void Add(double value)
    {
        if (_samples == Capacity * _perBucket)
        {
            for (var i = 0; i < Capacity / 2; i++) _buckets[i] = Merge(_buckets[2 * i], _buckets[2 * i + 1]);
            _perBucket *= 2;
        }

        var (index, place) = Math.DivRem(_samples++, _perBucket);
        _buckets[index] = place == 0 ? (value, value) : Merge(_buckets[index], (value, value));
    }

    private static (double, double) Merge((double Min, double Max) a, (double Min, double Max) b) => (Math.Min(a.Min, b.Min), Math.Max(a.Max, b.Max));
}
