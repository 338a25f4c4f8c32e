namespace AttachmentController.Board.Tests.Documents;

internal static class Markdown
{
    public const string Command = "dotnet run --project tests/Board.Tests -- -explicit only";

    public const string Generated = $"Generated from the firmware's tables by `{Command}`. None of this has been built.";

    public static string Row(params object[] cells) => $"| {string.Join(" | ", cells)} |";

    public static string Table(string[] headings, IEnumerable<string> rows) =>
        string.Join('\n', [Row(headings), "|" + string.Concat(headings.Select(_ => "---|")), .. rows]);
}
