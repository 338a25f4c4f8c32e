using System.Text.RegularExpressions;

namespace AttachmentController.Board.Tests.Documents;

public sealed partial class LinkTests
{
    private static readonly string[] Generated = ["bin", "obj", "artifacts", "out"];

    [Fact]
    public void Every_relative_link_and_image_leads_to_a_file_and_its_heading()
    {
        var links = Pages(Repository.PathOf(".")).SelectMany(page => Link().Matches(Prose(page)).Select(link => (Page: page, Target: link.Groups[1].Value))).ToList();
        Assert.NotEmpty(links);
        var broken = links.Where(link => !link.Target.Contains(':') && !Resolves(link.Page, link.Target)).ToList();
        Assert.True(broken.Count == 0, string.Join('\n', broken.Select(link => $"{link.Page}: {link.Target}")));
    }

    private static IEnumerable<string> Pages(string folder) => Directory.GetFiles(folder, "*.md").Concat(
        Directory.GetDirectories(folder).Where(inner => Path.GetFileName(inner) is [not '.', ..] name && !Generated.Contains(name)).SelectMany(Pages));

    private static bool Resolves(string page, string target)
    {
        var parts = Uri.UnescapeDataString(target).Split('#', 2);
        var path = parts[0] == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, parts[0]);
        return parts is [_, var anchor] ? File.Exists(path) && Anchors(path).Contains(anchor) : Path.Exists(path);
    }

    /// <summary>As GitHub makes them from the headings.</summary>
    private static IEnumerable<string> Anchors(string page) => Heading().Matches(Prose(page))
        .Select(heading => Punctuation().Replace(Link().Replace(heading.Groups[1].Value, ""), "").ToLowerInvariant().Replace(' ', '-'));

    private static string Prose(string page) => CodeBlock().Replace(File.ReadAllText(page).ReplaceLineEndings("\n"), "");

    [GeneratedRegex(@"\]\(([^)\s]+)[^)]*\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.+)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();

    [GeneratedRegex("```.*?```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();
}
