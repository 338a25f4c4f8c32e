using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Control;
using AttachmentController.Plant.Ports;
using AttachmentController.Sizing;

namespace AttachmentController.Bench.Campaign;

/// <summary>
/// Copies a whole run in mid-scenario: plant, board, firmware and script, with the closures between them. Hundreds of failures can
/// then start from one moment without each replaying the way there. The copy must not be keyed by object identity anywhere.
/// </summary>
internal sealed class Twin
{
    private const BindingFlags Declared = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly Type[] NeverChanged =
    [
        typeof(string), typeof(MemberInfo), typeof(IEqualityComparer), typeof(IComparer), typeof(Exception),
        typeof(Definition), typeof(Entry), typeof(Design), typeof(Scenario), typeof(Line), typeof(SignalRange),
    ];

    private static readonly ConcurrentDictionary<Type, FieldInfo[]?> Layouts = new();

    // Room for a whole run, so that what a copy allocates follows the run's size and does not jump with a growing table.
    private readonly Dictionary<object, object> _copies = new(8000, ReferenceEqualityComparer.Instance);
    private readonly Stack<object> _unlinked = new(2000);

    public static ScenarioRun Of(ScenarioRun run)
    {
        var twin = new Twin();
        var copy = (ScenarioRun)twin.Copy(run)!;
        while (twin._unlinked.TryPop(out var next)) twin.Relink(next);
        return copy;
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = nameof(MemberwiseClone))]
    private static extern object ShallowCopy(object original);

    /// <summary>The fields that may lead to other objects, or null for a type whose objects are shared.</summary>
    private static FieldInfo[]? LayoutOf(Type type) => Layouts.GetOrAdd(type, static type =>
    {
        if (NeverChanged.Any(type.IsAssignableTo)) return null;
        var fields = new List<FieldInfo>();
        for (var owner = type; owner is not null; owner = owner.BaseType) fields.AddRange(owner.GetFields(Declared));
        return [.. fields.Where(field => LeadsOn(field.FieldType))];
    });

    private static bool LeadsOn(Type type) =>
        type.IsValueType ? !type.IsPrimitive && !type.IsEnum && LayoutOf(type)?.Length > 0 : !type.IsPointer && !NeverChanged.Any(type.IsAssignableTo);

    private object? Copy(object? original)
    {
        if (original is null || LayoutOf(original.GetType()) is null) return original;
        if (original is ValueType) return Relink(ShallowCopy(original));
        if (_copies.TryGetValue(original, out var copy)) return copy;
        if (original is Delegate bound) return _copies[original] = Delegate.Combine([.. bound.GetInvocationList().Select(Rebind)])!;
        _unlinked.Push(_copies[original] = copy = ShallowCopy(original));
        return copy;
    }

    private Delegate Rebind(Delegate single) => single.Target is null ? single : single.Method.CreateDelegate(single.GetType(), Copy(single.Target));

    private object Relink(object copy)
    {
        if (copy is not Array array)
        {
            foreach (var field in LayoutOf(copy.GetType())!) field.SetValue(copy, Copy(field.GetValue(copy)));
        }
        else if (LeadsOn(array.GetType().GetElementType()!))
        {
            for (var i = 0; i < array.Length; i++) array.SetValue(Copy(array.GetValue(i)), i);
        }

        return copy;
    }
}
