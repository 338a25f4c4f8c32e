using System.Text;
using System.Xml;
using System.Xml.Linq;
using AttachmentController.Bench.Scenarios;
using AttachmentController.Files;

namespace AttachmentController.Bench.Reports;

/// <summary>Results as JUnit XML, with a suite for each machine. Times are the scenarios' own, not this computer's.</summary>
internal static class JUnitReport
{
    public static void Write(string path, IReadOnlyList<ScenarioResult> results, IReadOnlyList<(string Name, string Value)> properties)
    {
        var suites = results.GroupBy(result => result.Scenario.MachineName).Select(suite => new XElement(
            "testsuite",
            Heading(suite.Key, [.. suite]),
            new XElement("properties", properties.Select(each => new XElement("property", Attribute("name", each.Name), Attribute("value", each.Value)))),
            suite.Select(Case)));
        AtomicFile.WriteText(path, $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{new XElement("testsuites", Heading("attachctl run", results), suites)}\n");
    }

    private static XAttribute[] Heading(string name, IReadOnlyList<ScenarioResult> results) =>
    [
        Attribute("name", name),
        new("tests", results.Count),
        new("failures", results.Count(result => result.Failure is not null)),
        new("errors", 0),
        new("skipped", results.Count(result => result.SkipReason is not null)),
        new("time", results.Sum(result => result.TimeMs) / 1000.0),
    ];

    private static XElement Case(ScenarioResult result) => new(
        "testcase",
        Attribute("name", result.Scenario.Title),
        Attribute("classname", result.Scenario.MachineName),
        Attribute("file", result.Scenario.Source),
        new XAttribute("time", result.TimeMs / 1000.0),
        result.Failure is { } failure ? new XElement("failure", Attribute("message", failure), Legal(failure)) : null,
        result.SkipReason is { } reason ? new XElement("skipped", Attribute("message", reason)) : null,
        result.Figures.Count == 0
            ? null : new XElement("system-out", Legal(string.Join('\n', result.Figures.Select(f => $"{f.Key} = {Decimals.Short(f.Value)}")))));

    private static XAttribute Attribute(string name, string text) => new(name, Legal(text));

    /// <summary>XML cannot hold most control characters, even escaped.</summary>
    private static string Legal(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune : Rune.ReplacementChar));
}
