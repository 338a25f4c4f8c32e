namespace AttachmentController.Plant.Hydraulics;

/// <summary>
/// Newton's method jumps to and fro across a square root's origin or a valve's narrow working band. From the third
/// evaluation on, this steepens the slope to the secant of the last jump and lets it flatten only gradually.
/// </summary>
internal struct SlopeGuard
{
    private double _input;
    private double _output;
    private double _slope;

    public double Steepen(int iteration, double input, double output, double slope)
    {
        if (iteration >= 2)
        {
            if (input != _input) slope = Math.Max(slope, (output - _output) / (input - _input));
            if (iteration >= 4) slope = Math.Max(slope, 0.4 * _slope);
        }

        _input = input;
        _output = output;
        return _slope = slope;
    }
}
