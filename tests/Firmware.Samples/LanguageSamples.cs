using System;
using System.Collections;

namespace AttachmentController.Firmware.Samples;

internal enum Gear
{
    Low,
    High,
}

internal struct Pair(int first)
{
    public int First = first;
}

internal sealed class GenericClass<T>;

internal static class GenericMethod
{
    public static T Same<T>(T value) => value;
}

internal static class GenericCall
{
    public static int Run() => GenericMethod.Same(1);
}

internal static class GenericField
{
    public static GenericClass<int>[]? Items = null;
}

internal static class StructParameter
{
    public static int Run(Pair pair) => pair.First;
}

internal static class StructToLibrary
{
    public static DateTime Run() => DateTime.UtcNow.Add(new TimeSpan(1));
}

internal static class Source
{
    public static int Value = 41;

    public static int Read() => Value;
}

internal static class InitialiserReadsField
{
    public static int Value = Source.Value + 1;
}

internal static class InitialiserCalls
{
    public static int Value = Source.Read();
}

internal static class InitialiserGoesThroughHelper
{
    public static int Value = Helper();

    private static int Helper() => Source.Value;
}

internal static class EnumToString
{
    public static string Run(Gear gear) => gear.ToString();
}

internal static class EnumConcatenated
{
    public static string Run(Gear gear) => "gear " + gear;
}

internal static class EnumInterpolated
{
    public static string Run(Gear gear) => $"gear {gear}";
}

internal static class GridCreated
{
    public static object Run() => new int[2, 2];
}

internal static class GridParameter
{
    public static int Run(int[,][] grid) => grid.Length;
}

internal sealed class HidingPart : MiddlePart
{
    public new int Count() => 2;
}

/// <summary>The near misses of every rule, all of which the device handles.</summary>
internal static class Permitted
{
    public static readonly int[] Table = [2, 3, 5, 7, 11];
    public static readonly int[][] Jagged = [Table, new int[2]];
    public static readonly ArrayList List = new();

    public static string Number(Gear gear) => "gear " + (int)gear;

    public static int ByReference(ref Pair pair) => pair.First + Source.Value;

    public static Action Lambda() => () => Source.Value++;

    public static Type Kind() => typeof(Pair);
}
