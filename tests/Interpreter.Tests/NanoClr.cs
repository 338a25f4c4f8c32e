using System.Diagnostics;
using System.Reflection;
using Mono.Cecil;
using Mono.Cecil.Cil;
using MethodAttributes = Mono.Cecil.MethodAttributes;
using TypeAttributes = Mono.Cecil.TypeAttributes;

namespace AttachmentController.Interpreter.Tests;

/// <summary>Runs the replay program and the device build of the firmware on nanoFramework's own interpreter.</summary>
internal static class NanoClr
{
    private const string Setting = "NANOCLR";
    private const string Tool = "nanoclr";

    /// <summary>The interpreter holds 64 assemblies.</summary>
    private const int MaxTapeParts = 56;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    /// <summary>The configured interpreter, or else the tool if it is installed. Skips the test where there is neither.</summary>
    public static string Require()
    {
        if (Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } configured) return configured;
        string? installed = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? Tool + ".exe" : Tool)).FirstOrDefault(File.Exists);
        Assert.SkipWhen(installed == null, $"No interpreter: run \"dotnet tool install -g {Tool}\", or set {Setting} to one.");
        return installed;
    }

    /// <summary>Returns what the interpreter printed.</summary>
    public static async Task<string[]> Run(string interpreter, IReadOnlyList<byte[]> tape)
    {
        Assert.True(tape.Count <= MaxTapeParts, $"The recording has {tape.Count} parts, and only {MaxTapeParts} can be loaded.");
        DirectoryInfo folder = Directory.CreateTempSubdirectory("nanoclr-");
        try
        {
            await Convert(tape, folder.FullName);
            string[] assemblies = [.. folder.GetFiles("*.pe").OrderBy(file => file.Name != "mscorlib.pe").Select(file => file.FullName)];
            string[] verb = Path.GetFileNameWithoutExtension(interpreter) == Tool ? ["run"] : [];
            return (await Execute(interpreter, [.. verb, "--assemblies", .. assemblies])).Split(['\r', '\n']);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static async Task Convert(IReadOnlyList<byte[]> tape, string folder)
    {
        foreach (string file in Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "device")))
        {
            File.Copy(file, Path.Combine(folder, Path.GetFileName(file)));
        }

        using (ModuleDefinition core = ModuleDefinition.ReadModule(Path.Combine(folder, "mscorlib.dll")))
        {
            for (int i = 0; i < tape.Count; i++) WritePart($"Part{i}", tape[i], core, folder);
        }

        string project = typeof(NanoClr).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "ProcessorProject").Value!;
        await Execute(
            "dotnet",
            ["msbuild", project, "-restore", "-t:ProcessAssemblies", $"-p:PeFolder={folder}/", "-nologo", "-v:q", "-nodeReuse:false"]);
    }

    private static void WritePart(string name, byte[] bytes, ModuleDefinition core, string folder)
    {
        using var assembly = AssemblyDefinition.CreateAssembly(new(name, new Version(1, 0, 0, 0)), name, ModuleKind.Dll);
        ModuleDefinition module = assembly.MainModule;
        module.AssemblyReferences.Add(AssemblyNameReference.Parse(core.Assembly.FullName));
        var text = new MethodDefinition("Text", MethodAttributes.Public, module.TypeSystem.String) { IsStatic = true, HasThis = false };
        text.Body.Instructions.Add(Instruction.Create(OpCodes.Ldstr, System.Convert.ToBase64String(bytes)));
        text.Body.Instructions.Add(Instruction.Create(OpCodes.Ret));
        module.Types.Add(new TypeDefinition("Tape", name, TypeAttributes.Public, module.TypeSystem.Object) { Methods = { text } });
        assembly.Write(Path.Combine(folder, name + ".dll"));
    }

    private static async Task<string> Execute(string program, string[] arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        using var limit = new CancellationTokenSource(Patience);
        using CancellationTokenRegistration stop = limit.Token.Register(() => process.Kill(entireProcessTree: true));
        string output = await process.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken);
        await process.WaitForExitAsync(TestContext.Current.CancellationToken);
        Assert.True(process.ExitCode == 0, $"{program} ended with {process.ExitCode}:\n{output[Math.Max(0, output.Length - 2000)..]}");
        return output;
    }
}
