using System.Reflection;
using System.Runtime.Loader;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace AttachmentController.Sizing.Tests;

/// <summary>
/// A copy of the calculation core that counts its IL instructions and, like the device, throws when a double is divided by zero.
/// It also throws where a cast to an integer would wrap. The copy has the desktop's report text, so its count is an upper bound.
/// </summary>
public static class InstrumentedSizing
{
    private static readonly Assembly Copy = Load();

    [ThreadStatic]
    private static long _instructions;

    /// <summary>Builds the same profile in the copy, runs its start-up check and returns the instructions that both took.</summary>
    public static long Calculate(Profile profile)
    {
        _instructions = 0;
        dynamic twin = Activator.CreateInstance(Copy.GetType(profile.GetType().FullName!)!)!;
        foreach (Parameter parameter in profile.Parameters()) twin.ById(parameter.Id).TrySet(parameter.Raw);
        twin.Calculate();
        return _instructions;
    }

    public static void Count(int instructions) => _instructions += instructions;

    public static void Divisor(double value)
    {
        if (value == 0) throw new DivideByZeroException();
    }

    public static void Narrowed(double value)
    {
        if (!(Math.Abs(value) <= int.MaxValue)) throw new OverflowException();
    }

    private static Assembly Load()
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(typeof(Profile).Assembly.Location);
        foreach (MethodDefinition method in module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody))
        {
            Instrument(method.Body, name => module.ImportReference(typeof(InstrumentedSizing).GetMethod(name)));
        }

        using var image = new MemoryStream();
        module.Write(image);
        image.Position = 0;
        return new AssemblyLoadContext(nameof(InstrumentedSizing)).LoadFromStream(image);
    }

    private static void Instrument(Mono.Cecil.Cil.MethodBody body, Func<string, MethodReference> hook)
    {
        body.SimplifyMacros();
        ILProcessor il = body.GetILProcessor();
        int run = 0;
        foreach (Instruction instruction in body.Instructions.ToArray())
        {
            run++;
            if (instruction.OpCode.Code is Code.Div or Code.Rem or Code.Conv_I4)
            {
                string guard = instruction.OpCode.Code == Code.Conv_I4 ? nameof(Narrowed) : nameof(Divisor);
                Precede(il, instruction, il.Create(OpCodes.Dup), il.Create(OpCodes.Conv_R8), il.Create(OpCodes.Call, hook(guard)));
            }
            else if (instruction.OpCode.FlowControl is FlowControl.Branch or FlowControl.Cond_Branch or FlowControl.Return)
            {
                Precede(il, instruction, il.Create(OpCodes.Ldc_I4, run), il.Create(OpCodes.Call, hook(nameof(Count))));
                run = 0;
            }
        }
    }

    /// <summary>The instruction itself becomes the first of the new ones, so that branches to it run them too.</summary>
    private static void Precede(ILProcessor il, Instruction instruction, params Instruction[] added)
    {
        Instruction moved = il.Create(OpCodes.Nop);
        (moved.OpCode, moved.Operand) = (instruction.OpCode, instruction.Operand);
        (instruction.OpCode, instruction.Operand) = (added[0].OpCode, added[0].Operand);
        il.InsertAfter(instruction, moved);
        foreach (Instruction next in added.Skip(1)) il.InsertBefore(moved, next);
    }
}
