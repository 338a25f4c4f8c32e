using Mono.Cecil;
using Mono.Cecil.Cil;

namespace AttachmentController.Firmware.Tests;

/// <summary>A control step never waits for the collector or the outside world, and gives the same bits on every processor.</summary>
internal static class StepRules
{
    /// <summary>
    /// The library calls known to be pure. Listing these, and not the clocks, streams and threads, leaves none to be overlooked.
    /// </summary>
    private static readonly string[] PureCalls =
    [
        "Array.Clear", "Array.Copy", "Array.get_Length", "ArrayList.get_Count", "ArrayList.get_Item",
        "BitConverter.ToInt32", "BitConverter.ToInt64", "BitConverter.ToUInt16",
        "String.get_Chars", "String.get_Length", "String.op_Equality", "String.op_Inequality",
    ];

    public static IEnumerable<string> Offences(MethodDefinition step, IEnumerable<ModuleDefinition> modules, params string[] exempt) =>
        from reached in new CallGraph(modules).From(step, exempt)
        from offence in Allocations(reached.Key).Concat(FloatingPoint(reached.Key)).Concat(LibraryCalls(reached.Key)).Distinct()
        select $"{reached.Value} {offence}";

    /// <summary>The interpreter keeps structs on the heap, so a local one is an allocation too.</summary>
    public static IEnumerable<string> Allocations(MethodDefinition method) =>
        method.Code().Where(instruction => instruction.OpCode.Code is Code.Newobj or Code.Newarr or Code.Box)
            .Select(instruction => $"allocates ({instruction.OpCode.Name})")
            .Concat(method.Locals().Where(Il.IsStruct).Select(local => $"allocates (local {local.Name})"));

    private static IEnumerable<string> FloatingPoint(MethodDefinition method)
    {
        bool inTypes = method.TypesUsed().Any(type => type.MetadataType is MetadataType.Single or MetadataType.Double);
        bool inCode = method.Code().Any(instruction => instruction.OpCode.Code
            is Code.Ldc_R4 or Code.Ldc_R8 or Code.Conv_R4 or Code.Conv_R8 or Code.Conv_R_Un);
        return inTypes || inCode ? ["uses floating point"] : [];
    }

    private static IEnumerable<string> LibraryCalls(MethodDefinition method) =>
        from callee in method.Callees()
        where callee.DeclaringType.IsFromCoreLibrary() || callee.Resolve() is { IsInternalCall: true } or { IsPInvokeImpl: true }
        where !PureCalls.Contains(callee.Label()) && !CallGraph.IsDelegateCall(callee)
        select $"calls {callee.Label()}, which may allocate or use a clock, I/O or a thread";
}
