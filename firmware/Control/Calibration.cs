namespace AttachmentController.Control;

/// <summary>
/// What is measured on one machine: the converter counts at each sensor's ends, and each valve's deadband, end duty and ramp.
/// One flat array, whose layout is that of storage and of the register map.
/// </summary>
public sealed class Calibration
{
    /// <summary>Add the channel: the counts at the sensor's low end.</summary>
    public const int SensorLow = 0;

    /// <summary>Add the channel: the counts at its high end.</summary>
    public const int SensorHigh = 16;

    /// <summary>Add twice the axis, and one more for the negative coil: the duty in permille at which oil starts to flow.</summary>
    public const int ValveStart = 32;

    /// <summary>Likewise: the duty at which the valve is fully open.</summary>
    public const int ValveEnd = 48;

    /// <summary>Add the axis: the least time in ms from shut to fully open.</summary>
    public const int ValveRamp = 64;

    public const int Length = 72;

    // 4 % of the span: enough for mounting and component tolerance, too little to calibrate a limit away.
    private const int SensorTrimCounts = 120;
    private const int ValveTrimPermille = 150;
    private const int ExtraRampMs = 1000;

    private readonly int[] _values = new int[Length];
    private readonly int[] _min = new int[Length];
    private readonly int[] _max = new int[Length];

    /// <summary>The nominal calibration of an attachment.</summary>
    public Calibration(Definition definition)
    {
        foreach (SensorEntry? sensor in definition.Sensors)
        {
            if (sensor == null) continue;
            int low = sensor.Kind == SensorKind.Current ? SignalLevels.At4Ma : SignalLevels.At500Mv;
            Declare(SensorLow + sensor.Index, low, low - SensorTrimCounts, low + SensorTrimCounts);
            Declare(SensorHigh + sensor.Index, SignalLevels.AtTop, SignalLevels.AtTop - SensorTrimCounts, SignalLevels.AtTop + SensorTrimCounts);
        }

        foreach (AxisEntry? axis in definition.Axes)
        {
            if (axis == null) continue;
            for (int coil = 2 * axis.Index; coil < 2 * axis.Index + 2; coil++)
            {
                DeclareDuty(ValveStart + coil, axis.StartPermille);
                DeclareDuty(ValveEnd + coil, axis.EndPermille);
            }

            // The built-in ramp is what the limits were proved with, so it can only be made gentler.
            Declare(ValveRamp + axis.Index, axis.RampMs, axis.RampMs, axis.RampMs + ExtraRampMs);
        }
    }

    internal int[] Values => _values;

    public int Get(int index) => _values[index];

    public int MinOf(int index) => _min[index];

    public int MaxOf(int index) => _max[index];

    /// <summary>Sets a value, unless it is out of bounds. A controller takes its calibration when it is built.</summary>
    public bool TrySet(int index, int value)
    {
        if (index < 0 || index >= Length || value < _min[index] || value > _max[index]) return false;
        _values[index] = value;
        return true;
    }

    private void DeclareDuty(int index, int permille) =>
        Declare(index, permille, Numbers.Max(0, permille - ValveTrimPermille), Numbers.Min(1000, permille + ValveTrimPermille));

    private void Declare(int index, int value, int min, int max)
    {
        _values[index] = value;
        _min[index] = min;
        _max[index] = max;
    }
}
