using AttachmentController.Files;

namespace AttachmentController.Cli.Tests;

public sealed class FileWritingTests : IDisposable
{
    private readonly Workshop _shop = new();

    public void Dispose() => _shop.Dispose();

    [Fact]
    public void A_write_that_is_broken_off_leaves_the_old_file_and_nothing_else()
    {
        var path = _shop.Write("report.html", "old");
        using (var file = new AtomicFile(path)) file.Stream.Write("half of the n"u8);
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(_shop.Folder))));
    }

    [Fact]
    public void Text_that_looks_like_a_formula_stays_text_and_a_negative_number_stays_a_number()
    {
        using (var csv = new CsvFile(_shop.PathOf("a.csv"), CsvDialect.Hr, ["=1+1", "a;b", "x"]))
        {
            csv.Text("@SUM(A1)");
            csv.Text("-red 3");
            csv.Number(-1.5);
            csv.EndRow();
            csv.Commit();
        }

        Assert.Equal(["'=1+1;\"a;b\";x", "'@SUM(A1);'-red 3;-1,5"], File.ReadAllLines(_shop.PathOf("a.csv")));
    }
}
