using System.Runtime.CompilerServices;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace AttachmentController.Benchmarks.CycleCost;

/// <summary>Rewrites a device assembly so that it runs on the desktop and reports each block that it executes to the meter.</summary>
internal sealed class Instrumenter(string deviceFolder)
{
    private const string BusNamespace = "AttachmentController.Board.Bus";

    /// <summary>Indexed by the number that the rewritten code reports.</summary>
    public List<Block> Blocks { get; } = [];

    public byte[] Rewrite(string path)
    {
        using var resolver = new DefaultAssemblyResolver();
        resolver.RemoveSearchDirectory(".");
        resolver.AddSearchDirectory(deviceFolder);
        using ModuleDefinition module = ModuleDefinition.ReadModule(path, new ReaderParameters { AssemblyResolver = resolver });
        foreach (MethodDefinition method in module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody))
        {
            Rewrite(method);
        }

        // Only the desktop build shows its internals to the bench and the link's client.
        foreach (string name in (string[])["AttachmentController.Bench", "AttachmentController.Link"])
        {
            var friend = new CustomAttribute(module.ImportReference(typeof(InternalsVisibleToAttribute).GetConstructor([typeof(string)])));
            friend.ConstructorArguments.Add(new CustomAttributeArgument(module.TypeSystem.String, name));
            module.Assembly.CustomAttributes.Add(friend);
        }

        // The desktop has an mscorlib too, which forwards to its own types.
        AssemblyNameReference core = module.AssemblyReferences.Single(reference => reference.Name == "mscorlib");
        core.Version = new Version(4, 0, 0, 0);
        core.PublicKeyToken = Convert.FromHexString("b77a5c561934e089");
        using var rewritten = new MemoryStream();
        module.Write(rewritten);
        return rewritten.ToArray();
    }

    private void Rewrite(MethodDefinition method)
    {
        MethodBody body = method.Body;
        body.SimplifyMacros();
        List<Instruction[]> blocks = Split(body);
        Stretch? stretch = StretchOf(method);
        bool isTimed = stretch is not (null or Stretch.Start);
        string name = $"{method.DeclaringType.Name}.{method.Name}";
        int structLocals = body.Variables.Count(local => IsStruct(local.VariableType));
        foreach (Instruction[] block in blocks)
        {
            bool isEntry = block == blocks[0];
            var cost = new Cost(
                block.Length, block.Count(IsCall), block.Count(IsDriverCall), block.Count(Allocates) + (isEntry ? structLocals : 0));
            if (isTimed && block[^1].OpCode == OpCodes.Ret) Precede(body, block[^1], nameof(Meter.End), (int)stretch!);
            Precede(body, block[0], nameof(Meter.Hit), Blocks.Count);
            Blocks.Add(new Block(name, cost, isEntry));
        }

        if (stretch == null) return;

        // Before the first instruction, not in its place: a loop may jump back to that one.
        body.Instructions.Insert(0, Instruction.Create(OpCodes.Ldc_I4, (int)stretch));
        body.Instructions.Insert(1, MeterCall(body, nameof(Meter.Begin)));
    }

    private static Stretch? StretchOf(MethodDefinition method) => (method.DeclaringType.Name, method.Name) switch
    {
        ("Controller", "Step") => Stretch.Step,
        ("MainLoop", "Pass") => Stretch.Pass,
        ("Services", ".ctor" or "Commit") => Stretch.Start,
        (_, "Calculate") when method.DeclaringType.BaseType.Name == "Profile" => Stretch.Check,
        _ => null,
    };

    private static List<Instruction[]> Split(MethodBody body)
    {
        HashSet<Instruction?> leaders = [.. body.ExceptionHandlers.SelectMany(h => new[] { h.TryStart, h.HandlerStart, h.FilterStart })];
        foreach (Instruction instruction in body.Instructions)
        {
            if (instruction.Operand is Instruction target) leaders.Add(target);
            if (instruction.Operand is Instruction[] targets) leaders.UnionWith(targets);
            if (instruction.OpCode.FlowControl is FlowControl.Branch or FlowControl.Cond_Branch or FlowControl.Return or FlowControl.Throw)
            {
                leaders.Add(instruction.Next);
            }
        }

        var blocks = new List<List<Instruction>>();
        foreach (Instruction instruction in body.Instructions)
        {
            if (blocks.Count == 0 || leaders.Contains(instruction)) blocks.Add([]);
            blocks[^1].Add(instruction);
        }

        return [.. blocks.Select(block => block.ToArray())];
    }

    /// <summary>The call takes the instruction's place, so that jumps and handlers that name the instruction reach the call.</summary>
    private static void Precede(MethodBody body, Instruction instruction, string meterMethod, int argument)
    {
        Instruction moved = Instruction.Create(OpCodes.Nop);
        (moved.OpCode, moved.Operand) = (instruction.OpCode, instruction.Operand);
        (instruction.OpCode, instruction.Operand) = (OpCodes.Ldc_I4, argument);
        ILProcessor il = body.GetILProcessor();
        il.InsertAfter(instruction, moved);
        il.InsertAfter(instruction, MeterCall(body, meterMethod));
    }

    private static Instruction MeterCall(MethodBody body, string name) =>
        Instruction.Create(OpCodes.Call, body.Method.Module.ImportReference(typeof(Meter).GetMethod(name)));

    private static bool IsCall(Instruction instruction) => instruction.OpCode.FlowControl == FlowControl.Call;

    /// <summary>The clock is one native call with no driver or struct behind it, and costs a twentieth as much.</summary>
    private static bool IsDriverCall(Instruction instruction) =>
        instruction.Operand is MethodReference { DeclaringType: { Namespace: BusNamespace, Name: not "IClock" } owner }
        && owner.Resolve().IsInterface;

    /// <summary>The core library's code is not counted, so a string or an array that comes out of it stands for its allocation.</summary>
    private static bool Allocates(Instruction instruction) =>
        instruction.OpCode.Code is Code.Newobj or Code.Newarr or Code.Box
        || (instruction.Operand is MethodReference { DeclaringType.Scope.Name: "mscorlib", ReturnType: var result }
            && result.MetadataType is MetadataType.String or MetadataType.Array);

    private static bool IsStruct(TypeReference type) => type.IsValueType && !type.IsPrimitive && !type.Resolve().IsEnum;
}
