using System.Reflection;

namespace AttachmentController.Board.Tests.Documents;

internal static class Repository
{
    public static string PathOf(string name) =>
        Path.Combine(typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "RepositoryRoot").Value!, name);

    public static string Read(string name) => File.ReadAllText(PathOf(name)).ReplaceLineEndings("\n");
}
