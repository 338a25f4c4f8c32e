using Mono.Cecil;
using Mono.Cecil.Cil;

namespace AttachmentController.Firmware.Tests;

/// <summary>The questions about compiled code that several rules ask.</summary>
internal static class Il
{
    public static IList<Instruction> Code(this MethodDefinition method) => method.HasBody ? method.Body.Instructions : [];

    public static IEnumerable<MethodReference> Callees(this MethodDefinition method) =>
        method.Code().Select(instruction => instruction.Operand).OfType<MethodReference>();

    public static IEnumerable<TypeReference> Locals(this MethodDefinition method) =>
        method.HasBody ? method.Body.Variables.Select(local => local.VariableType) : [];

    public static string Label(this MemberReference member) => $"{member.DeclaringType.Name}.{member.Name}";

    public static bool IsFromCoreLibrary(this TypeReference type) => type.Scope.Name is "mscorlib" or "mscorlib.dll";

    public static bool IsEnum(this TypeReference type) => type is not TypeSpecification && type.Resolve() is { IsEnum: true };

    public static bool IsStruct(this TypeReference type) => type.IsValueType && !type.IsPrimitive && !type.IsEnum();

    /// <summary>The type itself, its base classes and its interfaces.</summary>
    public static IEnumerable<TypeDefinition> Ancestry(this TypeDefinition type) =>
        type.Interfaces.Select(implemented => implemented.InterfaceType).Append(type.BaseType).OfType<TypeReference>()
            .SelectMany(parent => Ancestry(parent.Resolve())).Prepend(type);

    public static bool HasShapeOf(this MethodDefinition a, MethodDefinition b) =>
        a.Name == b.Name
        && a.Parameters.Select(p => p.ParameterType.FullName).SequenceEqual(b.Parameters.Select(p => p.ParameterType.FullName));

    /// <summary>Every type in the method's signature, locals and operands, with the element types inside them.</summary>
    public static IEnumerable<TypeReference> TypesUsed(this MethodDefinition method) =>
        Signature(method).Concat(method.Locals()).Concat(method.Code().SelectMany(OperandTypes)).SelectMany(WithElements);

    public static IEnumerable<TypeReference> WithElements(TypeReference type) =>
        type is TypeSpecification outer ? WithElements(outer.ElementType).Prepend(type) : [type];

    private static IEnumerable<TypeReference> Signature(MethodReference method) =>
        method.Parameters.Select(parameter => parameter.ParameterType).Append(method.ReturnType);

    private static IEnumerable<TypeReference> OperandTypes(Instruction instruction) => instruction.Operand switch
    {
        TypeReference type => [type],
        FieldReference field => [field.DeclaringType, field.FieldType],
        MethodReference method => Signature(method).Append(method.DeclaringType),
        _ => [],
    };
}
