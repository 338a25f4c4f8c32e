using System.Reflection;

namespace AttachmentController.Link.Tests;

internal static class Repository
{
    public static string PathOf(string relative) => Path.Combine(
        typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "RepositoryRoot").Value!, relative);
}
