using AttachmentController.Control;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace AttachmentController.Safety.Tests.Mutation;

/// <summary>
/// Rewrites a copy of the control code, in memory, so that any one interlock can be taken out. An interlock is a call that
/// refuses a motion or raises a fault, or one of the core's own conditions. The shipped firmware has no such switch.
/// </summary>
internal sealed class Mutator
{
    public const string HookType = "Mutants";
    public const string HookField = "IsRemoved";

    private static readonly string[] Interlocks = ["Demand.Block", "Demand.Pause", "Faults.Raise", "Faults.RaiseAll"];

    // Each is forced to the value that takes its protection away.
    private static readonly (string Method, string Parameter, int Value)[] Conditions =
    [
        ("Supervisor.Update", "isNeutral", 1),
        ("Supervisor..ctor", "resetContacts", CommonContact.Reset),
        ("Demand.ValidJog", "isEnabled", 1),
        ("Demand.Update", "elapsedMs", 0),
        ("OutputGate.Begin", "isRecovering", 0),
        ("AxisEntry..ctor", "dwellMs", 0),
    ];

    private readonly ModuleDefinition _module;
    private readonly FieldDefinition _hook;
    private readonly MethodReference _ask;

    public Mutator(string path)
    {
        using var module = _module = ModuleDefinition.ReadModule(path, new ReaderParameters { ReadSymbols = true });
        var methods = module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody).ToList();
        var host = new TypeDefinition("", HookType, TypeAttributes.Public | TypeAttributes.Abstract | TypeAttributes.Sealed, module.TypeSystem.Object);
        module.Types.Add(host);
        host.Fields.Add(_hook = new FieldDefinition(HookField, FieldAttributes.Public | FieldAttributes.Static,
            module.ImportReference(typeof(Func<int, object, int, bool>))));
        _ask = module.ImportReference(typeof(Func<int, object, int, bool>).GetMethod("Invoke"));

        var guards = Interlocks.ToDictionary(name => name, name => Guard(methods.Single(method => NameOf(method) == name)));
        foreach (var guard in guards.Values) host.Methods.Add(guard);
        foreach (var method in methods.Where(method => !Interlocks.Contains(NameOf(method)))) Divert(method, guards);
        foreach (var (name, parameter, value) in Conditions) Force(methods.Single(method => NameOf(method) == name), parameter, value);
        using var image = new MemoryStream();
        module.Write(image);
        Image = image.ToArray();
    }

    public byte[] Image { get; }

    /// <summary>The place of each interlock in the source, by its number.</summary>
    public List<string> Sites { get; } = [];

    private static string NameOf(MethodReference method) => $"{method.DeclaringType.Name}.{method.Name}";

    /// <summary><c>static void Guard(receiver, arguments…, site) { if (!IsRemoved(site, receiver, first)) receiver.Interlock(arguments…); }</c></summary>
    private MethodDefinition Guard(MethodDefinition interlock)
    {
        var guard = new MethodDefinition(interlock.Name, MethodAttributes.Assembly | MethodAttributes.Static, _module.TypeSystem.Void);
        TypeReference[] types = [interlock.DeclaringType, .. interlock.Parameters.Select(p => p.ParameterType), _module.TypeSystem.Int32];
        foreach (var type in types) guard.Parameters.Add(new ParameterDefinition(type));
        var il = guard.Body.GetILProcessor();
        var end = il.Create(OpCodes.Ret);
        il.Emit(OpCodes.Ldsfld, _hook);
        foreach (var index in new[] { types.Length - 1, 0, 1 }) il.Emit(OpCodes.Ldarg, guard.Parameters[index]);
        il.Emit(OpCodes.Callvirt, _ask);
        il.Emit(OpCodes.Brtrue, end);
        foreach (var parameter in guard.Parameters.SkipLast(1)) il.Emit(OpCodes.Ldarg, parameter);
        il.Emit(OpCodes.Call, interlock);
        il.Append(end);
        return guard;
    }

    private void Divert(MethodDefinition method, Dictionary<string, MethodDefinition> guards)
    {
        var lines = method.DebugInformation.GetSequencePointMapping();
        SequencePoint? line = null;
        method.Body.SimplifyMacros();
        foreach (var instruction in method.Body.Instructions.ToList())
        {
            if (lines.TryGetValue(instruction, out var next) && !next.IsHidden) line = next;
            if (instruction.Operand is not MethodReference callee || !guards.TryGetValue(NameOf(callee), out var guard)) continue;

            // The call itself becomes the load, because a branch may lead to it.
            (instruction.OpCode, instruction.Operand) = (OpCodes.Ldc_I4, Sites.Count);
            method.Body.GetILProcessor().InsertAfter(instruction, Instruction.Create(OpCodes.Call, guard));
            Sites.Add($"{Path.GetFileName(line!.Document.Url)}:{line.StartLine}");
        }
    }

    private void Force(MethodDefinition method, string parameter, int value)
    {
        var first = method.Body.Instructions[0];
        Instruction[] prologue =
        [
            Instruction.Create(OpCodes.Ldsfld, _hook), Instruction.Create(OpCodes.Ldc_I4, Sites.Count), Instruction.Create(OpCodes.Ldnull),
            Instruction.Create(OpCodes.Ldc_I4_0), Instruction.Create(OpCodes.Callvirt, _ask), Instruction.Create(OpCodes.Brfalse, first),
            Instruction.Create(OpCodes.Ldc_I4, value), Instruction.Create(OpCodes.Starg, method.Parameters.Single(p => p.Name == parameter)),
        ];
        foreach (var instruction in prologue) method.Body.GetILProcessor().InsertBefore(first, instruction);
        Sites.Add($"{NameOf(method)} with {parameter} = {value}");
    }
}
