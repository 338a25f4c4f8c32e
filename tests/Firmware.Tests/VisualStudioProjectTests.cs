using System.Reflection;
using System.Xml.Linq;

namespace AttachmentController.Firmware.Tests;

/// <summary>Keeps the .nfproj, which no build here opens, in step with the image's project.</summary>
public sealed class VisualStudioProjectTests
{
    private const string Project = "firmware/VisualStudio/Controller.nfproj";
    private const string Versions = "Directory.Packages.props";

    private static readonly string Root = typeof(VisualStudioProjectTests).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(entry => entry.Key == "RepositoryRoot").Value!;

    [Fact]
    public void It_restores_the_packages_of_the_image() =>
        Assert.Equal(
            Packages().Select(package => $"{package.Id} {package.Version}").Order(),
            Elements("firmware/VisualStudio/packages.config", "package").Select(e => $"{Value(e, "id")} {Value(e, "version")}").Order());

    [Fact]
    public void It_refers_to_every_package_and_every_firmware_library()
    {
        using var build = new DeviceBuild();
        IEnumerable<string> expected = Packages()
            .Select(package => $@"packages\{package.Id}.{package.Version}\lib\{package.Assembly}.dll")
            .Concat(build.Firmware.Select(module => $@"..\..\artifacts\firmware\controller\{module.Name}"));
        Assert.Equal(expected.Order(), Elements(Project, "HintPath").Select(path => path.Value).Order());
    }

    [Fact]
    public void It_compiles_the_whole_binding()
    {
        Assert.Equal(@"..\Esp32\*.cs", Value(Assert.Single(Elements(Project, "Compile")), "Include"));

        // That pattern, and the one in Firmware.Binding, would miss a file in a folder.
        IEnumerable<string> folders = Directory.GetDirectories(Path.Combine(Root, "firmware", "Esp32")).Select(Path.GetFileName)!;
        Assert.Empty(folders.Except(["Build", "bin", "obj"]));
    }

    private static IEnumerable<(string Id, string Version, string Assembly)> Packages() =>
        Elements(Versions, "DevicePackage").Select(e => (Value(e, "Include"), Value(e, "Version"), Value(e, "Assembly")))
            .Append(("nanoFramework.CoreLibrary", Elements(Versions, "NanoCoreLibraryVersion").Single().Value, "mscorlib"));

    private static IEnumerable<XElement> Elements(string file, string name) =>
        XDocument.Load(Path.Combine(Root, file)).Descendants().Where(element => element.Name.LocalName == name);

    private static string Value(XElement element, string attribute) => element.Attribute(attribute)!.Value;
}
