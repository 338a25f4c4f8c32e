using Mono.Cecil;
using Mono.Cecil.Cil;

namespace AttachmentController.Firmware.Tests;

/// <summary>Which methods a method can end up running, whatever the objects and delegates it is handed.</summary>
internal sealed class CallGraph(IEnumerable<ModuleDefinition> modules)
{
    private readonly TypeDefinition[] _types = [.. modules.SelectMany(module => module.GetTypes())];
    private readonly Dictionary<MethodDefinition, MethodDefinition[]> _targets = [];

    /// <summary>Each method outside the core library that the root can reach, with the shortest chain of calls to it.</summary>
    public Dictionary<MethodDefinition, string> From(MethodDefinition root, params string[] notEntered)
    {
        var chains = new Dictionary<MethodDefinition, string> { [root] = root.Label() };
        var waiting = new Queue<MethodDefinition>([root]);
        while (waiting.TryDequeue(out MethodDefinition? caller))
        {
            foreach (MethodDefinition target in caller.Callees().SelectMany(Targets).Where(t => !t.DeclaringType.IsFromCoreLibrary()))
            {
                if (notEntered.Contains(target.Label())) continue;
                if (chains.TryAdd(target, $"{chains[caller]} > {target.Label()}")) waiting.Enqueue(target);
            }
        }

        return chains;
    }

    public static bool IsDelegateCall(MethodReference method) =>
        method.Name == "Invoke" && method.DeclaringType.Resolve().BaseType?.FullName == "System.MulticastDelegate";

    private MethodDefinition[] Targets(MethodReference callee)
    {
        // The accessors of a multi-dimensional array have no definition.
        if (callee.Resolve() is not { } method) return [];
        if (_targets.TryGetValue(method, out MethodDefinition[]? known)) return known;

        // A delegate may be made from its own type's Invoke, so the search must find an answer here while it runs.
        _targets[method] = [];
        return _targets[method] = IsDelegateCall(method) ? [.. BoundTo(method.DeclaringType).SelectMany(Targets)]
            : method.IsVirtual ? [method, .. Overrides(method)]
            : [method];
    }

    private IEnumerable<MethodReference> BoundTo(TypeDefinition delegateType) =>
        from instruction in _types.SelectMany(type => type.Methods).SelectMany(Il.Code)
        where instruction.OpCode.Code is Code.Ldftn or Code.Ldvirtftn
        where instruction.Next.Operand is MethodReference constructor && constructor.DeclaringType.Resolve() == delegateType
        select (MethodReference)instruction.Operand;

    /// <summary>Looks in base classes too: a class can implement an interface with a method that it inherits.</summary>
    private IEnumerable<MethodDefinition> Overrides(MethodDefinition method) =>
        from type in _types
        where type.Ancestry().Contains(method.DeclaringType)
        from owner in type.Ancestry()
        where method.DeclaringType.IsInterface || owner.Ancestry().Contains(method.DeclaringType)
        from candidate in owner.Methods
        where candidate.IsVirtual && (candidate.HasShapeOf(method) || candidate.Overrides.Any(named => named.Resolve() == method))
        select candidate;
}
