using System.Text.RegularExpressions;
using AttachmentController.Control;
using AttachmentController.Link;
using AttachmentController.Panel.Words;

namespace AttachmentController.Panel.Tests;

public sealed partial class ModelTests
{
    [Fact]
    public void Each_of_the_panels_own_texts_is_in_every_language_with_the_same_blanks()
    {
        static string[] Shapes(Language language) => [.. language.Texts
            .Where(text => text.Key.File == "panel" && !text.Key.Key.StartsWith("unit.", StringComparison.Ordinal))
            .Select(text => $"{text.Key.Key} {string.Concat(Blank().Matches(text.Value).Select(blank => blank.Value).Order())}")
            .Order()];

        Assert.All(Language.All, language => Assert.Equal(Shapes(Language.English), Shapes(language)));
        Assert.All(Enum.GetNames<LinkError>(), error => Assert.NotEmpty(Language.English[$"error.{error}"]));
    }

    [Fact]
    public void Numbers_follow_the_language()
    {
        Assert.Equal("−1,50\u00A0o/min", Language.ByCode("hr").Number(-1.5, "rpm", 2).ToString());
        Assert.Equal("0.0°", Language.English.Number(-0.01, "°", 1).ToString());
        Assert.Equal("–", Language.English.Number(double.NaN, "bar").ToString());
    }

    [Fact]
    public void Preferences_of_format_1_are_read_and_a_damaged_file_gives_the_defaults()
    {
        string fixture = Path.Combine(AppContext.BaseDirectory, "fixtures", "panel-1.json");
        string file = Path.GetTempFileName();
        Assert.Equal(new Preferences("hr", true), Preferences.Load(fixture));
        Assert.True(new Preferences("hr", true).TrySave(file));
        Assert.Equal(File.ReadAllText(fixture).Trim(), File.ReadAllText(file));

        foreach (string damaged in new[] { "", "{\"language\":", "null", "{\"language\":\"hr\",\"format\":2}" })
        {
            File.WriteAllText(file, damaged);
            Assert.Equal(new Preferences(), Preferences.Load(file));
        }

        Assert.False(new Preferences().TrySave(Path.Combine(file, "inside-a-file.json")));
        File.Delete(file);
        Assert.Equal(new Preferences(), Preferences.Load(file));
    }

    [Fact]
    public void A_trend_has_a_gap_where_nothing_was_reported()
    {
        ValueEntry reading = Catalogue.ById(2)!.Readings[0]!;
        var trends = new Trends();
        for (int ms = 0; ms < Trends.Slots * Trends.SlotMs; ms += 50) trends.Record(ms, [7]);
        trends.Record(Trends.Slots * Trends.SlotMs, null);
        trends.Record((Trends.Slots + 2) * Trends.SlotMs, [9]);

        Assert.Equal([9, double.NaN, double.NaN, 7], Enumerable.Range(0, 4).Select(age => trends.At(reading, age)));
    }

    [Fact]
    public void A_log_is_copied_newest_first_then_whole_then_by_its_news()
    {
        int count = 40;
        List<int> asked = [];
        var copy = new LogCopy<int>(after =>
        {
            asked.Add(after);
            return asked.Count == 2
                ? Task.FromException<IReadOnlyList<int>>(new LinkException(LinkError.NoAnswer, ""))
                : Task.FromResult<IReadOnlyList<int>>([.. Enumerable.Range(after + 1, count - after)]);
        });
        for (int tick = 0; tick < 10; tick++)
        {
            if (tick == 6) count++;
            copy.Follow(count, number => number);
        }

        Assert.Equal([28, 0, 0, 40], asked);
        Assert.Equal(Enumerable.Range(1, 41).Reverse(), copy.Entries);
        Assert.True(copy.IsComplete);
    }

    [Fact]
    public void Without_a_display_it_says_so()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Other systems always have one.");
        string? display = Environment.GetEnvironmentVariable("DISPLAY");
        Environment.SetEnvironmentVariable("DISPLAY", null);
        Exception? error = Record.Exception(() => Hosting.Display.Show(null!, () => null!, "Try this."));
        Environment.SetEnvironmentVariable("DISPLAY", display);

        Assert.Equal("there is no display (DISPLAY is not set). Try this.", Assert.IsType<Files.InputException>(error).Message);
    }

    [GeneratedRegex(@"\{\d\}|\|")]
    private static partial Regex Blank();
}
