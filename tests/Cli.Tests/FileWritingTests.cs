using System.Diagnostics;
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

    [Theory]
    [InlineData("INT")]
    [InlineData("HUP")]
    public void A_signal_leaves_no_draft_behind(string signal)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It needs GNU env.");
        var (scenario, folder) = (_shop.Write("long.scenario", "machine hay-rake\nwait 600 min"), Directory.CreateDirectory(_shop.PathOf("out")));

        // A test started in the background would hand down its ignoring of these signals.
        using var run = Process.Start("env", ["--default-signal", "dotnet", typeof(CommandLine).Assembly.Location, "run", scenario, "--out", folder.FullName]);
        var hasBegun = SpinWait.SpinUntil(() => folder.GetFiles().Any(file => file.Exists && file.Length > 0), TimeSpan.FromMinutes(2));
        Process.Start("sh", ["-c", $"kill -s {signal} {run.Id}"]).Dispose();
        run.WaitForExit();
        Assert.True(hasBegun);
        Assert.Empty(folder.GetFiles());
    }

    [Fact]
    public void A_report_that_cannot_be_written_is_refused_by_name_before_the_work()
    {
        Directory.CreateDirectory(_shop.PathOf("index.html"));
        var outcome = Workshop.Run("demo", "--out", _shop.Folder);
        Assert.Equal((2, ""), (outcome.Code, outcome.Out));
        Assert.Contains("index.html: this is a folder", outcome.Error);
        Assert.Contains("the folder cannot be made", Workshop.Run("demo", "--out", Path.Combine(_shop.Write("file", ""), "below")).Error);
    }

    [Fact]
    public void An_error_that_cannot_be_printed_still_gives_its_exit_code() =>
        Assert.Equal(2, CommandLine.Run(["check", "nothing"], new Terminal(TextWriter.Null, new FullDisk())));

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

    private sealed class FullDisk : StringWriter
    {
        public override void WriteLine(string? value) => throw new IOException("No space left on device");
    }
}
