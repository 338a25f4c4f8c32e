using Mono.Cecil;

namespace AttachmentController.Firmware.Tests;

/// <summary>The assemblies as built for the device, resolved against each other and never against the desktop's libraries.</summary>
internal sealed class DeviceBuild : IAssemblyResolver
{
    public const string Prefix = "AttachmentController.";
    private const string SamplesName = Prefix + "Firmware.Samples";
    private const string BindingName = Prefix + "Firmware.Binding";

    private readonly Dictionary<string, AssemblyDefinition> _byName;

    public DeviceBuild()
    {
        var reading = new ReaderParameters { AssemblyResolver = this, InMemory = true };
        _byName = Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "device"), "*.dll")
            .Select(path => AssemblyDefinition.ReadAssembly(path, reading))
            .ToDictionary(assembly => assembly.Name.Name);
    }

    public IEnumerable<ModuleDefinition> Firmware =>
        _byName.Where(pair => pair.Key is not ("mscorlib" or SamplesName or BindingName)).Select(pair => pair.Value.MainModule);

    public ModuleDefinition Samples => _byName[SamplesName].MainModule;

    /// <summary>The types of firmware/Esp32, without the declarations that they were compiled against.</summary>
    public IEnumerable<TypeDefinition> Binding => _byName[BindingName].MainModule.Types.Where(type => type.Namespace == Prefix + "Esp32");

    public ModuleDefinition Module(string project) => _byName[Prefix + project].MainModule;

    public TypeDefinition Sample(string name) => Samples.Types.Single(type => type.Name == name);

    public AssemblyDefinition Resolve(AssemblyNameReference name) =>
        _byName.GetValueOrDefault(name.Name) ?? throw new AssemblyResolutionException(name);

    public AssemblyDefinition Resolve(AssemblyNameReference name, ReaderParameters parameters) => Resolve(name);

    public void Dispose()
    {
        foreach (AssemblyDefinition assembly in _byName.Values) assembly.Dispose();
    }
}
