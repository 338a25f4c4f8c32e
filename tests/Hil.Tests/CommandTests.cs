using System.CommandLine;
using System.Xml.Linq;
using AttachmentController.Bench.Profiles;
using AttachmentController.Bench.Reports;
using AttachmentController.Cli;
using AttachmentController.Cli.Commands;
using AttachmentController.Cli.Tests;

namespace AttachmentController.Hil.Tests;

public sealed class CommandTests : IDisposable
{
    private readonly Workshop _shop = new();

    public static TheoryData<string> Machines => BareTests.Machines;

    public void Dispose() => _shop.Dispose();

    [Fact]
    public void JUnit_XML_counts_the_results_and_keeps_a_users_text_as_text()
    {
        const string Title = "<b a=\"1\">Š & ]]> 🚜";
        var good = _shop.Write("good.scenario", $"name {Title}\nmachine winch\nwait 1.5 s\nmeasure answer 42\n");
        var bad = _shop.Write("bad.scenario", "machine winch\nexpect 2 < 1\n");
        Assert.Equal(1, Workshop.Run("run", good, bad, "--junit", _shop.PathOf("new/results.xml")).Code);
        var suite = XDocument.Load(_shop.PathOf("new/results.xml")).Root!.Elements("testsuite").Single();
        Assert.Equal(["winch", "2", "1", "0", "0", "1.5"], suite.Attributes().Select(attribute => attribute.Value));
        Assert.Equal("virtual", suite.Descendants("property").Single().Attribute("value")!.Value);
        Assert.Equal(Title, suite.Element("testcase")!.Attribute("name")!.Value);
        Assert.Equal("answer = 42", suite.Descendants("system-out").Single().Value);
        Assert.Contains("bad.scenario:2: 'expect 2 < 1' failed", suite.Descendants("failure").Single().Value, StringComparison.Ordinal);
    }

    [Fact]
    public void What_XML_cannot_hold_is_replaced()
    {
        JUnitReport.Write(_shop.PathOf("r.xml"), [new(Plays.Text(Plays.Moving)) { Failure = "a\u001b\ud800b" }], []);
        Assert.Equal("a\uFFFD\uFFFDb", XDocument.Load(_shop.PathOf("r.xml")).Descendants("failure").Single().Value);
    }

    [Theory]
    [InlineData("--target esp23", "esp32")]
    [InlineData("--target esp32", "needs --serial DEVICE")]
    [InlineData("--serial COM1", "--serial needs --target")]
    [InlineData("--target esp32 --serial SCRATCH/missing", "it cannot be opened")]
    [InlineData("--junit SCRATCH", "--junit needs the name of a file")]
    public void Bad_options_are_refused_before_anything_is_played(string options, string cause)
    {
        var outcome =
            Workshop.Run(["run", "winch/work-cycle", .. options.Split(' ').Select(word => word.Replace("SCRATCH", _shop.Folder, StringComparison.Ordinal))]);
        Assert.Equal((2, ""), (outcome.Code, outcome.Out));
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_skipped_scenario_is_skipped_in_every_report()
    {
        using var rig = Rig("winch");
        var (good, beyond) = (_shop.Write("a.scenario", "machine winch\narm\n"), _shop.Write("b.scenario", "machine winch\ninject relay welded\n"));
        var outcome = Run(terminal => new RunCommand(terminal, rig), good, beyond, "--json", "--junit", _shop.PathOf("r.xml"), "--out", _shop.Folder);
        var json = outcome.Json;
        Assert.Equal((0, 1, 0, 1),
            (outcome.Code, json.GetProperty("passed").GetInt32(), json.GetProperty("failed").GetInt32(), json.GetProperty("skipped").GetInt32()));
        var skipped = json.GetProperty("scenarios")[1];
        Assert.Equal((false, true), (skipped.GetProperty("passed").GetBoolean(), skipped.GetProperty("skipped").GetBoolean()));
        Assert.Equal(skipped.GetProperty("skip_reason").GetString(),
            XDocument.Load(_shop.PathOf("r.xml")).Descendants("skipped").Single().Attribute("message")!.Value);
        Assert.Contains("1 passed, 0 failed, 1 skipped. Target: a complete controller", File.ReadAllText(_shop.PathOf("index.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_run_in_which_all_is_skipped_is_no_success()
    {
        using var rig = Rig("winch");
        var outcome = Run(terminal => new RunCommand(terminal, rig), _shop.Write("b.scenario", "machine winch\ninject relay welded\n"));
        Assert.Equal(1, outcome.Code);
        Assert.StartsWith("skipped  winch: b", outcome.Out, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void A_sound_rig_passes_its_self_test_without_ever_arming(string machine)
    {
        using var rig = Rig(machine);
        rig.Board.Passed += () => Assert.False(rig.Board.HasValvePower);
        var outcome = Run(terminal => new RigTestCommand(terminal, rig));
        Assert.True(outcome.Code == 0, outcome.Out);
        Assert.Contains("passed   Q1 horn", outcome.Out, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("crossed contacts", "I2 reset: the controller sees I3")]
    [InlineData("crossed tracks", "P0 drum_encoder, 100 counts: the controller counts -100")]
    [InlineData("reference", "A0 pull_pressure at 3 V: the controller measures 285")]
    [InlineData("open coil wire", "Q2 pull_coil: the rig does not see the probe")]
    [InlineData("live coil wire", "the test runs to its end: wrong wiring: Q3 reads live with the supply off")]
    public void The_self_test_names_what_is_wired_wrongly(string mistake, string finding)
    {
        using var rig = Rig("winch");
        if (mistake == "crossed contacts") rig.ContactWiring = bits => (bits & ~12) | ((bits & 4) << 1) | ((bits & 8) >> 1);
        if (mistake == "crossed tracks") rig.PulseWiring = bits => ((bits & 1) << 1) | ((bits & 2) >> 1);
        if (mistake == "reference") rig.DacGain = 0.951;
        if (mistake == "open coil wire") rig.CoilWiring = bits => bits & ~4;
        if (mistake == "live coil wire") rig.CoilWiring = bits => bits | 8;
        var outcome = Run(terminal => new RigTestCommand(terminal, rig));
        Assert.Equal(1, outcome.Code);
        Assert.Contains("failed   " + finding, outcome.Out, StringComparison.Ordinal);
    }

    private static VirtualRig Rig(string machine) => new(BuiltIn.Definitions.Single(definition => definition.Name == machine).NewProfile());

    private static Outcome Run(Func<Terminal, Command> command, params string[] args)
    {
        using StringWriter output = new(), error = new();
        var parsed = command(new Terminal(output, error)).Parse([.. args, "--target", "pi", "--serial", "virtual"]);
        return new Outcome(parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false }), output.ToString(), error.ToString());
    }
}
