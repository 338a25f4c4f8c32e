using AttachmentController.Bench.Profiles;
using AttachmentController.Board.Link;

namespace AttachmentController.Link.Tests;

public sealed class MapTests
{
    private static IEnumerable<(string Path, string Text)> Pages
    {
        get
        {
            var main = Repository.PathOf("docs/modbus.md");
            var prose = File.ReadAllText(main).ReplaceLineEndings("\n").Split(MapPages.Marker)[0];
            return BuiltIn.Definitions.Select(definition => (Repository.PathOf($"docs/modbus/{definition.Name}.md"), MapPages.Attachment(definition)))
                .Prepend((main, prose + MapPages.Registers()));
        }
    }

    [Fact(Explicit = true)]
    public void Rewrite_the_generated_pages()
    {
        foreach (var (path, text) in Pages) File.WriteAllText(path, text);
        The_generated_pages_are_current();
    }

    [Fact]
    public void The_generated_pages_are_current() => Assert.All(Pages, page => Assert.True(
        File.Exists(page.Path) && File.ReadAllText(page.Path).ReplaceLineEndings("\n") == page.Text, $"{page.Path} is stale. Run: {MapPages.Command}"));

    [Fact]
    public void The_server_answers_and_takes_writes_exactly_where_the_page_says()
    {
        var desk = new Desk();
        for (var address = 0; address < RegisterMap.Memory + 100; address++)
        {
            var row = MapPages.Rows.SingleOrDefault(row => address >= row.Address && address < row.Address + row.Count);
            var isReserved = address is > RegisterMap.CheckCount and < RegisterMap.Limits;
            Assert.Equal(row.Count > 0 || isReserved, desk.Ask(Request.Read(address, 1)).Refusal == Refusal.None);
            Assert.Equal(row.IsWritable, desk.Ask(Request.Write(address, 0)).Refusal != Refusal.IllegalAddress);
        }
    }
}
