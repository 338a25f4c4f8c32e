namespace AttachmentController.Control;

/// <summary>Integer arithmetic that nanoFramework's mscorlib lacks.</summary>
public static class Numbers
{
    public static int Abs(int value) => value < 0 ? -value : value;

    public static int Min(int a, int b) => a < b ? a : b;

    public static int Max(int a, int b) => a > b ? a : b;

    public static int Clamp(int value, int low, int high) => value < low ? low : value > high ? high : value;

    /// <summary>A ramp: one step of at most <paramref name="step"/> towards the target.</summary>
    public static int Approach(int value, int target, int step) =>
        target > value + step ? value + step : target < value - step ? value - step : target;

    /// <summary>The straight line from (x0, y0) to (x1, y1), level beyond its ends. x0 is at most x1.</summary>
    public static int Between(int x, int x0, int x1, int y0, int y1) =>
        x <= x0 ? y0 : x >= x1 ? y1 : y0 + (x - x0) * (y1 - y0) / (x1 - x0);

    /// <summary>The number of the lowest bit that is set. There must be one.</summary>
    public static int LowestBit(int bits)
    {
        int number = (bits & 0xFFFF) == 0 ? 16 : 0;
        if (((bits >> number) & 0xFF) == 0) number += 8;
        if (((bits >> number) & 0xF) == 0) number += 4;
        if (((bits >> number) & 3) == 0) number += 2;
        return ((bits >> number) & 1) == 0 ? number + 1 : number;
    }
}
