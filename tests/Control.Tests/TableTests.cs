namespace AttachmentController.Control.Tests;

public sealed class TableTests
{
    public static TheoryData<int> Ids => [.. Enumerable.Range(1, Catalogue.MaxId).Where(id => Catalogue.ById(id) is not null)];

    [Theory]
    [MemberData(nameof(Ids))]
    public void Every_row_has_a_name_of_its_own_and_a_text(int id)
    {
        var d = Catalogue.ById(id)!;
        Entry?[][] tables =
            [[.. d.Contacts, .. d.Sensors, .. d.Counters, .. d.Outputs], d.Motions, d.Faults, d.Reasons, d.Phases, d.Readings, d.Retained, d.JobFields];
        Assert.All(tables, table => Assert.Distinct(table.OfType<Entry>().Select(entry => entry.Name)));
        Assert.Empty(tables.SelectMany(table => table.OfType<Entry>()).Where(entry => entry.Text == "").Select(entry => entry.Name));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Every_fault_says_what_to_do(int id) =>
        Assert.Empty(Catalogue.ById(id)!.Faults.OfType<Entry>().Where(entry => entry.Advice == "").Select(entry => entry.Name));

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_tables_and_the_profile_name_the_same_attachment(int id)
    {
        var definition = Catalogue.ById(id)!;
        Assert.Equal((id, id, definition.Name), (definition.Id, definition.NewProfile().AttachmentId, definition.NewProfile().Name));
    }
}
