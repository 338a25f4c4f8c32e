using AttachmentController.Board;
using AttachmentController.Firmware.Tests;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace AttachmentController.Hil.Tests;

/// <summary>Reads the device IL of both images.</summary>
public sealed class ImageTests : IDisposable
{
    private const string Prefix = "AttachmentController.";

    private readonly DefaultAssemblyResolver _resolver = new();

    public ImageTests()
    {
        foreach (var folder in _resolver.GetSearchDirectories()) _resolver.RemoveSearchDirectory(folder);
        _resolver.AddSearchDirectory(Path.Combine(AppContext.BaseDirectory, "device"));
    }

    private List<TypeDefinition> Bench => Image("Firmware.Bench");

    private List<TypeDefinition> Production => Image("Firmware.Binding");

    public void Dispose() => _resolver.Dispose();

    [Fact]
    public void The_bench_image_reaches_no_hardware_but_the_timer_and_one_serial_port()
    {
        Assert.Equal(["Configuration", "HighResTimer", "SerialPort"], HardwareUsedBy(Bench));
        Assert.Superset(new HashSet<string> { "GpioPin", "PwmChannel", "SpiDevice" }, HardwareUsedBy(Production).ToHashSet());
    }

    [Fact]
    public void The_bench_image_cannot_get_round_that_by_reflection_or_native_code()
    {
        Assert.DoesNotContain(Methods(Bench), method => method.IsInternalCall || method.IsPInvokeImpl);
        Assert.DoesNotContain(Methods(Bench).SelectMany(Il.Callees), callee =>
            callee.DeclaringType.Namespace == "System.Reflection" || callee.DeclaringType.FullName is "System.Type" or "System.AppDomain");
    }

    [Fact]
    public void The_only_pins_that_the_bench_image_opens_are_those_of_the_serial_line()
    {
        Assert.Equal(["Uart..ctor"], CallersOf(Bench, "Configuration.SetPinFunction"));
        var opening = Assert.Single(Methods(Bench).SelectMany(Il.Code), code => (code.Operand as MethodReference)?.Label() == "Uart..ctor");
        Assert.Equal([PinMap.SerialTx, PinMap.SerialRx], [(sbyte)opening.Previous.Previous.Operand, (int)(sbyte)opening.Previous.Operand]);
    }

    [Fact]
    public void The_bench_image_steps_the_same_control_assembly_as_the_production_image()
    {
        Assert.Equal(["BenchLoop.Step"], CallersOf(Bench, "Controller.Step"));
        Assert.Contains(Bench.Single(type => type.Name == "Controller"), Production);
    }

    [Fact]
    public void The_bench_image_uses_no_feature_that_fails_or_differs_on_the_device() =>
        Assert.Empty(Bench.Where(type => type.Namespace.EndsWith(".Bench", StringComparison.Ordinal)).SelectMany(LanguageRules.All));

    [Fact]
    public void The_production_image_steps_in_one_place_on_contacts_that_only_its_loop_has_read()
    {
        Assert.DoesNotContain(Production, type => type.FullName.Contains("Bench", StringComparison.Ordinal));
        Assert.DoesNotContain(Production.SelectMany(type => type.Fields), field => field.Name == nameof(MainLoop.StepElsewhere));
        Assert.Equal(["MainLoop.Control"], CallersOf(Production, "Controller.Step"));
        var writers =
            from method in Methods(Production)
            from code in method.Code()
            where code.OpCode.Code is Code.Stfld or Code.Ldflda && ((FieldReference)code.Operand).Label() is "Inputs.Contacts" or "Inputs.NowMs"
            select method.DeclaringType.Name;
        Assert.Equal(["MainLoop"], writers.Distinct());
    }

    private static IEnumerable<MethodDefinition> Methods(List<TypeDefinition> image) => image.SelectMany(type => type.Methods);

    private static string[] CallersOf(List<TypeDefinition> image, string label) =>
        [.. Methods(image).Where(method => method.Callees().Any(callee => callee.Label() == label)).Select(method => method.Label())];

    private static string[] HardwareUsedBy(List<TypeDefinition> image) =>
    [
        .. Methods(image).SelectMany(Il.Callees).Select(callee => callee.DeclaringType)
            .Where(type => !type.IsFromCoreLibrary() && !IsOurs(type)).Select(type => type.Name).Distinct().Order(StringComparer.Ordinal),
    ];

    private static bool IsOurs(TypeReference type) => type.FullName.StartsWith(Prefix, StringComparison.Ordinal) || type.FullName.StartsWith('<');

    /// <summary>The types of an entry point and of all that it refers to, without the declarations that stand in for the device packages.</summary>
    private List<TypeDefinition> Image(string project)
    {
        var module = _resolver.Resolve(new AssemblyNameReference(Prefix + project, new Version(1, 0, 0, 0))).MainModule;
        var below = module.AssemblyReferences.Where(reference => reference.Name != "mscorlib").SelectMany(reference => Image(reference.Name[Prefix.Length..]));
        return [.. module.GetTypes().Where(IsOurs).Concat(below).Distinct()];
    }
}
