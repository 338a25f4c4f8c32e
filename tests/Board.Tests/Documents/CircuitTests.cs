using System.Text.RegularExpressions;
using System.Xml.Linq;
using AttachmentController.Bench;
using AttachmentController.Bench.Profiles;
using AttachmentController.Control;
using AttachmentController.Plant.World;

namespace AttachmentController.Board.Tests.Documents;

/// <summary>Keeps hardware/circuits true to the simulated machines.</summary>
public sealed partial class CircuitTests
{
    public static TheoryData<string> Machines => [.. BuiltIn.Definitions.Select(definition => definition.Name)];

    [Theory]
    [MemberData(nameof(Machines))]
    public void The_drawing_tags_every_valve_hose_coil_and_pressure_sensor_and_nothing_unknown(string name)
    {
        using var rig = new Rig(new RigSetup(BuiltIn.Named(name).NewProfile()));
        var (harness, parts) = (rig.Machine.Harness, rig.Machine.Parts);
        var tags = Drawing(name).Where(element => element.Name.LocalName == "text" && Tag().IsMatch(element.Value)).Select(text => text.Value).ToList();
        string[] wanted =
        [
            .. parts.Where(part => part.Kind is PartKind.Valve or PartKind.Hose or PartKind.Relay).Select(part => part.Name),
            .. harness.Outputs.Where(output => output != rig.Machine.Horn).Select(output => output.Name),
            .. harness.Sensors.Select(sensor => sensor.Name).Where(sensor => sensor.EndsWith("_pressure", StringComparison.Ordinal)),
        ];
        Assert.Empty(wanted.Except(tags));
        Assert.Empty(tags.Except(rig.Parts.Select(part => part.Name)));
    }

    [Theory]
    [MemberData(nameof(Machines))]
    public void The_page_lists_every_valve_and_gives_every_sensor_its_span(string name)
    {
        using var rig = new Rig(new RigSetup(BuiltIn.Named(name).NewProfile()));
        var page = Repository.Read($"hardware/circuits/{name}.md");
        Assert.All(rig.Machine.Parts.Where(part => part.Kind == PartKind.Valve), valve => Assert.Contains($"`{valve.Name}`", page));
        Assert.All(rig.Definition.Sensors.OfType<SensorEntry>(), sensor => Assert.Matches($@"`{sensor.Name}`[^|]*\| {TerminalList.Span(sensor)} \|", page));
    }

    [Fact]
    public void A_symbol_is_the_same_in_every_drawing()
    {
        var symbols = BuiltIn.Definitions.SelectMany(definition => Drawing(definition.Name)).Where(element => element.Parent?.Name.LocalName == "defs");
        Assert.All(symbols.GroupBy(symbol => (string?)symbol.Attribute("id"), symbol => symbol.ToString()), copies => Assert.Single(copies.Distinct()));
    }

    private static IEnumerable<XElement> Drawing(string name) => XDocument.Parse(Repository.Read($"hardware/circuits/{name}.svg")).Descendants();

    [GeneratedRegex("^[a-z]+(_[a-z]+)+$")]
    private static partial Regex Tag();
}
