using Mono.Cecil;
using Mono.Cecil.Cil;

namespace AttachmentController.Firmware.Tests;

/// <summary>C# that compiles and passes on the desktop, but fails or differs on nanoFramework. Each rule lists a type's offences.</summary>
internal static class LanguageRules
{
    /// <summary>The device format keeps these counts in one byte, and the metadata processor cuts them short in silence.</summary>
    private const int MaxCount = byte.MaxValue;

    public static IEnumerable<string> All(TypeDefinition type) => [.. ForBinding(type), .. StructArguments(type)];

    /// <summary>The device packages take structs, so the binding has to pass them.</summary>
    public static IEnumerable<string> ForBinding(TypeDefinition type) =>
    [
        .. Generics(type), .. StaticInitialisers(type), .. EnumText(type),
        .. MultiDimensionalArrays(type), .. LongSwitches(type), .. TooManyMembers(type), .. HiddenVirtuals(type),
    ];

    public static IEnumerable<string> Generics(TypeDefinition type) =>
        Users(type, used => used.IsGenericInstance || used.IsGenericParameter || used.HasGenericParameters)
            .Concat(type.Methods.Where(m => m.HasGenericParameters || m.Callees().Any(c => c.IsGenericInstance)).Select(Il.Label))
            .Distinct().Select(user => $"{user} uses generics");

    public static IEnumerable<string> MultiDimensionalArrays(TypeDefinition type) =>
        Users(type, used => used is ArrayType { Rank: > 1 }).Select(user => $"{user} uses a multi-dimensional array");

    /// <summary>The interpreter clones a struct on the heap to pass it, though not the handles behind typeof and array literals.</summary>
    public static IEnumerable<string> StructArguments(TypeDefinition type) =>
        from method in type.Methods
        from signature in method.Callees().Prepend(method)
        from parameter in signature.Parameters
        where parameter.ParameterType.IsStruct()
        where parameter.ParameterType.FullName is not ("System.RuntimeTypeHandle" or "System.RuntimeFieldHandle")
        select $"{method.Label()} passes the struct {parameter.ParameterType.Name}";

    /// <summary>
    /// The interpreter runs an assembly's static initialisers in table order, so another class may not be ready.
    /// The core library is ready, and so are the constant data that the compiler keeps for array literals.
    /// </summary>
    public static IEnumerable<string> StaticInitialisers(TypeDefinition type)
    {
        var reached = type.Methods.Where(method => method.IsConstructor && method.IsStatic).ToList();
        for (int i = 0; i < reached.Count; i++)
        {
            foreach (MemberReference member in reached[i].Code().Select(instruction => instruction.Operand).OfType<MemberReference>())
            {
                if (member is TypeReference || member.DeclaringType.IsFromCoreLibrary()) continue;
                if (member.DeclaringType.Name == "<PrivateImplementationDetails>") continue;
                if (member.DeclaringType != type) yield return $"{type.Name}'s static initialiser touches {member.Label()}";
                else if (member is MethodDefinition own && !reached.Contains(own)) reached.Add(own);
            }
        }
    }

    /// <summary>An enum prints as its number on the device. Once boxed it can be printed anywhere, so the boxing is refused.</summary>
    public static IEnumerable<string> EnumText(TypeDefinition type) =>
        from method in type.Methods
        from instruction in method.Code()
        where instruction.OpCode.Code is Code.Box or Code.Constrained && ((TypeReference)instruction.Operand).IsEnum()
        select $"{method.Label()} prints or boxes the enum {((TypeReference)instruction.Operand).Name}";

    public static IEnumerable<string> LongSwitches(TypeDefinition type) =>
        from method in type.Methods
        where method.Code().Any(instruction => instruction.Operand is Instruction[] { Length: > MaxCount })
        select $"{method.Label()} has a switch of more than {MaxCount} cases";

    public static IEnumerable<string> TooManyMembers(TypeDefinition type) =>
        type.Fields.Where(field => !field.HasConstant).Select(field => field.IsStatic ? "static fields" : "instance fields")
            .Concat(type.Methods.Select(m => m.IsStatic ? "static methods" : m.IsVirtual ? "virtual methods" : "instance methods"))
            .CountBy(kind => kind)
            .Where(count => count.Value > MaxCount)
            .Select(count => $"{type.Name} has {count.Value} {count.Key}, more than {MaxCount}");

    /// <summary>The interpreter dispatches by name and signature, so a method declared <c>new</c> acts as an override.</summary>
    public static IEnumerable<string> HiddenVirtuals(TypeDefinition type) =>
        from method in type.Methods
        where !method.IsStatic && (!method.IsVirtual || method.IsNewSlot)
        from hidden in type.Ancestry().Skip(1).Where(parent => !parent.IsInterface).SelectMany(parent => parent.Methods)
        where hidden.IsVirtual && hidden.HasShapeOf(method)
        select $"{method.Label()} hides {hidden.Label()}";

    private static IEnumerable<string> Users(TypeDefinition type, Func<TypeReference, bool> offends)
    {
        IEnumerable<TypeReference> declared = type.Interfaces.Select(i => i.InterfaceType).Append(type).Append(type.BaseType ?? type);
        return declared.Where(offends).Take(1).Select(_ => type.Name)
            .Concat(type.Fields.Where(field => Il.WithElements(field.FieldType).Any(offends)).Select(Il.Label))
            .Concat(type.Methods.Where(method => method.TypesUsed().Any(offends)).Select(Il.Label));
    }
}
