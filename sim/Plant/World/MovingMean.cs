namespace AttachmentController.Plant.World;

/// <summary>The mean of the last few steps. Forces and torques are judged over 0.2 s.</summary>
internal sealed class MovingMean(double windowS = 0.2)
{
    private readonly double[] _samples = new double[(int)Math.Round(windowS / Machine.StepS)];
    private double _sum;
    private int _next;

    public double Value => _sum / _samples.Length;

    public void Add(double sample)
    {
        _sum += sample - _samples[_next];
        _samples[_next] = sample;
        if (++_next == _samples.Length) _next = 0;
    }
}
