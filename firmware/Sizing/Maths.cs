namespace AttachmentController.Sizing;

/// <summary>
/// Elementary functions from the four operations alone. nanoFramework's Math is a separate package that works in single
/// precision, so these are what makes the limits identical on desktop and device. None throws or returns NaN.
/// </summary>
public static class Maths
{
    public const double Pi = 3.141592653589793;
    public const double GravityMps2 = 9.81;

    /// <summary>Stands in for infinity, which the interpreter cannot divide its way to.</summary>
    public const double Huge = 1e15;

    private const double Ln2 = 0.6931471805599453;

    public static double Abs(double x) => x < 0 ? -x : x;

    public static double Min(double a, double b) => a < b ? a : b;

    public static double Max(double a, double b) => a > b ? a : b;

    public static double Clamp(double x, double low, double high) => x < low ? low : x > high ? high : x;

    public static double Radians(double degrees) => degrees * Pi / 180;

    public static double Degrees(double radians) => radians * 180 / Pi;

    /// <summary>A load over a size that may have shrunk to nothing, which then counts as hugely overloaded.</summary>
    public static double Ratio(double load, double size) => size > 1e-12 ? Clamp(load / size, -Huge, Huge) : Huge;

    /// <summary>The nearest integer. Saturates, where a cast on the device would wrap.</summary>
    public static int Round(double x) => Floor(x + 0.5);

    /// <summary>The integer at or below: a limit is never rounded up. Saturates.</summary>
    public static int Floor(double x)
    {
        if (x >= int.MaxValue) return int.MaxValue;
        if (x <= -int.MaxValue) return -int.MaxValue;
        int whole = (int)x;
        return whole > x ? whole - 1 : whole;
    }

    /// <summary>Zero for a negative argument.</summary>
    public static double Sqrt(double x)
    {
        if (x < 1e-300) return 0;
        x = Min(x, 1e300);
        double scale = 1;
        for (; x > 16; x /= 256) scale *= 16;
        for (; x < 0.0625; x *= 256) scale /= 16;
        double root = (1 + x) / 2;
        for (int i = 0; i < 6; i++) root = (root + x / root) / 2;
        return root * scale;
    }

    public static double Hypot(double a, double b) => Sqrt(a * a + b * b);

    public static double Exp(double x)
    {
        x = Clamp(x, -600, 600);
        int doublings = Round(x / Ln2);
        double rest = x - doublings * Ln2;
        double sum = 1;
        for (int n = 14; n > 0; n--) sum = 1 + sum * rest / n;
        for (; doublings > 0; doublings--) sum *= 2;
        for (; doublings < 0; doublings++) sum /= 2;
        return sum;
    }

    /// <summary>The natural logarithm; very negative for an argument of zero or less.</summary>
    public static double Log(double x)
    {
        if (x < 1e-300) return -Huge;
        x = Min(x, 1e300);
        int doublings = 0;
        for (; x > 1.4; x /= 2) doublings++;
        for (; x < 0.7; x *= 2) doublings--;
        double z = (x - 1) / (x + 1);
        double sum = 0;
        for (int n = 21; n > 0; n -= 2) sum = 1.0 / n + sum * z * z;
        return 2 * z * sum + doublings * Ln2;
    }

    /// <summary>Zero for a base of zero or less.</summary>
    public static double Pow(double x, double exponent) => x <= 0 ? 0 : Exp(exponent * Log(x));

    public static double Sin(double radians)
    {
        double x = radians - 2 * Pi * Round(radians / (2 * Pi));
        if (x > Pi / 2) x = Pi - x;
        if (x < -Pi / 2) x = -Pi - x;
        double sum = 1;
        for (int n = 20; n > 0; n -= 2) sum = 1 - sum * x * x / (n * (n + 1));
        return x * sum;
    }

    public static double Cos(double radians) => Sin(radians + Pi / 2);

    public static double Tan(double radians)
    {
        double cos = Cos(radians);
        return cos < 0 ? -Ratio(Sin(radians), -cos) : Ratio(Sin(radians), cos);
    }

    public static double Atan(double x)
    {
        // Halving the angle twice brings any argument into the range where the series is quick.
        x = Clamp(x, -Huge, Huge);
        x /= 1 + Sqrt(1 + x * x);
        x /= 1 + Sqrt(1 + x * x);
        double sum = 0;
        for (int n = 37; n > 0; n -= 2) sum = 1.0 / n - sum * x * x;
        return 4 * x * sum;
    }

    /// <summary>A right angle for an argument past ±1.</summary>
    public static double Asin(double x) => x >= 1 ? Pi / 2 : x <= -1 ? -Pi / 2 : 2 * Atan(x / (1 + Sqrt(1 - x * x)));

    public static double Acos(double x) => Pi / 2 - Asin(x);
}
