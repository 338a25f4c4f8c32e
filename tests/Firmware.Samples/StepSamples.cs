using System;
using System.Threading;

namespace AttachmentController.Firmware.Samples;

/// <summary>Each public method stands for one control step.</summary>
internal sealed class Steps
{
    private readonly int[] _values = new int[4];
    private readonly double _gain = DateTime.UtcNow.Ticks;
    private readonly Action _callback = Callback;

    public static object NewObject() => new();

    public static int[] NewArray() => new int[1];

    public static object Box(int value) => value;

    public static string Concatenate(string text) => text + "!";

    public static int StructLocal(Pair[] pairs)
    {
        Pair copy = pairs[0];
        copy.First++;
        return copy.First;
    }

    public static int FloatArithmetic(int value) => (int)(value * 0.5f);

    public int FloatField() => (int)_gain;

    public static int FloatElement(double[] values) => (int)values[0];

    public static long Clock() => DateTime.UtcNow.Ticks;

    public static void Print() => Console.WriteLine("step");

    public static void Sleep() => Thread.Sleep(1);

    public void Lock()
    {
        lock (_values) _values[0]++;
    }

    public static object ThroughCall() => NewObject();

    public static object? ThroughOverride(Part part) => part.Run();

    public static object ThroughInheritedImplementation(IInherited part) => part.Make();

    public static object ThroughExplicitImplementation(IExplicit part) => part.Make();

    public void ThroughDelegate() => _callback();

    public long Clean(Part part, Gear gear, int depth)
    {
        Array.Clear(_values, 0, _values.Length);
        return depth == 0 ? (long)part.Count() * (int)gear : Clean(part, gear, depth - 1);
    }

    private static void Callback() => NewArray();
}

internal class Part
{
    public virtual object? Run() => null;

    public virtual int Count() => 1;
}

internal class MiddlePart : Part;

internal sealed class AllocatingPart : MiddlePart
{
    public override object? Run() => new();
}

/// <summary>Has a method of the same shape as <see cref="Part.Count"/>, which no call on a part can reach.</summary>
internal class Unrelated
{
    public virtual int Count() => Steps.NewArray().Length;
}

internal interface IInherited
{
    object Make();
}

internal interface IExplicit
{
    object Make();
}

internal class Maker
{
    public object Make() => new();
}

internal sealed class InheritingMaker : Maker, IInherited;

internal sealed class ExplicitMaker : IExplicit
{
    object IExplicit.Make() => new();
}
