using System.Text;
using AttachmentController.Bench.Profiles;
using AttachmentController.Files;
using AttachmentController.Sizing;

namespace AttachmentController.Bench.Tests;

public sealed class ProfileFileTests
{
    private const string Sample = "# Sječkalica, Đakovo\nformat = 1\nmachine = \"chipper\"\n[drive]\npower_kw = 32.5\n";

    public static TheoryData<string> Machines => [.. BuiltIn.Definitions.Select(definition => definition.Name)];

    [Theory]
    [MemberData(nameof(Machines))]
    public void Any_profile_comes_back_from_its_text_exactly(string machine)
    {
        var random = new Random(4);
        var profile = BuiltIn.Named(machine).NewProfile();
        foreach (var p in profile.Parameters()) Assert.True(p.TrySet(p.IsWhole ? p.MaxRaw : (int)random.NextInt64(p.MinRaw, p.MaxRaw)));
        Assert.Equal(Raw(profile), Raw(ProfileFile.Parse(ProfileFile.Write(profile), "p.toml")));
    }

    [Theory]
    [InlineData(65001, true, "\r\n")]
    [InlineData(65001, false, "\r")]
    [InlineData(1200, true, "\r\n")]
    [InlineData(1200, false, "\n")]
    [InlineData(1201, true, "\n")]
    [InlineData(1250, false, "\r\n")]
    public void It_reads_alike_in_any_encoding_and_with_any_line_ends(int codePage, bool hasMark, string lineEnd)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        var text = TextFile.Decode([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Sample.ReplaceLineEndings(lineEnd))], "p.toml");
        Assert.Equal(Sample, text);
    }

    [Theory]
    [InlineData("  MACHINE = \" Chipper \"  \n\t[ Drive ]\n Power_kW=32.5 # kW")]
    [InlineData("machine = “chipper”\ndrive.power_kw = 3.25e1")]
    [InlineData("# A damaged letter: \uFFFD\nmachine = 'chipper'\ndrive.power_kw = 32.5")]
    [InlineData("machine = 'chipper'\ndrive = { power_kw = 32.5 }")]
    [InlineData("machine = 'chipper'\n\"drive.power_kw\" = 32.5")]
    public void It_reads_other_spellings(string text) => Assert.Equal(Raw(ProfileFile.Parse(Sample, "a")), Raw(ProfileFile.Parse(text, "b")));

    [Theory]
    [InlineData("power_kw = 32.5", "powr_kw = 32.5", "p.toml:5: unknown key 'drive.powr_kw'. Did you mean 'drive.power_kw'?")]
    [InlineData("32.5", "32,5", "p.toml:5: '32,5' has a comma. TOML takes a decimal point and no thousands marks, as in 32.5.")]
    [InlineData("32.5", "9000", "p.toml:5: drive.power_kw = 9000 is out of range")]
    [InlineData("32.5", "nan", "p.toml:5: drive.power_kw = NaN is out of range")]
    [InlineData("32.5", "\"lots\"", "p.toml:5: drive.power_kw must be a number")]
    [InlineData("32.5", "32.5 kW", "p.toml:5: ")]
    [InlineData("32.5", "32.5\nPOWER_KW = 30", "p.toml:6: drive.POWER_KW is already set on line 5")]
    [InlineData("32.5", "[[[[[[[[[[[[[[[[[[[[1", "nested more than 16")]
    [InlineData("format = 1", "format = 2", "p.toml:2: this version reads profiles of format 1 only")]
    [InlineData("\"chipper\"", "\"chiper\"", "p.toml:3: unknown machine 'chiper'. Did you mean 'chipper'?")]
    [InlineData("machine = \"chipper\"", "", "must name its machine")]
    public void A_mistake_is_refused_with_its_line_and_cause(string right, string wrong, string message) => Assert.Contains(
        message, Assert.Throws<InputException>(() => ProfileFile.Parse(Sample.Replace(right, wrong, StringComparison.Ordinal), "p.toml")).Message);

    [Fact]
    public void Nesting_behind_a_quoted_comment_sign_is_refused_too() => Assert.Contains(
        "nested more than 16", Assert.Throws<InputException>(() => ProfileFile.Parse("a = ['#', " + new string('[', 100_000), "p.toml")).Message);

    [Fact]
    public void A_changed_value_is_not_credited_to_the_thesis()
    {
        var profile = BuiltIn.Named("winch").NewProfile();
        profile.Set("rope.diameter_mm", "12", default);
        Assert.Contains("; changed from 19)\ndiameter_mm = 12\n", ProfileFile.Write(profile));
    }

    private static int[] Raw(Profile profile) => [.. profile.Parameters().Select(parameter => parameter.Raw)];
}
