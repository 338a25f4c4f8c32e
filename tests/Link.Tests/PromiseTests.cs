using System.Reflection;
using AttachmentController.Bench.Link;
using AttachmentController.Bench.Profiles;
using AttachmentController.Board.Link;
using AttachmentController.Cli.Tests;
using AttachmentController.Control;
using AttachmentController.Files;

namespace AttachmentController.Link.Tests;

/// <summary>
/// What a PLC's program, a stored setting, a user's code or spreadsheet relies on. The generated pages follow any change, so these
/// fixtures hold the numbers instead: lines may be added to them, but none changed.
/// </summary>
public sealed class PromiseTests
{
    [Fact]
    public void No_register_code_bit_or_parameter_of_map_1_has_moved_or_changed_its_unit() =>
        Assert.Empty(Fixture("map-1.txt").Except(Map()));

    [Fact]
    public void The_exported_logs_begin_with_the_columns_of_format_1()
    {
        List<string> headings = [.. LogHeadings()];
        Assert.All(Fixture("log-columns-1.txt"),
            line => Assert.Contains(headings, heading => (heading + ",").StartsWith(line + ",", StringComparison.Ordinal)));
    }

    [Fact]
    public void No_public_type_or_member_of_release_1_has_gone_or_changed() => Assert.Empty(Fixture("public-1.txt").Except(PublicMembers()));

    private static IEnumerable<string> PublicMembers() =>
        from layer in (Type[])[typeof(Sizing.Profile), typeof(Controller), typeof(Board.MainLoop)]
        from type in layer.Assembly.GetExportedTypes()
        from member in type.GetMembers(BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly)
        where member is not PropertyInfo
        select $"{type}: {member}".Replace("AttachmentController.", "").Replace("System.", "");

    private static string[] Fixture(string name) => File.ReadAllLines(Repository.PathOf($"tests/Link.Tests/Fixtures/{name}"));

    private static IEnumerable<string> Map()
    {
        Type[] numbers =
            [typeof(RegisterMap), typeof(StatusFlag), typeof(ChangeAction), typeof(ChangeResult), typeof(State), typeof(Command), typeof(Sizing.Verdict)];
        return numbers.SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
                .Select(field => $"{type.Name} {field.GetRawConstantValue()} {field.Name}"))
            .Concat(BuiltIn.Definitions.SelectMany(definition => Tables(definition).Select(line => $"{definition.Id} {line}".TrimEnd())));
    }

    private static IEnumerable<string> Tables(Definition definition)
    {
        (string Kind, Entry?[] Rows)[] tables =
        [
            ("contact", definition.Contacts), ("sensor", definition.Sensors), ("counter", definition.Counters), ("output", definition.Outputs),
            ("axis", definition.Axes), ("motion", definition.Motions), ("fault", definition.Faults), ("reason", definition.Reasons),
            ("phase", definition.Phases), ("reading", definition.Readings), ("retained", definition.Retained), ("job", definition.JobFields),
        ];
        return tables.SelectMany(table => table.Rows.OfType<Entry>().Select(row =>
                $"{table.Kind} {row.Index} {row.Name} {(row is ValueEntry value ? $"{value.Decimals} {value.Unit}" : "")}"))
            .Concat(definition.NewProfile().Parameters().Select(parameter => $"parameter {parameter.Id} {parameter.Key}"))
            .Prepend(definition.Name);
    }

    private static IEnumerable<string> LogHeadings()
    {
        using var shop = new Workshop();
        foreach (var definition in BuiltIn.Definitions)
        {
            LogExport.WriteJobs(shop.PathOf("jobs"), CsvDialect.En, definition, []);
            LogExport.WriteFaults(shop.PathOf("faults"), CsvDialect.En, definition, []);
            yield return $"{definition.Name} jobs: {File.ReadLines(shop.PathOf("jobs")).Single()}";
            yield return $"{definition.Name} faults: {File.ReadLines(shop.PathOf("faults")).Single()}";
        }
    }
}
