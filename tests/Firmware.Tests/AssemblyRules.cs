using System.Text;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace AttachmentController.Firmware.Tests;

/// <summary>What a device assembly may refer to, and how much it can hold.</summary>
internal static class AssemblyRules
{
    /// <summary>Code and strings are each addressed with 16 bits.</summary>
    public const int MaxCodeBytes = ushort.MaxValue;

    /// <summary>The top of the strings' range names the interpreter's built-in strings instead.</summary>
    public const int MaxStringBytes = 63 * 1024;

    private const string CoreLibrary = "mscorlib, Version=1.17.11.0, Culture=neutral, PublicKeyToken=c07d481e9758c731";

    /// <summary>Each may refer only to those before it.</summary>
    private static readonly string[] Layers = [.. new[] { "Sizing", "Control", "Board" }.Select(name => DeviceBuild.Prefix + name)];

    public static IEnumerable<string> References(ModuleDefinition module)
    {
        string name = module.Assembly.Name.Name;
        if (!Layers.Contains(name)) return [$"{name} has no place in {nameof(AssemblyRules)}.{nameof(Layers)}"];
        return module.AssemblyReferences
            .Where(reference => reference.FullName != CoreLibrary && !Layers.TakeWhile(layer => layer != name).Contains(reference.Name))
            .Select(reference => $"{name} refers to {reference.FullName}");
    }

    public static IEnumerable<string> Size(ModuleDefinition module)
    {
        int code = CodeBytes(module), strings = StringBytes(module);
        if (code > MaxCodeBytes) yield return $"{module.Name} has {code} bytes of code, more than {MaxCodeBytes}";
        if (strings > MaxStringBytes) yield return $"{module.Name} has {strings} bytes of strings, more than {MaxStringBytes}";
    }

    /// <summary>The size in the device format, which has 16-bit tokens and branches, and exception handlers after the code.</summary>
    public static int CodeBytes(ModuleDefinition module) =>
        module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody).Select(method => method.Body)
            .Sum(body => body.Instructions.Sum(DeviceBytes) + (body.HasExceptionHandlers ? 12 * body.ExceptionHandlers.Count + 1 : 0));

    /// <summary>An upper bound: every name and literal once, with its terminator, though the interpreter has some built in.</summary>
    public static int StringBytes(ModuleDefinition module)
    {
        TypeDefinition[] types = [.. module.GetTypes()];
        MethodDefinition[] methods = [.. types.SelectMany(type => type.Methods)];
        string[] strings =
        [
            module.Assembly.Name.Name,
            .. module.AssemblyReferences.Select(reference => reference.Name),
            .. module.GetTypeReferences().Concat(types).SelectMany(type => new[] { type.Namespace, type.Name }),
            .. module.GetMemberReferences().Concat(methods).Select(member => member.Name),
            .. types.SelectMany(type => type.Fields).Where(field => !field.HasConstant).Select(field => field.Name),
            .. methods.SelectMany(Il.Code).Select(instruction => instruction.Operand).OfType<string>(),
        ];
        return strings.Distinct().Sum(text => Encoding.UTF8.GetByteCount(text) + 1);
    }

    private static int DeviceBytes(Instruction instruction) => instruction.OpCode.OperandType switch
    {
        OperandType.InlineSwitch => 2 + 2 * ((Instruction[])instruction.Operand).Length,
        OperandType.InlineString or OperandType.InlineMethod or OperandType.InlineField or OperandType.InlineType
            or OperandType.InlineBrTarget => instruction.GetSize() - 2,
        _ => instruction.GetSize(),
    };
}
